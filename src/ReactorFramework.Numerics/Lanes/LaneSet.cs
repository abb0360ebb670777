using System.Numerics;
using System.Runtime.CompilerServices;

namespace ReactorFramework.Numerics;

/// <summary>Some of the lanes of a <see cref="Lanes"/>. A <c>foreach</c> gives their indices, rising.</summary>
/// <param name="Bits">Bit i stands for lane i.</param>
public readonly record struct LaneSet(uint Bits)
{
    public bool IsEmpty => Bits == 0;

    /// <summary>Lanes 0 to count - 1.</summary>
    public static LaneSet First(int count) => new((1u << count) - 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LaneSet operator &(LaneSet left, LaneSet right) => new(left.Bits & right.Bits);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LaneSet operator |(LaneSet left, LaneSet right) => new(left.Bits | right.Bits);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public LaneSet Without(LaneSet others) => new(Bits & ~others.Bits);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public LaneSet Without(int lane) => new(Bits & ~(1u << lane));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public LaneSet With(int lane) => new(Bits | (1u << lane));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Enumerator GetEnumerator() => new(Bits);

    public struct Enumerator
    {
        private uint left;

        internal Enumerator(uint bits) => left = bits;

        public int Current { get; private set; }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext()
        {
            uint bits = left;
            Current = BitOperations.TrailingZeroCount(bits);
            left = bits & (bits - 1);
            return bits != 0;
        }
    }
}
