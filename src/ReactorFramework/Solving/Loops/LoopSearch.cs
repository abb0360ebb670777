using ReactorFramework.Numerics;

namespace ReactorFramework.Solving;

/// <summary>
/// Looks for a steady state of a loop: by iterating from each start, and then by continuation. A unit's failure at a
/// trial point only sends it elsewhere. It keeps the branches that ended, which say why there is no solution.
/// </summary>
internal sealed class LoopSearch(LoopProblem problem, LoopStarts starts, bool isThorough)
{
    private const int MostStarts = 5;
    private const int SizedStarts = 3;
    private const int QuickStarts = 2;
    private const int MostRatedStates = 3;

    // Sizes to rate a reactor at, as multiples of its size in some pass, or else of a typical one.
    private static readonly double[] SizeLadder = [1, 0.1, 10, 0.01, 100, 0.3, 3, 1e-3, 1000];

    private readonly LoopBranches branches = new(problem);
    private readonly int[] sizeIndices = [.. Enumerable.Range(problem.Cells.Length, problem.Loop.SizedUnits.Length)];
    private double[]? knownSizes;

    /// <summary>The first start, and whether the sized reactors were rated at it.</summary>
    public (Iterate Point, bool IsRated)? FirstStart { get; private set; }

    /// <summary>Where the iteration from it stopped, and the failure that it last met.</summary>
    public (Iterate Point, Failure? Failure)? Stuck { get; private set; }

    /// <summary>The branches along which the sizes were varied.</summary>
    public List<LoopBranch> SizeBranches { get; } = [];

    /// <summary>The branch along which the recycles were opened.</summary>
    public LoopBranch? Closing { get; private set; }

    // A sized loop has rated states to fall back on, and a trial that has already failed from a warm start has little hope.
    private int StartsToTry =>
        isThorough switch
        {
            true => IsSized ? SizedStarts : MostStarts,
            false when problem.Workspace.Trial?.Start is not null => 1,
            _ => QuickStarts,
        };

    private bool IsSized => sizeIndices.Length > 0;

    /// <summary>A solution, with the problem left rated if that is how it was found; null if there is none to be had.</summary>
    public Attempt? Run()
    {
        Attempt? lastResort = null;
        foreach (Iterate start in starts.All().Take(StartsToTry))
        {
            FirstStart ??= (start, false);
            knownSizes ??= [.. sizeIndices.Select(i => start.G[i])];
            Attempt attempt = problem.Converge(start, IsSized ? WithSizes : FixedPointSolver.Converge);
            if (!attempt.IsConverged)
            {
                Stuck ??= (attempt.Point, problem.LastFailure);
            }
            else if (problem.IsRated || MeetsTargets(attempt.Point))
            {
                return attempt;
            }
            else
            {
                lastResort ??= attempt;
            }
        }

        if (starts.IsHopeless)
        {
            return null;
        }

        Attempt? found = IsSized ? FromRatedStates() : null;
        if (found is null && lastResort is not null)
        {
            problem.IsRated = false;
            return lastResort;
        }

        return found ?? (isThorough ? ByClosing() ?? ByTemperature() : null);
    }

    /// <summary>Iterates from a point that was evaluated with the reactors sizing themselves.</summary>
    private static Attempt WithSizes(LoopProblem problem, Iterate start)
    {
        // A rated pass costs a fraction of one that searches for a size, so with a recycle it is quicker to solve for both together.
        Attempt? together =
            problem.Streams.Count > 0 && problem.RateAt(start) is { } rated
                ? FixedPointSolver.Quickly(problem, rated)
                : null;
        if (together is { IsConverged: true } && SelfSized(problem, together.Point) is { } confirmed)
        {
            return together with { Point = confirmed };
        }

        problem.IsRated = false;
        Attempt nested = FixedPointSolver.Quickly(problem, start);
        problem.IsRated = !nested.IsConverged && together is { IsConverged: true };
        return problem.IsRated ? together! : nested;
    }

    /// <summary>
    /// A rated solution with its reactors sizing themselves again. If they find other sizes, as where a target is met
    /// at two, it is null and the problem stays rated.
    /// </summary>
    public static Iterate? SelfSized(LoopProblem problem, Iterate rated)
    {
        problem.IsRated = false;
        Iterate? sized = problem.Evaluate(rated.X);
        bool agrees =
            sized is not null
            && Enumerable
                .Range(0, rated.X.Length)
                .All(i => !problem.IsSize(i) || Math.Abs(sized.G[i] - rated.X[i]) < 1e-3);
        if (agrees && problem.Mismatch(sized!) > 10 * FixedPointSolver.Tolerance)
        {
            Attempt settled = problem.Converge(sized!, FixedPointSolver.Quickly);
            sized = settled.IsConverged ? settled.Point : null;
        }

        problem.IsRated = !agrees || sized is null;
        return problem.IsRated ? null : sized;
    }

    // Where its conversion jumps past the target, a reactor may settle for a size that gives more, with a warning.
    private bool MeetsTargets(Iterate solution)
    {
        if (
            !IsSized
            || problem.Loop.RecyclesSolids
            || (problem.Latest != solution && problem.Evaluate(solution.X) is null)
        )
        {
            return true;
        }

        return Array.TrueForAll(problem.Loop.SizedUnits, sized => !sized.Misses(problem.Workspace.State));
    }

    // Balances the loop at some size, and moves on from there to the size that meets the target.
    private Attempt? FromRatedStates()
    {
        int states = 0;
        foreach (double[] sizes in TrialSizes())
        {
            Iterate? previous = null;
            foreach (Iterate start in starts.All(sizes).Take(isThorough ? 4 : 1))
            {
                FirstStart ??= (start, true);

                // Plain passes move the sizes too, and there is no branch to follow.
                if (problem.Loop.RecyclesSolids)
                {
                    return PlainPasses.Run(problem, start) is { IsConverged: true } passed ? passed : null;
                }

                Attempt balanced = problem.Holding(problem.IsSize, () => FixedPointSolver.Converge(problem, start));
                if (
                    !balanced.IsConverged
                    || (previous is not null && SteadyStates.AreAlike(problem, previous, balanced.Point))
                )
                {
                    continue;
                }

                previous = balanced.Point;
                if (Aim(balanced.Point) is { } solution)
                {
                    return solution;
                }

                if (++states == MostRatedStates || !isThorough)
                {
                    return null;
                }
            }
        }

        return null;
    }

    private IEnumerable<double[]> TrialSizes()
    {
        double[] typical = knownSizes
            ?? [.. problem.Loop.SizedUnits.Select(sized => Math.Log(sized.SizeKey.Measure.Typical))];
        return SizeLadder
            .Take(isThorough ? SizeLadder.Length : 3)
            .Select(factor => Array.ConvertAll(typical, size => size + Math.Log(factor)));
    }

    private Attempt? Aim(Iterate rated)
    {
        // Continuation comes first where there is time for it, as it stops at the nearest size that serves.
        List<LoopBranch> followed = isThorough ? branches.Aim(rated, sizeIndices) : [];
        SizeBranches.AddRange(followed);
        if (followed is [.., { Branch.Solution: { } solution }])
        {
            return new(solution, IsConverged: true);
        }

        Attempt direct = FixedPointSolver.Polish(problem, rated);
        return direct.IsConverged && branches.IsPlausible(direct.Point.X) ? direct : null;
    }

    private Attempt? ByClosing()
    {
        if (FirstStart is not var (start, isRated) || problem.Streams.Count == 0 || problem.Loop.RecyclesSolids)
        {
            return null;
        }

        problem.IsRated = isRated;
        Closing = problem.Holding(problem.IsSize, () => branches.Close(start));
        if (Closing.Branch.Solution is not { } closed)
        {
            return null;
        }

        return isRated ? Aim(closed) : new(closed, IsConverged: true);
    }

    // No start-up ends at an unstable state. This balances all else round one temperature, and then moves that.
    private Attempt? ByTemperature()
    {
        if (!problem.Loop.HasFeedback || problem.Loop.RecyclesSolids)
        {
            return null;
        }

        foreach (Iterate start in starts.All().Take(QuickStarts + 1))
        {
            foreach (int temperature in problem.Streams.Select(stream => stream.Offset))
            {
                Attempt balanced = problem.Holding(
                    i => i == temperature,
                    () => FixedPointSolver.Quickly(problem, start)
                );
                if (
                    balanced.IsConverged
                    && branches.Aim(balanced.Point, [temperature]) is [.., { Branch.Solution: { } solution }]
                )
                {
                    return new(solution, IsConverged: true);
                }
            }
        }

        return null;
    }
}
