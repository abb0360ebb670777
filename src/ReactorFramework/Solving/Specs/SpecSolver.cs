using ReactorFramework.Diagnostics;
using ReactorFramework.Planning;

namespace ReactorFramework.Solving;

/// <summary>Meets a flowsheet's design specifications by solving it at one trial value after another, or else together with its loops.</summary>
internal sealed class SpecSolver
{
    private const int MostJointStarts = 3;

    private readonly Workspace workspace;
    private readonly IReadOnlyList<Spec> specs;
    private readonly Loop[] loops;
    private readonly SpecTrial trial = new();
    private readonly SpecProblem problem;
    private readonly double[] start;
    private bool jumps;
    private bool hasOtherStates;

    public SpecSolver(Workspace workspace)
    {
        this.workspace = workspace;
        specs = workspace.Blueprint.Specs;
        loops = [.. workspace.Blueprint.Steps.OfType<Loop>()];
        problem = new(workspace, trial);
        start = [.. specs.Select(spec => spec.Range.Start)];
    }

    public Failure? Solve()
    {
        if (specs.Count == 1 && loops.Length > 0 && new SpecSolver(workspace).SearchRoughly())
        {
            return null;
        }

        workspace.Trial = trial;
        bool isMet = Search() || (loops.Length > 0 && SearchHarder());
        return isMet ? null : Explain();
    }

    // Far from the target a scan needs only the sign of the mismatch. Anything in doubt is left to the exact search.
    private bool SearchRoughly()
    {
        workspace.Trial = trial;
        workspace.WantsDetailNow = false;
        List<double[]> roots = Scan(problem.RoughResiduals, looksClosely: false);
        return roots.TrueForAll(problem.IsMet) && Choose(roots);
    }

    private static List<double[]> Scan(Func<double[], double[]?> residuals, bool looksClosely) =>
        LineRoots
            .Find(position => residuals([position])?[0] ?? double.NaN, looksClosely)
            .ConvertAll(root => new[] { root });

    private bool SearchHarder()
    {
        // Where quick solves failed, a thorough one shows whether they had to, and why.
        if (problem.Failed.Count > 0)
        {
            trial.IsThorough = true;
            double[][] doubted = DoubtedPositions();
            problem.Failed.RemoveAll(each => each.Failure.HasGivenUp);
            bool hadNeedlessFailure = doubted.Any(position => problem.Residuals(position) is not null);
            trial.IsThorough = false;
            if (hadNeedlessFailure && Search())
            {
                return true;
            }
        }

        // Warm starts stay on one branch, and the answer may lie on another.
        problem.StartsWarm = false;
        bool hasFeedback = Array.Exists(loops, loop => loop.HasFeedback);
        return (hasFeedback && Search()) || SolveJointly() || (hasFeedback && SearchOtherStates());
    }

    // Across the range, the loops take their other steady state, and the search goes on from those states alone.
    private bool SearchOtherStates()
    {
        problem.Solved.Clear();
        trial.WantsOtherState = true;
        foreach (double[] position in SpreadPositions())
        {
            trial.HasOtherState = false;
            if (problem.Residuals(position) is not null && !trial.HasOtherState)
            {
                problem.Solved.RemoveAt(problem.Solved.Count - 1);
            }
        }

        trial.WantsOtherState = false;
        problem.StartsWarm = true;
        hasOtherStates = problem.Solved.Count > 0;
        return hasOtherStates && (SolveJointly() || Search());
    }

    private double[][] SpreadPositions() =>
        [start, .. ((double[])[0.25, 0.75, 0, 1]).Select(position => Array.ConvertAll(start, _ => position))];

    // With nothing solved, the file's own values and the ends of the ranges. Otherwise a failure just beyond the nearest miss.
    private double[][] DoubtedPositions()
    {
        if (problem.Nearest is not var (_, nearest, _))
        {
            return SpreadPositions();
        }

        return
        [
            problem
                .Failed.Select(each => each.Position)
                .MinBy(position => Math.Abs(SpecProblem.Distance(position, nearest) - 0.05))!,
        ];
    }

    private bool Search()
    {
        workspace.WantsDetailNow = false;
        List<double[]> roots =
            specs.Count == 1
                ? Scan(problem.Residuals, looksClosely: true)
                : [.. new[] { BoxRoot.Find(problem.Residuals, start) }.OfType<double[]>()];

        // A change of sign can be a jump, as where a bed lights off.
        List<double[]> met = roots.FindAll(problem.IsMet);
        jumps |= roots.Count > met.Count;
        return Choose(met);
    }

    private bool Choose(List<double[]> met)
    {
        if (met.MinBy(root => Math.Abs(root[0] - start[0])) is not { } chosen)
        {
            return false;
        }

        SolveState? there = problem.Solved.FindLast(each => each.Position.SequenceEqual(chosen)).State;
        if (!Conclude(chosen, there))
        {
            return false;
        }

        if (met.Count > 1)
        {
            WarnOfSeveral(met, chosen);
        }

        return true;
    }

    private bool SolveJointly()
    {
        List<SolveState> states = [];
        List<double[]> used = [];
        foreach ((double[] position, SolveState state, _) in problem.Solved.OrderBy(each => each.Miss))
        {
            if (states.Count < MostJointStarts && used.TrueForAll(other => SpecProblem.Distance(other, position) > 0.1))
            {
                used.Add(position);
                states.Add(state);
            }
        }

        return problem.Fatal is null
            && states.Exists(state =>
                JointSolver.From(state, workspace) is var (position, solved) && Conclude(position, solved)
            );
    }

    // The solve that is reported starts from cold, as it would without the specification, unless that leads elsewhere.
    private bool Conclude(double[] position, SolveState? there)
    {
        trial.IsFinal = true;
        workspace.WantsDetailNow = true;
        bool isMet = problem.IsMet(position, null) || (there is not null && problem.IsMet(position, there));
        trial.IsFinal = false;
        workspace.WantsDetailNow = isMet;
        return isMet;
    }

    private void WarnOfSeveral(List<double[]> met, double[] chosen)
    {
        InputRange range = specs[0].Range;
        string all = Spelling.Join(met.Select(root => range.Cell.Measure.Format(range.At(root[0]))), "and");
        workspace.Notices.Add(
            new(
                Severity.Warning,
                $"'{specs[0].Until.Text}' holds with {range.Cell.Path} at {all}; the one nearest the flowsheet's own value was taken, "
                    + $"{range.Cell.Measure.Format(range.At(chosen[0]))}. Narrow 'between' to choose",
                specs[0].Until.Place.ToPosition()
            )
        );
    }

    private Failure Explain()
    {
        List<Failure> failures = problem.Failed.ConvertAll(each => each.Failure);
        Failure? last = failures.FindLast(failure => !failure.HasGivenUp) ?? failures.LastOrDefault();
        if (
            (problem.Fatal ?? (problem.Nearest is null && last?.Status == SolveStatus.InvalidInput ? last : null)) is
            { } invalid
        )
        {
            return invalid;
        }

        string equations = Spelling.Join(specs.Select(spec => $"'{spec.Until.Text}'"), "and");
        string ranges = Spelling.Join(specs.Select(spec => spec.Range.Describe()), "and");
        string found = $"the flowsheet was not solved at any value tried: {last?.Message}";
        if (problem.Nearest is var (_, position, sides))
        {
            string reached = Spelling.Join(specs.Select((spec, i) => spec.Until.Measure.Format(sides[i])), "and");
            string at = Spelling.Join(
                specs.Select((spec, i) => spec.Range.Cell.Measure.Format(spec.Range.At(position[i]))),
                "and"
            );
            string gap = last is null
                ? ""
                : $". Part of the range {(last.HasGivenUp ? "was not solved" : "has no solution")}: {last.Message}";
            found = $"{(jumps ? "it jumps past the target, and " : "")}the nearest is {reached}, at {at}{gap}";
        }

        // Only a scan of one input covers its range, and only where each value has one steady state.
        return specs.Count == 1 && last?.HasGivenUp != true && !hasOtherStates
            ? new(
                SolveStatus.NoSolution,
                null,
                $"the specification {equations} cannot be met with {ranges}: {found}",
                specs[0].Until.Place
            )
            : Failure.GaveUp(
                null,
                $"the solver gave up on the specification {equations}, with {ranges}: {found}",
                specs[0].Until.Place
            );
    }
}
