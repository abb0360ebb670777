using ReactorFramework.Documents;
using ReactorFramework.Planning;

namespace ReactorFramework.Solving;

/// <summary>
/// The lists of a solution's every input and result. They cost more than an easy solve, and a program that asks for a few values
/// never reads them, so they are made at their first use. That calls no plugin.
/// </summary>
internal static class LateReports
{
    /// <param name="runs">The units. What only their workspace holds is taken now.</param>
    /// <param name="state">The solution's own copy.</param>
    /// <param name="draft">The flowsheet.</param>
    public static Lazy<IReadOnlyList<UnitReport>> Units(List<UnitRun> runs, SolveState state, Draft draft)
    {
        List<Kept> kept = runs.ConvertAll(run => new Kept(run.Plan, run.Models, run.Profiles));
        return new(() => kept.ConvertAll(unit => Report(unit, state, draft)));
    }

    public static Lazy<IReadOnlyList<NamedValue>> Parameters(SolveState state, Draft draft) =>
        new(() =>
            [
                .. draft
                    .Cells.All.Where(cell => IsParameter(cell, draft))
                    .Select(cell => Input(cell.Path, cell, "", state)),
            ]
        );

    private static bool IsParameter(Cell cell, Draft draft) =>
        draft.Cells.Find(cell.Path) == cell
        && (
            Names.Sections.Contains(cell.Path.Split('.', '[')[0])
            || cell.Path.StartsWith("properties.pairs[", StringComparison.Ordinal)
        );

    private static UnitReport Report(Kept kept, SolveState state, Draft draft)
    {
        UnitPlan unit = kept.Unit;
        return new(unit.Name, unit.Declaration, unit.Type.Plugin)
        {
            Inputs = [.. Inputs(unit.Inputs, unit, state)],
            Results = [.. unit.Declaration.Results.SelectMany(result => Results(result, unit, state, draft))],
            Omitted =
            [
                .. unit
                    .Declaration.Results.Select(result =>
                        state.Omissions[unit.FirstResult + result.Index] is { } missing
                            ? new OmittedResult(result.Key, missing)
                            : null
                    )
                    .OfType<OmittedResult>(),
            ],
            Models = kept.Models,
            Profiles = kept.Profiles,
            Inlets = unit.Receives.ConvertAll(stream => stream.Name),
            Outlets = [.. unit.AllOutlets.Select(stream => stream.Name)],
            References = References(unit),
        };
    }

    private static List<string> References(UnitPlan unit)
    {
        List<Step> reached = [unit];
        for (int i = 0; i < reached.Count; i++)
        {
            reached.AddRange(i == 0 || reached[i] is CellStep ? reached[i].Needs.Except(reached).ToList() : []);
        }

        return [.. reached.Skip(1).OfType<UnitPlan>().Select(other => other.Name)];
    }

    private static IEnumerable<NamedValue> Inputs(BoundInputs inputs, UnitPlan unit, SolveState state) =>
        inputs.Declaration.Inputs.SelectMany(input =>
        {
            NamedValue Number(Cell cell) => Input(cell.Path[(unit.Name.Length + 1)..], cell, input.Meaning, state);
            NamedValue Word(string text) =>
                new($"{inputs.Path}.{input.Key}"[(unit.Name.Length + 1)..], new(text), input.Meaning)
                {
                    Written = inputs.Given[input.Index] is null ? null : text,
                };
            return inputs.Values[input.Index] switch
            {
                Cell cell => [Number(cell)],
                BoundMap map => map.Cells.Select(Number),
                string text => [Word(text)],
                FormulaPlan formula =>
                [
                    Word(formula.Text),
                    .. formula.Constants.Intersect(formula.Cells).Select(Number),
                ],
                int[] species => [Word(string.Join(", ", species.Select(index => state.Species[index].Name)))],
                SlotPlan { Keyword: { } keyword } => [Word(keyword)],
                SlotPlan { Value: { } cell } => [Number(cell)],
                SlotPlan { Parameters: { } parameters } => Inputs(parameters, unit, state),
                null when input is ReactionsInput && unit.Reactions.Count > 0 =>
                [
                    Word(string.Join(", ", unit.Reactions.Select(reaction => reaction.Name))),
                ],
                _ => [],
            };
        });

    private static NamedValue Input(string key, Cell cell, string meaning, SolveState state) =>
        new(
            key,
            double.IsNaN(cell.Read(state)) ? new(cell.Source?.Text ?? "") : new(cell.Read(state), cell.Measure),
            meaning
        )
        {
            Written = cell.Source?.Text,
        };

    private static IEnumerable<NamedValue> Results(Result result, UnitPlan unit, SolveState state, Draft draft)
    {
        int start = unit.ResultStarts[result.Index];
        IEnumerable<NamedValue> values = result switch
        {
            NumberResult => [new(result.Key, new(state.Values[start], unit.MeasureOf(result, 0)!))],
            IndexedResult indexed => unit.EntryNames(indexed, draft.Species)
                .Select(
                    (name, i) =>
                        new NamedValue(
                            ResultSymbol.EntryPath(result.Key, indexed, name),
                            new(state.Values[start + i], unit.MeasureOf(result, i)!)
                        )
                ),
            _ => state.Texts[unit.FirstResult + result.Index] is { } text ? [new(result.Key, new(text))] : [],
        };
        return values
            .Where(value => value.Value.Text is not null || !double.IsNaN(value.Value.Number))
            .Select(value => value with { Meaning = result.Meaning, IsHeadline = result.IsHeadline });
    }

    private sealed record Kept(UnitPlan Unit, IReadOnlyList<ModelReport> Models, IReadOnlyList<Profile> Profiles);
}
