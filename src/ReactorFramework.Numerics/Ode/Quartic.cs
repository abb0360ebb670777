namespace ReactorFramework.Numerics;

/// <summary>The polynomial through five values at u = 0, 1, 2, 3 and 4.</summary>
internal static class Quartic
{
    /// <summary>The u of its maximum, given that it rises at the first value and falls at the last.</summary>
    public static double Peak(double y0, double y1, double y2, double y3, double y4)
    {
        // Newton's forward differences give its slope, c0 + c1 u + c2 u² + c3 u³.
        double d1 = y1 - y0;
        double d2 = y2 - 2 * y1 + y0;
        double d3 = y3 - 3 * y2 + 3 * y1 - y0;
        double d4 = y4 - 4 * y3 + 6 * y2 - 4 * y1 + y0;
        double c0 = d1 - d2 / 2 + d3 / 3 - d4 / 4;
        double c1 = d2 - d3 + d4 * 11 / 12;
        double c2 = d3 / 2 - d4 * 3 / 4;
        double c3 = d4 / 6;

        // Newton's method, which bisects where it would leave the bracket.
        double low = 0;
        double high = 4;
        double u = 2;
        for (int pass = 0; pass < 40; pass++)
        {
            double slope = c0 + u * (c1 + u * (c2 + u * c3));
            low = slope > 0 ? u : low;
            high = slope > 0 ? high : u;
            double next = u - slope / (c1 + u * (2 * c2 + u * 3 * c3));
            next = next >= low && next <= high ? next : (low + high) / 2;
            if (Math.Abs(next - u) < 3e-8)
            {
                return next;
            }

            u = next;
        }

        return u;
    }
}
