using ReactorFramework.Diagnostics;
using ReactorFramework.Numerics;
using ReactorFramework.Planning;

namespace ReactorFramework.Solving;

/// <summary>Converges one loop, reviews its steady state, and leaves that state in the workspace.</summary>
internal sealed class LoopSolver
{
    // A guess that is this near a steady state asks for that one, even if it is unstable.
    private const double ExactGuess = 0.01;

    private readonly Loop loop;
    private readonly Workspace workspace;
    private readonly LoopProblem problem;
    private readonly LoopStarts starts;
    private readonly PressureLevel? level;

    // Whether a guess or an earlier solve has chosen the steady state.
    private bool wasSteered;
    private Failure? failure;

    public LoopSolver(Loop loop, Workspace workspace)
    {
        this.loop = loop;
        this.workspace = workspace;
        problem = new(loop, workspace);
        starts = new(problem);
        level = PressureLevel.For(problem);
    }

    private bool IsFinal => workspace.Trial?.IsFinal ?? true;
    private bool IsThorough => workspace.Trial?.IsThorough ?? true;

    public Failure? Solve()
    {
        bool wantedDetail = workspace.WantsDetailNow;
        workspace.WantsDetailNow = false;
        Attempt? found = Find();
        int passes = problem.Passes;
        Iterate? solution = found?.Point;
        if (solution is not null)
        {
            workspace.Trial?.Slopes[loop] = found!.Slopes;
            solution = IsFinal
                ? Review(solution, found!.Slopes, mayChoose: !wasSteered)
                : OtherState(solution, found!.Slopes) ?? solution;
            solution = problem.Level?.Release(solution) ?? solution;
        }

        workspace.WantsDetailNow = wantedDetail;
        return solution is null ? failure : Conclude(solution, passes);
    }

    // It is searched for with the recycles at the feed's pressure and with them at their own, the likelier first.
    private Attempt? Find()
    {
        PressureLevel? likelier = PressureLevel.IsLikelyFree(loop) ? level : null;
        problem.Level = likelier;
        Attempt? steered = FromEarlierSolve() ?? FromGuesses();
        wasSteered = steered is not null;
        LoopSearch search = new(problem, starts, IsThorough);
        Attempt? found = steered ?? search.Run();
        if (found is null && level is not null && !starts.IsHopeless && (IsThorough || likelier is not null))
        {
            problem.Level = likelier is null ? level : null;
            found = new LoopSearch(problem, starts, isThorough: false).Run();
        }

        if (found is null)
        {
            problem.Level = likelier;
            failure = new LoopDiagnosis(problem, starts, search).Explain();
            return null;
        }

        return problem.Level?.Deficit(found.Point) is > 0 and var deficit
            ? BelowFeedPressure(found.Point, deficit)
            : found;
    }

    // The recycle comes round below the feed's pressure. Either something in the loop sets that lower level, or it sinks for ever.
    private Attempt? BelowFeedPressure(Iterate atFeedPressure, double deficit)
    {
        LoopSearch search = new(problem, starts, IsThorough);
        LoopDiagnosis diagnosis = new(problem, starts, search);
        if (level!.IsLosingAtAnyLevel(atFeedPressure))
        {
            failure = diagnosis.LostPressure(deficit);
            return null;
        }

        Attempt? released = level.Release(atFeedPressure) is { } start
            ? FixedPointSolver.Converge(problem, start)
            : null;
        Attempt? found = released is { IsConverged: true } ? released : search.Run();
        failure = found is null ? diagnosis.Explain() : null;
        return found;
    }

    // A specification solves the flowsheet at one value after another, and each loop starts where it last ended.
    private Attempt? FromEarlierSolve()
    {
        if (workspace.Trial is not { Start: { } earlier } trial)
        {
            return null;
        }

        problem.IsRated = loop.SizedUnits.Length > 0;
        if (problem.Evaluate(problem.PointOf(earlier)) is not { } start)
        {
            return null;
        }

        Linearization? slopes = trial.Slopes.GetValueOrDefault(loop)?.Reused();

        // A rough solution would seem to lose pressure.
        double roughness = problem.Level is null ? trial.Roughness : 0;
        Attempt attempt = problem.Converge(
            start,
            slopes is null ? FixedPointSolver.Quickly : (map, at) => FixedPointSolver.Polish(map, at, slopes, roughness)
        );
        return attempt.IsConverged ? attempt : null;
    }

    // A hot recycle that is still nearly empty would light nothing, so the loop first settles round the guesses.
    private Attempt? FromGuesses()
    {
        StreamGuesses guesses = new(loop);
        if (guesses.IsEmpty)
        {
            return null;
        }

        problem.Guesses = guesses;
        LoopSearch guided = new(problem, starts, isThorough: false);
        Iterate? held = guided.Run()?.Point;
        if (held is null && guided.FirstStart is var (first, isRated))
        {
            problem.IsRated = isRated;
            held = first with { X = [.. first.X[..problem.FirstStream], .. first.G[problem.FirstStream..]] };
        }

        problem.Guesses = null;
        Attempt? released =
            held is not null && problem.Evaluate(held.X) is { } start ? problem.Converge(start, Release) : null;
        if (released is { IsConverged: true })
        {
            return released;
        }

        Say(Severity.Warning, "its 'guesses' were not used, since they led to no steady state");
        return null;
    }

    private static Attempt Release(LoopProblem problem, Iterate start)
    {
        Attempt nearest = FixedPointSolver.Polish(problem, start);
        if (
            nearest.IsConverged
            && (
                problem.IsRated
                || problem.Length(FixedPointMap.Difference(nearest.Point.X, start.X), start) < ExactGuess
            )
        )
        {
            return nearest;
        }

        Attempt marched = FixedPointSolver.ByStartUp(problem, start);
        return marched.IsConverged ? marched : nearest;
    }

    private Iterate Review(Iterate solution, Linearization? slopes, bool mayChoose)
    {
        if (problem.IsRated)
        {
            solution = LoopSearch.SelfSized(problem, solution) ?? solution;
        }

        if (problem.IsRated)
        {
            string sizes = Spelling.Join(loop.SizedUnits.Select(sized => sized.Size.Path), "and");
            Say(
                Severity.Note,
                $"{sizes} was found together with the loop; on its own, with the same inlets, the unit would be sized otherwise"
            );
        }

        return loop.HasFeedback && !loop.RecyclesSolids
            ? new SteadyStates(problem, starts, slopes, Say).Review(solution, mayChoose)
            : solution;
    }

    private Iterate? OtherState(Iterate solution, Linearization? slopes)
    {
        if (workspace.Trial is not { WantsOtherState: true } trial || !loop.HasFeedback || loop.RecyclesSolids)
        {
            return null;
        }

        Iterate? other = new SteadyStates(problem, starts, slopes, Say).Other(solution);
        trial.HasOtherState |= other is not null;
        return other;
    }

    // The last pass is the one that is reported.
    private Failure? Conclude(Iterate solution, int passes)
    {
        bool isCurrent = problem.Latest == solution && !workspace.WantsDetailNow;
        Iterate? last = isCurrent ? solution : problem.Evaluate(solution.X);

        // A stream keeps the phase that it last came round in, which may have been that of another state.
        double allowed = Math.Max(FixedPointSolver.NoiseTolerance, workspace.Trial?.Roughness ?? 0);
        last = last is not null && problem.Mismatch(last) <= allowed ? last : problem.Evaluate(solution.X);
        if (last is null || problem.Mismatch(last) > allowed)
        {
            return Failure.GaveUp(
                loop,
                "the solver gave up, since the last pass round this loop could not be repeated"
            );
        }

        if (workspace.WantsDetailNow)
        {
            workspace.Loops.Add(new(loop.Tears, passes + 1, problem.Mismatch(last)));
        }

        // Now the bounds of the torn expressions apply.
        return problem.Cells.Select(cell => cell.Execute(workspace)).OfType<Failure>().FirstOrDefault();
    }

    private void Say(Severity severity, string message) =>
        workspace.Notices.Add(new(severity, $"the loop through {loop.Tears}: {message}", loop.Place.ToPosition()));
}
