using ReactorFramework.Diagnostics;
using ReactorFramework.Documents;

namespace ReactorFramework.Studies;

/// <summary>Many designs from one flowsheet. A row depends on its index alone, so it is the same on any number of threads or machines.</summary>
public abstract class Study
{
    public const long MaxRows = 100_000_000;

    private protected Study(Plan plan)
    {
        Plan = plan;
        Files = plan.Files;
    }

    /// <summary>The flowsheet's plan, with every varied input present.</summary>
    public Plan Plan { get; }

    /// <summary>The other files that its designs read. A sweep may vary a file's name.</summary>
    public IReadOnlyList<string> Files { get; private protected init; }

    public abstract long Count { get; }

    /// <summary>The varied inputs, then what is recorded.</summary>
    public abstract IReadOnlyList<StudyColumn> Columns { get; }

    /// <summary>How many of the columns are varied inputs.</summary>
    public abstract int InputCount { get; }

    /// <summary>The warnings and notes of the study as a whole.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; private protected init; } = [];

    /// <summary>Changes whenever the rows could: with the flowsheet's content, its data files, or the plugins. Comments and layout do not count.</summary>
    public string Fingerprint => field ??= Studies.Fingerprint.Of(Plan, Files, GetType().Name);

    /// <summary>Every error in the studies that a flowsheet defines, without running them.</summary>
    public static IReadOnlyList<Diagnostic> Check(ReactorHost host, Flowsheet flowsheet)
    {
        List<Diagnostic> errors = [];
        Try("sweep", () => Sweep.Read(host, flowsheet));
        Try("optimize", () => Optimization.Read(host, flowsheet));
        Try("uncertainty", () => new Uncertainty(UncertaintyPlan.Read(host, flowsheet, solveFirst: false)));
        Try("estimate", () => Estimation.Read(host, flowsheet));
        return [.. errors.Distinct()];

        void Try(string section, Func<object> read)
        {
            try
            {
                if (flowsheet.Root.Find(section) is not null)
                {
                    read();
                }
            }
            catch (FlowsheetException invalid)
            {
                errors.AddRange(invalid.Diagnostics.Where(diagnostic => diagnostic.Severity == Severity.Error));
            }
        }
    }

    /// <summary>Solves the designs on several threads and hands the rows over in order, one batch at a time. Memory does not grow with their number.</summary>
    /// <param name="receive">Gets each batch; never called by two threads at once.</param>
    /// <param name="rows">Which rows; all by default.</param>
    /// <param name="threads">How many threads; 0 for one on each processor.</param>
    /// <param name="cancellation">Ends the run with <see cref="OperationCanceledException"/>, once the batches under way have been handed over.</param>
    public void Run(
        Action<StudyBatch> receive,
        RowRange? rows = null,
        int threads = 0,
        CancellationToken cancellation = default
    ) => Run(batch => batch, receive, rows, threads, cancellation);

    /// <summary>The same, with work such as formatting done on the solving threads.</summary>
    internal void Run<T>(
        Func<StudyBatch, T> prepare,
        Action<T> receive,
        RowRange? rows,
        int threads,
        CancellationToken cancellation
    )
    {
        rows ??= new(0, Count);
        ArgumentOutOfRangeException.ThrowIfNegative(rows.Start);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(rows.End, Count);
        new BatchRunner<T>(this, rows, prepare, receive, cancellation).Run(
            threads > 0 ? threads : Environment.ProcessorCount
        );
    }

    /// <summary>Runs every row under a study's options.</summary>
    private protected void RunAll(Action<StudyBatch> receive, StudyOptions? options)
    {
        options ??= new();
        Run(
            batch =>
            {
                receive(batch);
                options.Progress?.Report((double)(batch.First + batch.Count) / Count);
            },
            null,
            options.Threads,
            options.Cancellation
        );
    }

    /// <summary>One thread's means of filling the rows of a batch.</summary>
    internal abstract Action<StudyBatch> NewSolver();

    /// <summary>Opens a study's section, which must be there.</summary>
    internal static MapReader Open(Flowsheet flowsheet, string section, string example, DiagnosticBag errors)
    {
        Entry entry = flowsheet.Root.Find(section)
            ?? throw errors.Fatal(
                flowsheet.Root.Place with
                {
                    Offset = -1,
                },
                $"the flowsheet has no '{section}' section, such as {section}: {example}"
            );
        return MapReader.Open(entry, $"'{section}'", errors) ?? throw new FlowsheetException(errors.Sorted());
    }

    /// <summary>The entries of <c>vary</c>, of which there must be some.</summary>
    internal static IReadOnlyList<Entry> Varied(Entry? vary, DiagnosticBag errors)
    {
        int before = errors.ErrorCount;
        IReadOnlyList<Entry> entries = vary.AsEntries(errors);
        if (vary is not null && entries.Count == 0 && errors.ErrorCount == before)
        {
            errors.Error(vary.Key.Place, "'vary' names no input");
        }

        return entries;
    }

    /// <summary>Plans a flowsheet, reporting its errors together with those found so far.</summary>
    internal static Plan PlanOrThrow(ReactorHost host, Flowsheet flowsheet, DiagnosticBag errors)
    {
        try
        {
            return host.Plan(flowsheet);
        }
        catch (FlowsheetException invalid)
        {
            invalid.Diagnostics.ToList().ForEach(errors.Add);
            throw new FlowsheetException(errors.Sorted());
        }
    }

    /// <summary>Makes sure that a varied input is a number in the flowsheet, of the same dimension as <paramref name="example"/>.</summary>
    internal static Flowsheet WithNumber(Flowsheet flowsheet, ScalarNode path, ScalarNode example) =>
        TreeEdit.Locate(flowsheet.Root, path, new()) is { } segments
        && TreeEdit.Find(flowsheet.Root, segments) is ScalarNode given
        && DimensionOf(given) is { } dimension
        && (DimensionOf(example) ?? dimension) == dimension
            ? flowsheet
            : flowsheet.With(path, example);

    private static Dimension? DimensionOf(ScalarNode value) =>
        Quantities.Quantity.LooksLike(value.Text) ? Planning.Literal.Parse(value, "", [], new())?.Dimension : null;
}
