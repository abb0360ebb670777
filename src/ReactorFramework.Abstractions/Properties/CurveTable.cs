using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace ReactorFramework.Abstractions;

/// <summary>
/// Several curves against temperature, as polynomials. They are evaluated four curves at a time for one design, or for eight
/// designs at a time, with the same bits either way. A cell is fitted when it is first met, and keeps to its curves within
/// 1e-11 of their size. Any thread may use it.
/// </summary>
/// <param name="curves">Null for a curve that is missing, which reads as 1.</param>
internal sealed class CurveTable(Func<double, double>?[] curves)
{
    public const int Width = 4;

    private const int Terms = 8;
    private const double Tolerance = 1e-11;

    // The exponent of a double and the first three bits of its fraction number the cells: 8 to an octave, from 16 to 16,384 K.
    private const int BitsInCell = 49;
    private const long InCell = (1L << BitsInCell) - 1;
    private const int FirstCell = (1023 + 4) << 3;
    private const int CellCount = 10 << 3;

    // With these bits, the rest of the fraction reads as a number from 2 to 4. That is s + 3, where s runs across the cell.
    private const long Two = 1L << 62;

    // Each holds the coefficients of one vector of curves after another. It is empty where a curve has a kink or no value.
    private readonly double[]?[] cells = new double[CellCount][];

    /// <summary>The number of curves, rounded up to whole vectors.</summary>
    public int Padded { get; } = (curves.Length + Width - 1) / Width * Width;

    /// <summary>Writes every curve's value, and 1 after them.</summary>
    /// <param name="temperature">In K.</param>
    /// <param name="amounts">Where there is no polynomial, only the curves with a positive amount are asked. Empty for all.</param>
    /// <param name="values">Receives <see cref="Padded"/> numbers.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Evaluate(double temperature, ReadOnlySpan<double> amounts, Span<double> values)
    {
        long bits = BitConverter.DoubleToInt64Bits(temperature);
        double[] cell = CellOf(bits);
        values = values[..Padded];
        if (cell.Length == 0)
        {
            AskCurves(temperature, amounts, values);
            return;
        }

        Vector256<double> s = Vector256.Create(BitConverter.Int64BitsToDouble((bits & InCell) << 3 | Two) - 3);
        for (int i = 0; i < values.Length; i += Width)
        {
            ref double c = ref cell[i * Terms];
            Vector256<double> sum = Vector256.LoadUnsafe(ref c, 7 * Width);
            sum = Vector256.MultiplyAddEstimate(sum, s, Vector256.LoadUnsafe(ref c, 6 * Width));
            sum = Vector256.MultiplyAddEstimate(sum, s, Vector256.LoadUnsafe(ref c, 5 * Width));
            sum = Vector256.MultiplyAddEstimate(sum, s, Vector256.LoadUnsafe(ref c, 4 * Width));
            sum = Vector256.MultiplyAddEstimate(sum, s, Vector256.LoadUnsafe(ref c, 3 * Width));
            sum = Vector256.MultiplyAddEstimate(sum, s, Vector256.LoadUnsafe(ref c, 2 * Width));
            sum = Vector256.MultiplyAddEstimate(sum, s, Vector256.LoadUnsafe(ref c, Width));
            sum = Vector256.MultiplyAddEstimate(sum, s, Vector256.LoadUnsafe(ref c));
            sum.StoreUnsafe(ref values[i]);
        }
    }

    /// <summary>Writes every curve's value for several designs, and returns a bit for each wanted lane that has no polynomial.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public uint Evaluate(Vector512<double> temperature, uint wanted, Span<Vector512<double>> values)
    {
        Vector512<long> bits = temperature.AsInt64();
        Vector512<long> numbers = bits >>> BitsInCell;
        Vector512<long> fraction = (bits & Vector512.Create(InCell)) << 3;
        Vector512<double> s = (fraction | Vector512.Create(Two)).AsDouble() - Vector512.Create(3.0);
        uint missed = 0;

        // Neighbours in a study mostly share one cell.
        for (uint left = wanted; left != 0; )
        {
            long first = bits[BitOperations.TrailingZeroCount(left)];
            Vector512<double> inCell = Vector512.Equals(numbers, Vector512.Create(first >>> BitsInCell)).AsDouble();
            uint lanes = left & (uint)inCell.ExtractMostSignificantBits();
            double[] cell = CellOf(first);
            missed |= cell.Length == 0 ? lanes : 0;
            for (int i = 0; cell.Length > 0 && i < curves.Length; i++)
            {
                ref double c = ref cell[(i & -Width) * Terms + (i & (Width - 1))];
                Vector512<double> sum = Vector512.Create(Unsafe.Add(ref c, 7 * Width));
                sum = Vector512.MultiplyAddEstimate(sum, s, Vector512.Create(Unsafe.Add(ref c, 6 * Width)));
                sum = Vector512.MultiplyAddEstimate(sum, s, Vector512.Create(Unsafe.Add(ref c, 5 * Width)));
                sum = Vector512.MultiplyAddEstimate(sum, s, Vector512.Create(Unsafe.Add(ref c, 4 * Width)));
                sum = Vector512.MultiplyAddEstimate(sum, s, Vector512.Create(Unsafe.Add(ref c, 3 * Width)));
                sum = Vector512.MultiplyAddEstimate(sum, s, Vector512.Create(Unsafe.Add(ref c, 2 * Width)));
                sum = Vector512.MultiplyAddEstimate(sum, s, Vector512.Create(Unsafe.Add(ref c, Width)));
                sum = Vector512.MultiplyAddEstimate(sum, s, Vector512.Create(c));
                values[i] = left == wanted ? sum : Vector512.ConditionalSelect(inCell, sum, values[i]);
            }

            left &= ~lanes;
        }

        return missed;
    }

    private static double Edge(int index) => BitConverter.Int64BitsToDouble((long)(index + FirstCell) << BitsInCell);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double[] CellOf(long bits)
    {
        int index = (int)(bits >> BitsInCell) - FirstCell;
        return (uint)index < CellCount ? cells[index] ?? Fit(index) : [];
    }

    private void AskCurves(double temperature, ReadOnlySpan<double> amounts, Span<double> values)
    {
        for (int i = 0; i < values.Length; i++)
        {
            bool isNeeded = i < curves.Length && (amounts.IsEmpty || (i < amounts.Length && amounts[i] > 0));
            values[i] = isNeeded ? curves[i]?.Invoke(temperature) ?? 1 : 1;
        }
    }

    private double[] Fit(int index)
    {
        double[] coefficients = new double[Padded * Terms];
        double[] polynomial = new double[Terms];
        for (int i = 0; i < Padded; i++)
        {
            Func<double, double> curve = (i < curves.Length ? curves[i] : null) ?? (static _ => 1);
            if (!PolynomialFit.TryFit(curve, Edge(index), Edge(index + 1), Tolerance, polynomial))
            {
                return cells[index] = [];
            }

            for (int power = 0; power < Terms; power++)
            {
                coefficients[i / Width * Width * Terms + power * Width + i % Width] = polynomial[power];
            }
        }

        return cells[index] = coefficients;
    }
}
