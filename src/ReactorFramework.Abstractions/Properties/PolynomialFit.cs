namespace ReactorFramework.Abstractions;

/// <summary>The polynomial through a curve at Chebyshev's points, in powers of an s that runs from -1 to 1.</summary>
internal static class PolynomialFit
{
    /// <summary>Fills the coefficients; false if the polynomial strays from the curve between the points.</summary>
    /// <param name="curve">The curve.</param>
    /// <param name="low">Where s is -1. Both ends are points, so that neighbouring fits meet.</param>
    /// <param name="high">Where s is 1.</param>
    /// <param name="tolerance">As a share of the curve's largest value.</param>
    /// <param name="c">Receives the coefficients, as many as it has room for.</param>
    public static bool TryFit(Func<double, double> curve, double low, double high, double tolerance, double[] c)
    {
        double[] nodes = new double[c.Length];
        double largest = 0;
        try
        {
            for (int k = 0; k < c.Length; k++)
            {
                nodes[k] = -Math.Cos(Math.PI * k / (c.Length - 1));
                c[k] = At(nodes[k]);
                largest = Math.Max(largest, Math.Abs(c[k]));
            }

            Interpolate(nodes, c);
            for (int k = 1; k < c.Length; k++)
            {
                double s = (nodes[k - 1] + nodes[k]) / 2;
                if (!(Math.Abs(Sum(c, s) - At(s)) <= tolerance / 2 * largest))
                {
                    return false;
                }
            }

            return true;
        }
        catch (Exception problem) when (problem is not OutOfMemoryException)
        {
            // A plugin's curve may refuse a temperature that no stream has. It is asked again for those that one does have.
            return false;
        }

        double At(double s) => curve(low + (high - low) * (s + 1) / 2);
    }

    private static double Sum(double[] c, double s)
    {
        double sum = 0;
        for (int power = c.Length - 1; power >= 0; power--)
        {
            sum = sum * s + c[power];
        }

        return sum;
    }

    // Turns the values at the nodes into Newton's divided differences, and those into the coefficients of powers.
    private static void Interpolate(double[] nodes, double[] c)
    {
        for (int order = 1; order < c.Length; order++)
        {
            for (int k = c.Length - 1; k >= order; k--)
            {
                c[k] = (c[k] - c[k - 1]) / (nodes[k] - nodes[k - order]);
            }
        }

        for (int node = c.Length - 2; node >= 0; node--)
        {
            for (int k = node; k < c.Length - 1; k++)
            {
                c[k] -= nodes[node] * c[k + 1];
            }
        }
    }
}
