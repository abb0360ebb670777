using System.Numerics;
using System.Runtime.CompilerServices;
using static ReactorFramework.Numerics.LaneMath;

namespace ReactorFramework.Numerics;

/// <summary>The explicit Runge-Kutta pair of orders 5 and 4 of Dormand and Prince (1980), with Shampine's interpolant of order 4.</summary>
internal sealed class DormandPrince<T>(OdeStep<T> step) : IInterpolant
    where T : struct,
        IAdditionOperators<T, T, T>,
        ISubtractionOperators<T, T, T>,
        IMultiplyOperators<T, T, T>,
        IDivisionOperators<T, T, T>
{
    private readonly T[][] k = [step.Slope, step.New(), step.New(), step.New(), step.New(), step.New(), step.NextSlope];
    private readonly T[] trial = step.New();
    private readonly T[] errors = step.New();
    private readonly T[] zeros = step.New();

    /// <summary>The mean square of the last attempt's error over the tolerance; a step is good when it is at most 1.</summary>
    public T Error { get; private set; }

    /// <summary>The square of the step times the largest eigenvalue, from the two stages at its far end; NaN if they coincide.</summary>
    public T Stiffness { get; private set; }

    /// <summary>Fills the far end of the step.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Attempt(ISlopes<T> system)
    {
        for (int stage = 1; stage < k.Length; stage++)
        {
            T[] state = stage == k.Length - 1 ? step.NextY : trial;
            step.AddStages(step.Y, step.H, Dopri.Weights[stage], k, state);
            system.Slope(step.X + step.H * Constant<T>(Dopri.Nodes[stage]), state, k[stage]);
        }

        Assess();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double At(int lane, int component, double s)
    {
        T length = step.H;
        double h = InLane(ref length, lane);
        double start = Of(step.Y);
        double rise = Of(step.NextY) - start;
        double bow = h * Of(step.Slope) - rise;
        double skew = rise - h * Of(step.NextSlope) - bow;
        double quartic = 0;
        for (int stage = 0; stage < k.Length; stage++)
        {
            quartic += h * Dopri.Quartic[stage] * Of(k[stage]);
        }

        return start + s * (rise + (1 - s) * (bow + s * (skew + (1 - s) * quartic)));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        double Of(T[] values) => InLane(ref values[component], lane);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Assess()
    {
        step.AddStages(zeros, step.H, Dopri.Errors, k, errors);
        T[] sixth = k[5];
        T sum = default;
        T slopes = default;
        T states = default;
        for (int i = 0; i < errors.Length; i++)
        {
            T weight = Constant<T>(1) / step.Tolerance(i);
            T error = weight * errors[i];
            T slope = weight * (step.NextSlope[i] - sixth[i]);
            T state = weight * (step.NextY[i] - trial[i]);
            sum += error * error;
            slopes += slope * slope;
            states += state * state;
        }

        Error = sum * Constant<T>(1.0 / errors.Length);
        Stiffness = step.H * step.H * slopes / states;
    }
}
