namespace ReactorFramework.Abstractions;

/// <summary>A rising function, read by the cubic through the four nearest points of a table, and straight beyond its ends.</summary>
internal sealed class CubicTable
{
    private readonly double[] x;
    private readonly double[] y;

    // Newton's divided differences of the first, second and third order, over the points from each one on.
    private readonly double[] slopes;
    private readonly double[] bends;
    private readonly double[] twists;

    /// <param name="x">Two or more arguments, in rising order.</param>
    /// <param name="y">The values there.</param>
    public CubicTable(double[] x, double[] y)
    {
        this.x = x;
        this.y = y;
        slopes = Divide(y, 1);
        bends = Divide(slopes, 2);
        twists = Divide(bends, 3);
    }

    public double First => x[0];
    public double Last => x[^1];

    public double At(double argument)
    {
        int below = 0;
        for (int above = x.Length - 1; above - below > 1; )
        {
            int middle = (below + above) / 2;
            (below, above) = argument > x[middle] ? (middle, above) : (below, middle);
        }

        if (x.Length < 4 || argument < First || argument > Last)
        {
            return y[below] + (argument - x[below]) * slopes[below];
        }

        int i = Math.Clamp(below - 1, 0, x.Length - 4);
        double bend = bends[i] + (argument - x[i + 2]) * twists[i];
        double slope = slopes[i] + (argument - x[i + 1]) * bend;
        return Math.Clamp(y[i] + (argument - x[i]) * slope, y[below], y[below + 1]);
    }

    private double[] Divide(double[] lower, int order)
    {
        double[] differences = new double[Math.Max(0, lower.Length - 1)];
        for (int i = 0; i < differences.Length; i++)
        {
            double width = x[i + order] - x[i];
            differences[i] = width == 0 ? 0 : (lower[i + 1] - lower[i]) / width;
        }

        return differences;
    }
}
