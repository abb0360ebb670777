using System.Numerics;
using System.Runtime.CompilerServices;
using static ReactorFramework.Numerics.LaneMath;

namespace ReactorFramework.Numerics;

/// <summary>The two ends of a step, its tolerances and its equations, which the methods share.</summary>
/// <typeparam name="T">A double for one problem, or <see cref="Lanes"/> for several.</typeparam>
/// <param name="size">The number of equations.</param>
internal sealed class OdeStep<T>(int size)
    where T : struct,
        IAdditionOperators<T, T, T>,
        ISubtractionOperators<T, T, T>,
        IMultiplyOperators<T, T, T>,
        IDivisionOperators<T, T, T>
{
    public int Size => size;
    public T[] Y { get; } = new T[size];
    public T[] Slope { get; } = new T[size];
    public T[] NextY { get; } = new T[size];
    public T[] NextSlope { get; } = new T[size];
    public T[] Absolute { get; } = new T[size];
    public T Relative { get; set; }

    /// <summary>The step's near end.</summary>
    public T X { get; set; }

    /// <summary>The step's length.</summary>
    public T H { get; set; }

    /// <summary>sum = start + factor Σ weight × stage. The newest stage comes last, so that the rest need not wait for it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddStages(T[] start, in T factor, double[] weights, T[][] stages, T[] sum)
    {
        T scale = factor;
        for (int i = 0; i < Size; i++)
        {
            T total = default;
            for (int stage = 0; stage < weights.Length; stage++)
            {
                total += Constant<T>(weights[stage]) * stages[stage][i];
            }

            sum[i] = start[i] + scale * total;
        }
    }

    public T[] New() => new T[size];

    /// <summary>The error that the step may make in a component.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Tolerance(int i) => Absolute[i] + Relative * Max(Abs(Y[i]), Abs(NextY[i]));
}

/// <summary>What the methods ask of the equations.</summary>
internal interface ISlopes<T>
{
    void Slope(in T x, T[] y, T[] slope);
}

/// <summary>The state within the step that a method has just taken.</summary>
internal interface IInterpolant
{
    /// <summary>One component of one lane, at the fraction <paramref name="s"/> of the step.</summary>
    double At(int lane, int component, double s);
}
