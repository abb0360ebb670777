using ReactorFramework.Diagnostics;
using ReactorFramework.Documents;
using ReactorFramework.Planning;

namespace ReactorFramework.Studies;

/// <summary>Every combination of the values under <c>sweep.vary</c>; the last input varies fastest.</summary>
public sealed class Sweep : Study, IStudy<SweepResult>
{
    private const int MostPlans = 4096;
    private const int MostCellsInMemory = 200_000_000;

    private readonly SweepAxis[] axes;
    private readonly Variant[] variants;
    private readonly string[][] labels;

    private Sweep(SweepAxis[] axes, Variant[] variants, List<Diagnostic> diagnostics)
        : base(variants[0].Plan)
    {
        this.axes = axes;
        this.variants = variants;
        Diagnostics = diagnostics;
        Files = [.. variants.SelectMany(variant => variant.Plan.Files).Distinct()];
        labels = Array.ConvertAll(axes, axis => axis.Items.Select(SweepAxis.Label).ToArray());
        Count = axes.Aggregate(1L, (product, axis) => product * axis.Count);
        Columns =
        [
            .. axes.Select(
                (axis, i) =>
                    new StudyColumn(axis.Path.Text, variants[0].Cells[i]?.Measure ?? Measure.Number, !axis.IsNumeric)
            ),
            .. variants[0].Outputs.Select(DesignSolver.Column),
        ];
    }

    public override long Count { get; }
    public override IReadOnlyList<StudyColumn> Columns { get; }
    public override int InputCount => axes.Length;

    /// <summary>How many values each varied input takes.</summary>
    public IReadOnlyList<long> Shape => Array.ConvertAll(axes, axis => axis.Count);

    /// <exception cref="FlowsheetException">The flowsheet or its sweep has errors.</exception>
    public static Sweep Read(ReactorHost host, Flowsheet flowsheet)
    {
        DiagnosticBag errors = flowsheet.Bag();
        MapReader keys = Open(
            flowsheet,
            "sweep",
            "{vary: {feed.temperature: [500 K, 550 K]}, record: [pbr.length]}",
            errors
        );
        Entry? vary = keys.Require("vary", "the inputs and their values"),
            record = keys.Require("record", "the results to keep");
        SweepAxis[] axes = [.. Varied(vary, errors).Select(entry => SweepAxis.Read(entry, errors)).OfType<SweepAxis>()];
        keys.Finish();
        CheckSize(axes, vary, errors);

        Variant[] variants =
        [
            .. Combinations(flowsheet, axes)
                .Select(each => Variant.Bind(PlanOrThrow(host, each, errors), axes, record, errors)),
        ];
        Cell?[] cells = variants[0].Cells;
        for (int i = 0; i < axes.Length; i++)
        {
            if (cells[i] is { } cell)
            {
                axes[i].Bind(cell.Measure, errors);
                if (Array.IndexOf(cells, cell) < i)
                {
                    errors.Error(axes[i].Path.Place, $"{cell.Path} is varied twice");
                }
            }
        }

        bool recordsAlike = Array.TrueForAll(variants, variant => variant.Headers.SequenceEqual(variants[0].Headers));
        if (errors.ErrorCount == 0 && !recordsAlike)
        {
            errors.Error(record!.Key.Place, "a recorded path does not measure the same thing under every choice");
        }

        errors.ThrowIfErrors();
        return new(axes, variants, [.. variants.SelectMany(variant => variant.Plan.Diagnostics).Distinct()]);
    }

    /// <summary>Solves every design and keeps the rows. To handle them as they come, in constant memory, use <see cref="Study.Run"/>.</summary>
    /// <exception cref="InvalidOperationException">There are too many rows to keep.</exception>
    public SweepResult Solve(StudyOptions? options = null)
    {
        if (Count * Columns.Count > MostCellsInMemory)
        {
            throw new InvalidOperationException("The sweep has too many rows to keep in memory; use Run.");
        }

        StudyBatch all = new(0, (int)Count, Columns.Count);
        RunAll(all.Insert, options);
        return new(Columns, all);
    }

    internal override Action<StudyBatch> NewSolver()
    {
        DesignSolver?[] solvers = new DesignSolver[variants.Length];
        return batch =>
        {
            for (int row = 0; row < batch.Count; row++)
            {
                int chosen = SetInputs(batch, row);
                Variant variant = variants[chosen];
                DesignSolver solver = solvers[chosen] ??= new(variant.Plan, variant.Outputs, axes.Length);
                Solving.Workspace workspace = solver.Add(batch, row);
                for (int i = 0; i < axes.Length; i++)
                {
                    if (variant.Cells[i] is { } cell)
                    {
                        workspace.Override(cell, batch.Number(row, i));
                    }
                }
            }

            foreach (DesignSolver? solver in solvers)
            {
                solver?.Finish(batch);
            }
        };
    }

    private static void CheckSize(SweepAxis[] axes, Entry? vary, DiagnosticBag errors)
    {
        double rows = 1;
        double plans = 1;
        foreach (SweepAxis axis in axes)
        {
            rows *= axis.Count;
            plans *= axis.IsNumeric ? 1 : axis.Count;
        }

        if (rows > MaxRows)
        {
            throw errors.Fatal(vary!.Key.Place, "the sweep has more than the limit of 100,000,000 rows");
        }

        if (plans > MostPlans)
        {
            throw errors.Fatal(
                vary!.Key.Place,
                $"the sweep has more than the limit of {MostPlans} combinations of choices that are not numbers"
            );
        }
    }

    // A flowsheet for each combination of choices. The numbers go in last, since a choice may bring the key that they set.
    private static List<Flowsheet> Combinations(Flowsheet flowsheet, SweepAxis[] axes)
    {
        List<Flowsheet> combinations = [flowsheet];
        foreach (SweepAxis axis in axes.Where(axis => !axis.IsNumeric))
        {
            combinations = [.. combinations.SelectMany(each => axis.Items.Select(item => each.With(axis.Path, item)))];
        }

        foreach (SweepAxis axis in axes.Where(axis => axis.IsNumeric))
        {
            combinations = combinations.ConvertAll(each => WithNumber(each, axis.Path, axis.Example));
        }

        return combinations;
    }

    /// <summary>Writes a row's inputs, which are the digits of its index with each axis's count as the base.</summary>
    /// <returns>The index of the row's variant.</returns>
    private int SetInputs(StudyBatch batch, int row)
    {
        long rest = batch.First + row;
        int variant = 0;
        int stride = 1;
        for (int i = axes.Length - 1; i >= 0; i--)
        {
            (rest, long position) = Math.DivRem(rest, axes[i].Count);
            if (axes[i].IsNumeric)
            {
                batch.Set(row, i, axes[i].Number(position));
            }
            else
            {
                batch.Set(row, i, labels[i][position]);
                variant += stride * (int)position;
                stride *= (int)axes[i].Count;
            }
        }

        return variant;
    }

    /// <summary>The plan for one combination of choices, with the cell of each numeric axis.</summary>
    private sealed record Variant(Plan Plan, Cell?[] Cells, Output[] Outputs)
    {
        public IEnumerable<string> Headers => Outputs.Select(output => DesignSolver.Column(output).Header);

        public static Variant Bind(Plan plan, SweepAxis[] axes, Entry? record, DiagnosticBag errors) =>
            new(
                plan,
                Array.ConvertAll(axes, axis => axis.IsNumeric ? plan.Blueprint.Adjustable(axis.Path, errors) : null),
                DesignSolver.ReadRecord(record, plan, errors)
            );
    }
}
