using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using ReactorFramework.Numerics;

namespace ReactorFramework.Expressions;

/// <summary>
/// The exponential of compiled terms: exp(x) = 2^k exp(r), with k the whole number nearest x / ln 2. It is within two units of the
/// last place. .NET's own differs between a number and a vector, which would make a study's rows depend on their neighbours, so
/// the two methods here take the very same steps.
/// </summary>
internal static class Exponential
{
    // Beyond this 2^k is not a normal number.
    private const double Largest = 708;

    // Adding this rounds to a whole number, and leaves k plus the exponent's bias in the lowest bits.
    private const double Rounder = 3L * (1L << 51) + 1023;
    private const int FractionBits = 52;

    private const double PerLn2 = 1.4426950408889634;

    // What is left of ln 2 by the nearest double.
    private const double Ln2 = 0.6931471805599453;
    private const double Ln2Rest = 2.3190468138462996e-17;

    // Taylor's series is taken to r^13 / 13!, as two sums that need not wait for one another.
    private static ReadOnlySpan<double> Even =>
        [1 / 479001600.0, 1 / 3628800.0, 1 / 40320.0, 1 / 720.0, 1 / 24.0, 1 / 2.0];
    private static ReadOnlySpan<double> Odd =>
        [1 / 6227020800.0, 1 / 39916800.0, 1 / 362880.0, 1 / 5040.0, 1 / 120.0, 1 / 6.0];

    public static double Of(double x)
    {
        if (!(Math.Abs(x) < Largest))
        {
            return Math.Exp(x);
        }

        double rounded = Fused(x, PerLn2, Rounder);
        double k = Rounder - rounded;
        double r = Fused(k, Ln2Rest, Fused(k, Ln2, x));
        double r2 = r * r;
        double mantissa = 1 + Fused(r2, Fused(r, Sum(Odd, r2), Sum(Even, r2)), r);
        return mantissa * BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(rounded) << FractionBits);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Vector512<double> Of(in Vector512<double> argument)
    {
        Vector512<double> x = argument;
        if (!Vector512.LessThanAll(Vector512.Abs(x), Vector512.Create(Largest)))
        {
            return InEachLane(argument);
        }

        Vector512<double> rounded = Vector512.FusedMultiplyAdd(x, Vector512.Create(PerLn2), Vector512.Create(Rounder));
        Vector512<double> k = Vector512.Create(Rounder) - rounded;
        Vector512<double> r = Vector512.FusedMultiplyAdd(k, Vector512.Create(Ln2), x);
        r = Vector512.FusedMultiplyAdd(k, Vector512.Create(Ln2Rest), r);
        Vector512<double> r2 = r * r;
        Vector512<double> tail = Vector512.FusedMultiplyAdd(r, Sum(Odd, r2), Sum(Even, r2));
        Vector512<double> mantissa = Vector512<double>.One + Vector512.FusedMultiplyAdd(r2, tail, r);
        return mantissa * (rounded.AsInt64() << FractionBits).AsDouble();
    }

    private static Vector512<double> InEachLane(Vector512<double> x)
    {
        for (int lane = 0; lane < Lanes.Count; lane++)
        {
            Lanes.At(ref x, lane) = Of(Lanes.At(ref x, lane));
        }

        return x;
    }

    private static double Fused(double a, double b, double c) => Math.FusedMultiplyAdd(a, b, c);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Sum(ReadOnlySpan<double> c, double x) =>
        Fused(Fused(Fused(Fused(Fused(c[0], x, c[1]), x, c[2]), x, c[3]), x, c[4]), x, c[5]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<double> Sum(ReadOnlySpan<double> c, Vector512<double> x)
    {
        Vector512<double> sum = Vector512.FusedMultiplyAdd(Vector512.Create(c[0]), x, Vector512.Create(c[1]));
        sum = Vector512.FusedMultiplyAdd(sum, x, Vector512.Create(c[2]));
        sum = Vector512.FusedMultiplyAdd(sum, x, Vector512.Create(c[3]));
        sum = Vector512.FusedMultiplyAdd(sum, x, Vector512.Create(c[4]));
        return Vector512.FusedMultiplyAdd(sum, x, Vector512.Create(c[5]));
    }
}
