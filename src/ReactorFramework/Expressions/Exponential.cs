using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace ReactorFramework.Expressions;

/// <summary>
/// The exponential of compiled terms: exp(x) = 2^k exp(r), with k the whole number nearest x / ln 2. It is within two units of the
/// last place. .NET's own differs between a number and a vector, which would make a study's rows depend on their neighbours, so
/// the two methods here take the very same steps.
/// </summary>
internal static class Exponential
{
    // Beyond this the answer is zero or infinite.
    private const double Largest = 750;

    // Adding this rounds to a whole number, and leaves k plus twice the exponent's bias in the lowest bits.
    private const double Rounder = 3L * (1L << 51) + 2 * 1023;
    private const int FractionBits = 52;

    private const double PerLn2 = 1.4426950408889634;

    // ln 2 is in two parts, of which the first has so few digits that k times it is exact (Cody and Waite).
    private const double Ln2 = 0.6931471803691238;
    private const double Ln2Rest = 1.9082149292705877e-10;

    // Taylor's series is taken to r^13 / 13!, as two sums that need not wait for one another.
    private static ReadOnlySpan<double> Even =>
        [1 / 479001600.0, 1 / 3628800.0, 1 / 40320.0, 1 / 720.0, 1 / 24.0, 1 / 2.0];
    private static ReadOnlySpan<double> Odd =>
        [1 / 6227020800.0, 1 / 39916800.0, 1 / 362880.0, 1 / 5040.0, 1 / 120.0, 1 / 6.0];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Of(double x)
    {
        x = x > Largest ? Largest : x;
        x = x < -Largest ? -Largest : x;
        double rounded = Fused(x, PerLn2, Rounder);
        double k = Rounder - rounded;
        double r = Fused(k, Ln2Rest, Fused(k, Ln2, x));
        double r2 = r * r;
        double mantissa = 1 + Fused(r2, Fused(r, Sum(Odd, r2), Sum(Even, r2)), r);

        // 2^k is applied in two halves, each of which is a normal number.
        long whole = BitConverter.DoubleToInt64Bits(rounded);
        long half = whole >>> 1;
        return mantissa
            * BitConverter.Int64BitsToDouble(half << FractionBits)
            * BitConverter.Int64BitsToDouble((whole - half) << FractionBits);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<double> Of(Vector512<double> x)
    {
        Vector512<double> largest = Vector512.Create(Largest);
        x = Vector512.ConditionalSelect(Vector512.GreaterThan(x, largest), largest, x);
        x = Vector512.ConditionalSelect(Vector512.LessThan(x, -largest), -largest, x);
        Vector512<double> rounded = Vector512.MultiplyAddEstimate(
            x,
            Vector512.Create(PerLn2),
            Vector512.Create(Rounder)
        );
        Vector512<double> k = Vector512.Create(Rounder) - rounded;
        Vector512<double> r = Vector512.MultiplyAddEstimate(k, Vector512.Create(Ln2), x);
        r = Vector512.MultiplyAddEstimate(k, Vector512.Create(Ln2Rest), r);
        Vector512<double> r2 = r * r;
        Vector512<double> tail = Vector512.MultiplyAddEstimate(r, Sum(Odd, r2), Sum(Even, r2));
        Vector512<double> mantissa = Vector512<double>.One + Vector512.MultiplyAddEstimate(r2, tail, r);
        Vector512<long> whole = rounded.AsInt64();
        Vector512<long> half = whole >>> 1;
        return mantissa * (half << FractionBits).AsDouble() * ((whole - half) << FractionBits).AsDouble();
    }

    // With one rounding where the processor can, and otherwise two.
    private static double Fused(double a, double b, double c) => double.MultiplyAddEstimate(a, b, c);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Sum(ReadOnlySpan<double> c, double x) =>
        Fused(Fused(Fused(Fused(Fused(c[0], x, c[1]), x, c[2]), x, c[3]), x, c[4]), x, c[5]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<double> Sum(ReadOnlySpan<double> c, Vector512<double> x)
    {
        Vector512<double> sum = Vector512.MultiplyAddEstimate(Vector512.Create(c[0]), x, Vector512.Create(c[1]));
        sum = Vector512.MultiplyAddEstimate(sum, x, Vector512.Create(c[2]));
        sum = Vector512.MultiplyAddEstimate(sum, x, Vector512.Create(c[3]));
        sum = Vector512.MultiplyAddEstimate(sum, x, Vector512.Create(c[4]));
        return Vector512.MultiplyAddEstimate(sum, x, Vector512.Create(c[5]));
    }
}
