using ReactorFramework.Planning;
using ReactorFramework.Solving;

namespace ReactorFramework.Testing;

/// <summary>
/// What a unit type must do with its example, and with that example's numbers changed: solve or refuse but never fault, close its
/// balances (which the host audits on every solve), and give the same answer on any thread, in any order, with or without detail,
/// alone or in lanes.
/// </summary>
internal static class UnitChecks
{
    private const int MostVariations = 12;

    public static IEnumerable<string> Run(ReactorHost host, IUnitOperation operation)
    {
        UnitDeclaration declaration = operation.Declaration;
        if (!Conformance.IsKebabCase(declaration.Type))
        {
            yield return "its type is not in kebab-case";
        }

        if (declaration.Example is null)
        {
            yield return "it declares no example flowsheet";
            yield break;
        }

        Plan plan = host.Plan(Flowsheet.Parse(declaration.Example, "example"));
        Solution solution = plan.Solve();
        if (solution.Units.FirstOrDefault(each => each.Declaration == declaration) is not { } unit)
        {
            yield return solution.IsSolved
                ? "its example does not use it"
                : $"its example does not solve: {solution.Diagnostics[^1].Message}";
            yield break;
        }

        foreach (
            string problem in Variations(plan.Blueprint, plan.Blueprint.Draft.Units[unit.Name])
                .Concat(operation is IReactorModel reactor ? BothWays(solution, unit, reactor) : [])
        )
        {
            yield return problem;
        }
    }

    private static IEnumerable<string> Variations(Blueprint blueprint, UnitPlan unit)
    {
        IEnumerable<Cell> own = unit.Inputs.Cells.Concat(
            unit.Receives.Select(stream => stream.Producer).OfType<FeedPlan>().SelectMany(feed => feed.Cells)
        );
        List<Change> all =
        [
            .. own.Where(cell =>
                    cell is { Source: not null, Producer: null, IsPinned: false, Bounds.IsWhole: false }
                    && blueprint.Specs.All(spec => spec.Range.Cell != cell)
                )
                .SelectMany(cell => new[] { new Change(cell, Moved(cell, 1 / 3.0)), new Change(cell, Moved(cell, 3)) }),
        ];
        Change?[] changes =
        [
            null,
            .. all.Where((_, i) => i * MostVariations / all.Count != (i - 1) * MostVariations / all.Count),
        ];

        Workspace detailed = new(blueprint, wantsDetail: true);
        Outcome[] inTurn = Array.ConvertAll(changes, change => Solve(detailed, change));
        Outcome[] atOnce = new Outcome[changes.Length];
        Parallel.For(0, changes.Length, new() { MaxDegreeOfParallelism = 4 }, i =>
            atOnce[^(i + 1)] = Solve(new(blueprint, wantsDetail: false), changes[^(i + 1)])
        );
        Outcome[] inLanes = unit.Type.Part is ILaneOperation ? SolveInLanes(blueprint, changes) : atOnce;
        for (int i = 0; i < changes.Length; i++)
        {
            string where = changes[i] is { } change
                ? $"with {change.Cell.Path} at {change.Cell.Measure.Format(change.Value)}"
                : "in its example";
            if (inTurn[i].Failure is { Status: SolveStatus.Fault } fault)
            {
                yield return $"{where}: {fault.Cause}";
            }
            else if (!inTurn[i].Matches(atOnce[i]))
            {
                yield return $"{where}, its results or warnings depend on an earlier solve, on other threads or on WantsDetail";
                yield break;
            }
            else if (!inTurn[i].Matches(inLanes[i]))
            {
                yield return $"{where}, TrySolveTogether gives other results or warnings than Solve";
                yield break;
            }
        }
    }

    // Sized for a conversion and then rated at the size found, it must give that conversion back.
    private static IEnumerable<string> BothWays(Solution solution, UnitReport unit, IReactorModel reactor)
    {
        string key = reactor.ConversionInput.Key;
        bool IsConversion(NamedValue each) =>
            each.Key == key
            || each.Key.StartsWith(key + ".", StringComparison.Ordinal)
            || each.Key.StartsWith(key + "[", StringComparison.Ordinal);
        NamedValue? given = unit.Inputs.FirstOrDefault(IsConversion),
            target =
                given
                ?? unit.Results.FirstOrDefault(each => IsConversion(each) && each.Value.Number is > 0.01 and < 0.999);
        if (target is null || solution.Specs.Count > 0)
        {
            yield break;
        }

        (ReactorHost host, Flowsheet flowsheet) = (solution.Plan.Host, solution.Plan.Flowsheet);
        Solution sized = given is null
            ? host.Plan(flowsheet.With($"{unit.Name}.{target.Key}", target.Value.ToString())).Solve()
            : solution;
        NamedValue? size = sized
            .Units.FirstOrDefault(each => each.Name == unit.Name)
            ?.Results.FirstOrDefault(result => reactor.SizeInputs.Any(input => input.Key == result.Key));
        Flowsheet unsized = given is null
            ? unit
                .Inputs.Where(each =>
                    each.Written is not null && reactor.SizeInputs.Any(input => input.Key == each.Key)
                )
                .Aggregate(flowsheet, (all, each) => all.With($"{unit.Name}.{each.Key}", ""))
            : flowsheet.With($"{unit.Name}.{key}", "");
        Solution? rated = size is null
            ? null
            : host.Plan(unsized.With($"{unit.Name}.{size.Key}", $"{size.Value} {size.Value.Measure.Unit}")).Solve();
        if (rated is not { IsSolved: true })
        {
            yield return $"it cannot be sized for {target.Key} = {target.Value.Format()} and rated again: {(rated ?? sized).Diagnostics.LastOrDefault(each => each.Severity == Severity.Error)?.Message ?? "it reports no size"}";
        }
        else if (
            rated.Get($"{unit.Name}.{target.Key}") is var back
            && Math.Abs(back.Number - target.Value.Number) > 1e-3 * target.Value.Number
        )
        {
            yield return $"sized for {target.Key} = {target.Value.Format()} and rated at that {size!.Key}, it gives {back.Format()}";
        }
    }

    private static double Moved(Cell cell, double factor)
    {
        double own = cell.Known!.Value;
        double moved = own * (cell.Measure == Measure.Temperature ? Math.Pow(factor, 0.1) : factor);
        return cell.Bounds.Contains(moved)
            ? moved
            : (own + Math.Clamp(moved, cell.Bounds.Minimum, cell.Bounds.Maximum)) / 2;
    }

    private static Outcome Solve(Workspace workspace, Change? change) =>
        OutcomeOf(workspace, Changed(workspace, change).Solve());

    // In pairs, so that a design which is refused sends only one other back to be solved alone.
    private static Outcome[] SolveInLanes(Blueprint blueprint, Change?[] changes)
    {
        Lockstep lockstep = new(blueprint);
        List<Outcome> outcomes = [];
        foreach (Change?[] group in changes.Chunk(Math.Min(2, lockstep.Width)))
        {
            Workspace[] designs = Array.ConvertAll(group, change =>
                Changed(new(blueprint, wantsDetail: false), change)
            );
            Failure?[] failures = new Failure?[group.Length];
            lockstep.Solve(designs, failures);
            outcomes.AddRange(designs.Zip(failures, OutcomeOf));
        }

        return [.. outcomes];
    }

    private static Workspace Changed(Workspace workspace, Change? change)
    {
        workspace.ClearOverrides();
        if (change is not null)
        {
            workspace.Override(change.Cell, change.Value);
        }

        return workspace;
    }

    private static Outcome OutcomeOf(Workspace workspace, Failure? failure)
    {
        if (failure is not null)
        {
            return new(failure, [], []);
        }

        List<Diagnostic> notices = [];
        workspace.Review(notices);
        return new(
            null,
            [.. workspace.State.Values],
            [.. notices.Where(notice => notice.Severity == Severity.Warning).Select(notice => notice.Message)]
        );
    }

    private sealed record Change(Cell Cell, double Value);

    private sealed record Outcome(Failure? Failure, double[] Values, string[] Warnings)
    {
        public bool Matches(Outcome other) =>
            Failure?.Message == other.Failure?.Message
            && Values.SequenceEqual(other.Values)
            && Warnings.SequenceEqual(other.Warnings);
    }
}
