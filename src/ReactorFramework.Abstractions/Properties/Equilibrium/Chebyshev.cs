namespace ReactorFramework.Abstractions;

/// <summary>The polynomial through values at every second one of Chebyshev's points from 0 to 1.</summary>
internal static class Chebyshev
{
    public const int Degree = 11;

    /// <summary>(1 - cos(π i / (2 Degree))) / 2. The values are given at the even ones.</summary>
    public static double[] Points { get; } =
    [.. Enumerable.Range(0, 2 * Degree + 1).Select(i => (1 - Math.Cos(Math.PI * i / (2 * Degree))) / 2)];

    /// <summary>Its value at the odd point after the given one, by the barycentric formula.</summary>
    public static double After(int given, ReadOnlySpan<double> values)
    {
        double sum = 0;
        double total = 0;
        for (int k = 0; k <= Degree; k++)
        {
            double weight = Weight(k) / (Points[2 * given + 1] - Points[2 * k]);
            sum += weight * values[k];
            total += weight;
        }

        return sum / total;
    }

    /// <summary>The size of its last two Chebyshev coefficients, which is more than its error if they are small.</summary>
    public static double Error(ReadOnlySpan<double> values)
    {
        double last = 0;
        double lastButOne = 0;
        for (int k = 0; k <= Degree; k++)
        {
            last += Weight(k) * values[k];
            lastButOne += 2 * Weight(k) * (1 - 2 * Points[2 * k]) * values[k];
        }

        return (Math.Abs(last) + Math.Abs(lastButOne)) / Degree;
    }

    private static double Weight(int k) => (k % 2 == 0 ? 1 : -1) * (k is 0 or Degree ? 0.5 : 1);
}
