namespace ReactorFramework.Numerics;

/// <summary>
/// Solves x = g(x) by Wegstein's method and, where that is slow, by Newton's with Broyden's updates. Where that is
/// stuck it follows the start-up dx/dt = g(x) - x. A step to a point where g has no value is shortened. On success
/// the problem's last evaluation was at the solution.
/// </summary>
/// <param name="problem">The equations.</param>
/// <param name="start">A point where g has a value.</param>
/// <param name="image">That value.</param>
public sealed class FixedPointSolver(IFixedPointProblem problem, double[] start, double[] image)
{
    public const double Tolerance = 1e-9;

    /// <summary>Accepted when no step improves on it: an adaptive integrator inside g makes jumps of about this size.</summary>
    public const double NoiseTolerance = 1e-6;

    /// <summary>The growth of a disturbance in one pass that is more than the error of a difference Jacobian.</summary>
    internal const double LeastGrowth = 1e-4;

    private readonly ProblemMap map = new(problem);
    private Iterate point = new([.. start], [.. image]);

    public ReadOnlySpan<double> X => point.X;
    public ReadOnlySpan<double> G => point.G;

    /// <summary>The evaluations made so far.</summary>
    public int Passes => map.Passes;

    /// <summary>Repeated passes would move away from this solution: it is an unstable steady state, which only Newton's method finds.</summary>
    public bool IsRepelling { get; private set; }

    /// <summary>The largest scaled mismatch.</summary>
    public double Mismatch => map.Mismatch(point);

    /// <summary>False means that no solution was found; <see cref="X"/> and <see cref="G"/> then show what did not settle.</summary>
    public bool Solve()
    {
        Attempt attempt = Converge(map, point);
        point = attempt.Point;
        if (attempt is { IsConverged: true, Slopes: not null })
        {
            IsRepelling = Linearization.At(map, point)?.Growth(map, point) > LeastGrowth;
        }

        return attempt.IsConverged && (map.Passes == 0 || map.Latest == point || map.Evaluate(point.X) is not null);
    }

    /// <summary>Tries each method in turn, the quickest first.</summary>
    internal static Attempt Converge(FixedPointMap map, Iterate start)
    {
        Attempt quick = Quickly(map, start);
        return quick.IsConverged ? quick : ByStartUp(map, start);
    }

    /// <summary>Wegstein's method, and then Newton's.</summary>
    internal static Attempt Quickly(FixedPointMap map, Iterate start) => Polish(map, Wegstein.Run(map, start));

    /// <summary>Follows the start-up, and ends it by Newton's method.</summary>
    internal static Attempt ByStartUp(FixedPointMap map, Iterate start) =>
        Polish(map, new PseudoTransient(map).Run(start));

    /// <summary>Newton's method alone.</summary>
    internal static Attempt Polish(FixedPointMap map, Iterate start, Linearization? slopes = null, double roughness = 0)
    {
        DampedNewton newton = new(map, slopes) { Roughness = roughness };
        return newton.Solve(start) is { } solution ? new(solution, true, newton.Slopes) : new(start, false);
    }

    private sealed class ProblemMap(IFixedPointProblem problem) : FixedPointMap
    {
        public override double Scale(int index, Iterate at) => problem.Scale(index, at.X[index], at.G[index]);

        public override double Limit(int index, double proposed, double current) =>
            problem.Limit(index, proposed, current);

        protected override bool TryEvaluate(double[] x, double[] g) => problem.TryEvaluate(x, g);
    }
}

/// <summary>Where an iteration ended, with its last Jacobian if it converged by Newton's method.</summary>
internal sealed record Attempt(Iterate Point, bool IsConverged, Linearization? Slopes = null);
