using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace ReactorFramework.Numerics;

/// <summary>
/// One number for each of several designs, worked on at once. Each lane gets the very bits that a <see cref="double"/> would, so
/// an equation that is generic in its number type gives one answer, alone or beside others.
/// </summary>
/// <param name="Values">The numbers.</param>
public readonly record struct Lanes(Vector512<double> Values)
    : IAdditionOperators<Lanes, Lanes, Lanes>,
        ISubtractionOperators<Lanes, Lanes, Lanes>,
        IMultiplyOperators<Lanes, Lanes, Lanes>,
        IDivisionOperators<Lanes, Lanes, Lanes>
{
    /// <summary>It is the same on every processor; one with narrower vectors takes them in parts.</summary>
    public const int Count = 8;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator Lanes(double value) => new(Vector512.Create(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes operator +(Lanes left, Lanes right) => new(left.Values + right.Values);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes operator -(Lanes left, Lanes right) => new(left.Values - right.Values);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes operator *(Lanes left, Lanes right) => new(left.Values * right.Values);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes operator /(Lanes left, Lanes right) => new(left.Values / right.Values);

    /// <summary>One lane of a variable, to read or write.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref double At(ref Lanes numbers, int lane) =>
        ref MemoryMarshal.CreateSpan(ref Unsafe.As<Lanes, double>(ref numbers), Count)[lane];

    /// <summary>The same, of a plain vector.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref double At(ref Vector512<double> numbers, int lane) =>
        ref At(ref Unsafe.As<Vector512<double>, Lanes>(ref numbers), lane);

    /// <summary>Writes one design's numbers into its lane of each element.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Write(ReadOnlySpan<double> from, Span<Lanes> into, int lane)
    {
        from = from[..into.Length];
        for (int i = 0; i < into.Length; i++)
        {
            At(ref into[i], lane) = from[i];
        }
    }

    /// <summary>Reads one design's numbers from its lane of each element.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Read(Span<Lanes> from, int lane, Span<double> into)
    {
        into = into[..from.Length];
        for (int i = 0; i < from.Length; i++)
        {
            into[i] = At(ref from[i], lane);
        }
    }

    /// <summary>The lanes in which this lies strictly between two limits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public LaneSet Between(double low, double high) =>
        LaneMath.Less<Lanes>(low, this) & LaneMath.Less<Lanes>(this, high);
}
