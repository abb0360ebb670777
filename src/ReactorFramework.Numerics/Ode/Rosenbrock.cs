using System.Numerics;
using System.Runtime.CompilerServices;
using static ReactorFramework.Numerics.LaneMath;

namespace ReactorFramework.Numerics;

/// <summary>The stiff method: a Rosenbrock method with the coefficients of <see cref="Rodas"/>.</summary>
internal sealed class Rosenbrock<T>(OdeStep<T> step) : IInterpolant
    where T : struct,
        IAdditionOperators<T, T, T>,
        ISubtractionOperators<T, T, T>,
        IMultiplyOperators<T, T, T>,
        IDivisionOperators<T, T, T>
{
    private readonly T[][] k = [step.New(), step.New(), step.New(), step.New(), step.New(), step.New()];
    private readonly T[] trial = step.New();
    private readonly T[] slope = step.New();

    /// <summary>It must be up to date for the near end of the step.</summary>
    public DifferenceJacobian<T> Jacobian { get; } = new(step);

    /// <summary>The mean square of the last attempt's error over the tolerance; a step is good when it is at most 1.</summary>
    public T Error { get; private set; }

    /// <summary>Fills the far end of the step.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Attempt(ISlopes<T> system)
    {
        Jacobian.Factor(Constant<T>(1) / (Constant<T>(Rodas.Gamma) * step.H));
        SolveStage(0, step.Slope);
        for (int stage = 1; stage < Rodas.Stages; stage++)
        {
            step.AddStages(step.Y, Constant<T>(1), Rodas.StateWeights[stage], k, trial);
            system.Slope(step.X + Constant<T>(Rodas.Nodes[stage]) * step.H, trial, slope);
            SolveStage(stage, slope);
        }

        Assess();
        LaneSet promising = Less(Error, Constant<T>(2));
        if (promising.IsEmpty)
        {
            return;
        }

        // A step to where the slope is not finite is no good.
        system.Slope(step.X + step.H, step.NextY, step.NextSlope);
        T zeroIfFinite = default;
        foreach (T value in step.NextSlope)
        {
            zeroIfFinite += default(T) * value;
        }

        Error = Select(promising, Error + zeroIfFinite, Error);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double At(int lane, int component, double s)
    {
        double bow = 0;
        double skew = 0;
        for (int stage = 0; stage < Rodas.Bow.Length; stage++)
        {
            double increment = InLane(ref k[stage][component], lane);
            bow += Rodas.Bow[stage] * increment;
            skew += Rodas.Skew[stage] * increment;
        }

        return InLane(ref step.Y[component], lane) * (1 - s)
            + s * (InLane(ref step.NextY[component], lane) + (1 - s) * (bow + s * skew));
    }

    // (I / (γ h) - J) ks = f(xs, ys) + Σ csj kj / h + ds h ∂f/∂x
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SolveStage(int stage, T[] stageSlope)
    {
        T[] increment = k[stage];
        T drifting = step.H * Constant<T>(Rodas.Drifts[stage]);
        step.AddStages(stageSlope, Constant<T>(1) / step.H, Rodas.SlopeWeights[stage], k, increment);
        for (int i = 0; i < increment.Length; i++)
        {
            increment[i] += drifting * Jacobian.Drift[i];
        }

        Jacobian.Solve(increment);
    }

    // The last increment is the difference from the method of order 3.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Assess()
    {
        T[] last = k[^1];
        T errors = default;
        for (int i = 0; i < last.Length; i++)
        {
            step.NextY[i] = trial[i] + last[i];
            T error = last[i] / step.Tolerance(i);
            errors += error * error;
        }

        Error = errors * Constant<T>(1.0 / last.Length);
    }
}
