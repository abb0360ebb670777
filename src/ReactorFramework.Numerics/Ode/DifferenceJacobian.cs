using System.Numerics;
using System.Runtime.CompilerServices;
using static ReactorFramework.Numerics.LaneMath;

namespace ReactorFramework.Numerics;

/// <summary>The derivatives of the slope at the near end of a step, by differences, and a stiff method's linear equations.</summary>
internal sealed class DifferenceJacobian<T>(OdeStep<T> step)
    where T : struct,
        IAdditionOperators<T, T, T>,
        ISubtractionOperators<T, T, T>,
        IMultiplyOperators<T, T, T>,
        IDivisionOperators<T, T, T>
{
    private const double RootEpsilon = 1.5e-8;

    // The components that feed back come first, and only they have a column, and a row in the matrix.
    private readonly int[] order = new int[step.Size];
    private readonly T[][] columns = new T[step.Size][];
    private readonly DenseMatrix<T> matrix = new(step.Size);
    private readonly T[] tolerance = step.New();
    private readonly T[] perTolerance = step.New();
    private readonly T[] trial = step.New();
    private readonly T[] work = step.New();
    private bool readsPosition;
    private T perDiagonal;

    /// <summary>The derivative of the slope by x.</summary>
    public T[] Drift { get; } = step.New();

    /// <summary>A bound on the largest eigenvalue: the greatest row sum, with each component scaled by its tolerance.</summary>
    public T SpectralBound { get; private set; }

    /// <summary>Finds which derivatives a system has.</summary>
    public void Start(IOdeSystem system)
    {
        int front = 0;
        int back = order.Length;
        for (int i = 0; i < order.Length; i++)
        {
            order[system.FeedsBack(i) ? front++ : --back] = i;
            columns[i] ??= step.New();
        }

        matrix.Size = front;
        readsPosition = system.ReadsPosition;
        Array.Clear(Drift);
    }

    /// <summary>Takes the differences.</summary>
    /// <param name="system">The equations.</param>
    /// <param name="length">That of the step's first attempt, which sets the size and the side of the change in x.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Update(ISlopes<T> system, T length)
    {
        T[] y = step.Y;
        y.CopyTo(trial.AsSpan());
        for (int j = 0; j < matrix.Size; j++)
        {
            // The change must stay well inside the absolute tolerance, where rate laws bend as a reactant runs out.
            int i = order[j];
            trial[i] = y[i] + Max(Constant<T>(RootEpsilon) * Abs(y[i]), Constant<T>(1e-2) * step.Absolute[i]);
            system.Slope(step.X, trial, columns[j]);
            ToDerivative(columns[j], trial[i] - y[i]);
            trial[i] = y[i];
        }

        if (readsPosition)
        {
            T shift = Constant<T>(RootEpsilon) * Max(Abs(step.X), Abs(length));
            shift = Select(Less(length, default), default(T) - shift, shift);
            system.Slope(step.X + shift, trial, Drift);
            ToDerivative(Drift, shift);
        }

        Scale();
    }

    /// <summary>Factors diagonal × I - J.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Factor(T diagonal)
    {
        perDiagonal = Constant<T>(1) / diagonal;
        for (int k = 0; k < matrix.Size; k++)
        {
            // Scaled by the tolerances, so that pivoting compares like with like.
            int component = order[k];
            T scale = perTolerance[component];
            Span<T> row = matrix.Row(k);
            for (int j = 0; j < row.Length; j++)
            {
                row[j] = scale * ((j == k ? diagonal : default) - columns[j][component]);
            }
        }

        matrix.Factor();
    }

    /// <summary>Replaces a right-hand side by the solution, after <see cref="Factor"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Solve(T[] values)
    {
        Span<T> coupled = work.AsSpan(0, matrix.Size);
        for (int k = 0; k < coupled.Length; k++)
        {
            coupled[k] = values[order[k]] * perTolerance[order[k]];
        }

        matrix.Solve(coupled);
        for (int k = 0; k < coupled.Length; k++)
        {
            values[order[k]] = coupled[k];
        }

        // The other components only follow.
        foreach (int component in order.AsSpan(coupled.Length))
        {
            T sum = values[component];
            for (int j = 0; j < coupled.Length; j++)
            {
                sum += columns[j][component] * coupled[j];
            }

            values[component] = sum * perDiagonal;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ToDerivative(T[] slope, T change)
    {
        T perChange = Constant<T>(1) / change;
        for (int i = 0; i < slope.Length; i++)
        {
            slope[i] = (slope[i] - step.Slope[i]) * perChange;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Scale()
    {
        ReadOnlySpan<int> coupled = order.AsSpan(0, matrix.Size);
        foreach (int i in coupled)
        {
            tolerance[i] = step.Absolute[i] + step.Relative * Abs(step.Y[i]);
            perTolerance[i] = Constant<T>(1) / tolerance[i];
        }

        T bound = default;
        foreach (int i in coupled)
        {
            T sum = default;
            for (int j = 0; j < coupled.Length; j++)
            {
                sum += Abs(columns[j][i]) * tolerance[coupled[j]];
            }

            bound = Max(sum * perTolerance[i], bound);
        }

        SpectralBound = bound;
    }
}
