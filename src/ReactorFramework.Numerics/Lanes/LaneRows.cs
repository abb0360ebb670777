using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace ReactorFramework.Numerics;

/// <summary>An array for each design, and the quick way between those and one array of <see cref="Lanes"/>.</summary>
public sealed class LaneRows
{
    private const int Side = 4;

    private readonly double[][] rows = new double[Lanes.Count][];
    private readonly double[] spare;

    /// <param name="length">How many elements are moved.</param>
    public LaneRows(int length)
    {
        spare = new double[length];
        Array.Fill(rows, spare);
    }

    /// <summary>Gives a lane its array. One that has none reads rubbish, and what is written to it is lost.</summary>
    public void Set(int lane, double[]? row)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(row?.Length ?? spare.Length, spare.Length, nameof(row));
        rows[lane] = row ?? spare;
    }

    /// <summary>Copies each design's array into its lane.</summary>
    public void Gather(Lanes[] into) => Move<ToLanes>(into);

    /// <summary>Copies each lane into its design's array.</summary>
    public void Scatter(Lanes[] from) => Move<ToRows>(from);

    // Every length has been checked, so the squares are moved unchecked.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Move<TWay>(Lanes[] lanes)
        where TWay : struct
    {
        int length = spare.Length;
        ref double flat = ref Unsafe.As<Lanes, double>(ref MemoryMarshal.GetReference(lanes.AsSpan(0, length)));
        if (!Avx.IsSupported || length < Side)
        {
            MoveSingly(lanes.AsSpan(0, length), typeof(TWay) == typeof(ToLanes));
            return;
        }

        for (int lane = 0; lane < Lanes.Count; lane += Side)
        {
            ref double a = ref MemoryMarshal.GetArrayDataReference(rows[lane]);
            ref double b = ref MemoryMarshal.GetArrayDataReference(rows[lane + 1]);
            ref double c = ref MemoryMarshal.GetArrayDataReference(rows[lane + 2]);
            ref double d = ref MemoryMarshal.GetArrayDataReference(rows[lane + 3]);
            for (int next = 0; next < length; next += Side)
            {
                // The last square overlaps the one before it.
                nuint i = (uint)Math.Min(next, length - Side);
                ref double square = ref Unsafe.Add(ref flat, i * Lanes.Count + (uint)lane);
                ref double second = ref Unsafe.Add(ref square, Lanes.Count);
                ref double third = ref Unsafe.Add(ref square, 2 * Lanes.Count);
                ref double fourth = ref Unsafe.Add(ref square, 3 * Lanes.Count);
                if (typeof(TWay) == typeof(ToLanes))
                {
                    Transpose(ref a, ref b, ref c, ref d, i, ref square, ref second, ref third, ref fourth, 0);
                }
                else
                {
                    Transpose(ref square, ref second, ref third, ref fourth, 0, ref a, ref b, ref c, ref d, i);
                }
            }
        }
    }

    private void MoveSingly(Span<Lanes> lanes, bool toLanes)
    {
        for (int lane = 0; lane < Lanes.Count; lane++)
        {
            if (toLanes)
            {
                Lanes.Write(rows[lane], lanes, lane);
            }
            else
            {
                Lanes.Read(lanes, lane, rows[lane]);
            }
        }
    }

    // Reads four rows of four numbers at one offset, and writes their columns at another.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Transpose(
        ref double a,
        ref double b,
        ref double c,
        ref double d,
        nuint from,
        ref double first,
        ref double second,
        ref double third,
        ref double fourth,
        nuint to
    )
    {
        Vector256<double> rowA = Vector256.LoadUnsafe(ref a, from);
        Vector256<double> rowB = Vector256.LoadUnsafe(ref b, from);
        Vector256<double> rowC = Vector256.LoadUnsafe(ref c, from);
        Vector256<double> rowD = Vector256.LoadUnsafe(ref d, from);
        Vector256<double> evenAB = Avx.UnpackLow(rowA, rowB);
        Vector256<double> oddAB = Avx.UnpackHigh(rowA, rowB);
        Vector256<double> evenCD = Avx.UnpackLow(rowC, rowD);
        Vector256<double> oddCD = Avx.UnpackHigh(rowC, rowD);
        Avx.Permute2x128(evenAB, evenCD, 0x20).StoreUnsafe(ref first, to);
        Avx.Permute2x128(oddAB, oddCD, 0x20).StoreUnsafe(ref second, to);
        Avx.Permute2x128(evenAB, evenCD, 0x31).StoreUnsafe(ref third, to);
        Avx.Permute2x128(oddAB, oddCD, 0x31).StoreUnsafe(ref fourth, to);
    }

    private readonly struct ToLanes;

    private readonly struct ToRows;
}
