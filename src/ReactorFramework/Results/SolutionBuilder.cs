using ReactorFramework.Planning;

namespace ReactorFramework.Solving;

/// <summary>Copies what a workspace holds into a <see cref="Solution"/> that outlives it.</summary>
internal static class SolutionBuilder
{
    public static Solution Build(Plan plan, Workspace workspace, Failure? failure)
    {
        Blueprint blueprint = plan.Blueprint;
        List<Diagnostic> diagnostics = [.. blueprint.Diagnostics];
        List<ConditionReport> limits = [];
        if ((failure ?? Judge(blueprint.Limits, workspace.State, limits)) is { } stop)
        {
            return new(plan, stop.Status, [.. diagnostics, stop.ToDiagnostic()], null);
        }

        SolveState state = workspace.State.Copy();
        workspace.Review(diagnostics);
        diagnostics.AddRange(
            limits
                .Select(
                    (limit, i) =>
                        limit.Holds
                            ? null
                            : new Diagnostic(Severity.Error, NotMet(limit), blueprint.Limits[i].Place.ToPosition())
                )
                .OfType<Diagnostic>()
        );
        List<UnitPlan> units =
        [
            .. blueprint.Steps.SelectMany(step => (step as Loop)?.Order ?? [step]).OfType<UnitPlan>(),
        ];
        Draft draft = blueprint.Draft;
        return new(
            plan,
            limits.TrueForAll(limit => limit.Holds) ? SolveStatus.Solved : SolveStatus.LimitNotMet,
            diagnostics,
            state
        )
        {
            LateUnits = LateReports.Units(units.ConvertAll(unit => workspace.Units[unit.Index]), state, draft),
            Streams =
            [
                .. draft
                    .Feeds.Values.Select(feed => feed.Stream)
                    .Concat(units.SelectMany(unit => unit.AllOutlets))
                    .Select(stream => Report(stream, state)),
            ],
            LateParameters = LateReports.Parameters(state, draft),
            Reactions =
            [
                .. draft.Reactions.Values.Select(reaction => new ReactionReport(reaction.Reaction!, reaction.RateText)),
            ],
            Limits = limits,
            Specs =
            [
                .. blueprint.Specs.Select(spec => new SpecReport(
                    spec.Range.Cell.Path,
                    new(spec.Range.Cell.Read(state), spec.Range.Cell.Measure),
                    spec.Until.Text
                )),
            ],
            Loops = [.. workspace.Loops],
        };
    }

    /// <summary>Evaluates conditions into reports; a failure if one of them cannot be.</summary>
    private static Failure? Judge(IReadOnlyList<Condition> conditions, SolveState state, List<ConditionReport> into)
    {
        for (int i = 0; i < conditions.Count; i++)
        {
            Condition condition = conditions[i];
            try
            {
                (double left, double right) = condition.Sides(state);
                into.Add(condition.Report(left, right));
            }
            catch (InvalidInputException problem)
            {
                return new(SolveStatus.InvalidInput, null, problem.Message, condition.Place) { Exception = problem };
            }
        }

        return null;
    }

    public static string NotMet(ConditionReport limit) =>
        $"the limit '{limit.Text}' is not met: {limit.Left.Format()} against {limit.Right.Format()}";

    private static StreamReport Report(StreamPlan plan, SolveState state)
    {
        ProcessStream stream = state.Streams[plan.Index]!;
        return new(plan.Name, stream, (plan.Producer as UnitPlan)?.Name, plan.Consumer?.Name, StreamTable.Of(stream));
    }
}
