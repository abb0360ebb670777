using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static ReactorFramework.Numerics.LaneMath;

namespace ReactorFramework.Numerics;

/// <summary>A small square matrix, solved by elimination with row pivoting. Each lane has its own pivots.</summary>
/// <param name="capacity">The most rows that it will have.</param>
internal sealed class DenseMatrix<T>(int capacity)
    where T : struct,
        IAdditionOperators<T, T, T>,
        ISubtractionOperators<T, T, T>,
        IMultiplyOperators<T, T, T>,
        IDivisionOperators<T, T, T>
{
    // By rows. Once factored, it holds the reciprocal of each pivot on its diagonal.
    private readonly T[] cells = new T[capacity * capacity];
    private readonly Exchange[] exchanges = new Exchange[capacity * capacity / 2];
    private int exchangeCount;

    public int Size { get; set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<T> Row(int row) => cells.AsSpan(row * Size, Size);

    /// <summary>Replaces the matrix by its factors. Where it is singular or not finite, solutions will not be finite.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Factor()
    {
        exchangeCount = 0;
        for (int k = 0; k < Size; k++)
        {
            Pivot(k);
            Span<T> top = Row(k);
            T perPivot = Constant<T>(1) / top[k];

            // An infinite pivot would otherwise pass, with a reciprocal of zero.
            perPivot += default(T) * top[k];
            top[k] = perPivot;
            for (int i = k + 1; i < Size; i++)
            {
                Span<T> row = Row(i);
                T multiple = row[k] * perPivot;
                row[k] = multiple;
                if (!Less(default, Abs(multiple)).IsEmpty)
                {
                    Subtract(row[(k + 1)..], multiple, top[(k + 1)..]);
                }
            }
        }
    }

    /// <summary>Replaces a right-hand side by the solution, after <see cref="Factor"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Solve(Span<T> values)
    {
        values = values[..Size];
        foreach (Exchange exchange in exchanges.AsSpan(0, exchangeCount))
        {
            Swap(exchange.Lanes, ref values[exchange.Upper], ref values[exchange.Lower]);
        }

        // In each sum the newest unknown comes last, so that the rest need not wait for it.
        for (int i = 1; i < values.Length; i++)
        {
            Span<T> row = Row(i);
            T sum = values[i];
            for (int j = 0; j < i; j++)
            {
                sum -= row[j] * values[j];
            }

            values[i] = sum;
        }

        for (int i = values.Length - 1; i >= 0; i--)
        {
            Span<T> row = Row(i);
            T sum = values[i];
            for (int j = values.Length - 1; j > i; j--)
            {
                sum -= row[j] * values[j];
            }

            values[i] = sum * row[i];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Subtract(Span<T> target, T multiple, Span<T> source)
    {
        if (typeof(T) == typeof(double))
        {
            Span<double> numbers = MemoryMarshal.Cast<T, double>(target);
            RowOperations.Subtract(numbers, InLane(ref multiple, 0), MemoryMarshal.Cast<T, double>(source));
            return;
        }

        for (int j = 0; j < target.Length; j++)
        {
            target[j] -= multiple * source[j];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Swap(LaneSet lanes, ref T a, ref T b) => (a, b) = (Select(lanes, b, a), Select(lanes, a, b));

    // Each row below that is larger in this column changes places with the top one, in the lanes where it is.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Pivot(int k)
    {
        Span<T> top = Row(k);
        for (int i = k + 1; i < Size; i++)
        {
            Span<T> row = Row(i);
            LaneSet larger = Less(Abs(top[k]), Abs(row[k]));
            if (!larger.IsEmpty)
            {
                exchanges[exchangeCount++] = new(k, i, larger);
                for (int j = 0; j < row.Length; j++)
                {
                    Swap(larger, ref top[j], ref row[j]);
                }
            }
        }
    }

    private readonly record struct Exchange(int Upper, int Lower, LaneSet Lanes);
}
