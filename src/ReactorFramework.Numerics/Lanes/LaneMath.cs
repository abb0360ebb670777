using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace ReactorFramework.Numerics;

/// <summary>
/// What an equation needs beyond the four operators, when its number type is either double or <see cref="Lanes"/>. A double is
/// lane 0.
/// </summary>
public static class LaneMath
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Constant<T>(double value)
        where T : struct =>
        typeof(T) == typeof(double) ? From<double, T>(value) : From<Vector512<double>, T>(Vector512.Create(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Sqrt<T>(T x)
        where T : struct =>
        typeof(T) == typeof(double)
            ? From<double, T>(Math.Sqrt(From<T, double>(x)))
            : From<Vector512<double>, T>(Vector512.Sqrt(From<T, Vector512<double>>(x)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Abs<T>(T x)
        where T : struct =>
        typeof(T) == typeof(double)
            ? From<double, T>(Math.Abs(From<T, double>(x)))
            : From<Vector512<double>, T>(Vector512.Abs(From<T, Vector512<double>>(x)));

    /// <summary>The first value, or the second where the first is less. So NaN counts only in the first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Max<T>(T first, T second)
        where T : struct =>
        typeof(T) == typeof(double)
            ? (From<T, double>(first) < From<T, double>(second) ? second : first)
            : From<Vector512<double>, T>(
                Vector512.ConditionalSelect(
                    Vector512.LessThan(From<T, Vector512<double>>(first), From<T, Vector512<double>>(second)),
                    From<T, Vector512<double>>(second),
                    From<T, Vector512<double>>(first)
                )
            );

    /// <summary>The lanes in which one value is less than another; none in which either is NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LaneSet Less<T>(T left, T right)
        where T : struct =>
        typeof(T) == typeof(double)
            ? new(From<T, double>(left) < From<T, double>(right) ? 1u : 0)
            : new(
                (uint)
                    Vector512
                        .LessThan(From<T, Vector512<double>>(left), From<T, Vector512<double>>(right))
                        .ExtractMostSignificantBits()
            );

    /// <summary>One value in the chosen lanes, and another in the rest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Select<T>(LaneSet chosen, T then, T otherwise)
        where T : struct =>
        typeof(T) == typeof(double)
            ? (chosen.IsEmpty ? otherwise : then)
            : From<Vector512<double>, T>(
                Vector512.ConditionalSelect(
                    MaskOf(chosen),
                    From<T, Vector512<double>>(then),
                    From<T, Vector512<double>>(otherwise)
                )
            );

    /// <summary>One lane of a variable.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double InLane<T>(ref T x, int lane)
        where T : struct =>
        typeof(T) == typeof(double) ? Unsafe.As<T, double>(ref x) : Lanes.At(ref Unsafe.As<T, Lanes>(ref x), lane);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<double> MaskOf(LaneSet lanes)
    {
        Vector512<long> bits = Vector512.Create(1L, 2, 4, 8, 16, 32, 64, 128);
        return Vector512.Equals(Vector512.Create((long)lanes.Bits) & bits, bits).AsDouble();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TTo From<TFrom, TTo>(TFrom value) => Unsafe.BitCast<TFrom, TTo>(value);
}
