namespace ReactorFramework.Studies;

/// <summary>A seeded sample of the inputs under <c>uncertainty.vary</c>. After the recorded columns comes one for each limit, with 1 where it is met.</summary>
public sealed class Uncertainty : Study, IStudy<UncertaintySummary>
{
    internal Uncertainty(UncertaintyPlan section)
        : base(section.Plan)
    {
        Section = section;
        Diagnostics = section.Diagnostics;
        Columns =
        [
            .. section.Sources.Select(source => source.Column),
            .. section.Outputs.Select(DesignSolver.Column),
            .. section.Plan.Blueprint.Limits.Select(limit => new StudyColumn(limit.Text, Measure.Number)),
        ];
    }

    public override long Count => Section.Samples;
    public override IReadOnlyList<StudyColumn> Columns { get; }
    public override int InputCount => Section.Sources.Length;

    internal UncertaintyPlan Section { get; }

    /// <exception cref="FlowsheetException">The flowsheet or its study has errors.</exception>
    public static Uncertainty Read(ReactorHost host, Flowsheet flowsheet) =>
        new(UncertaintyPlan.Read(host, flowsheet, solveFirst: true));

    /// <summary>The same as <see cref="Solve"/>.</summary>
    public UncertaintySummary Summarise(int threads = 0, CancellationToken cancellation = default) =>
        Solve(new() { Threads = threads, Cancellation = cancellation });

    /// <summary>Runs every sample, keeping only the statistics.</summary>
    public UncertaintySummary Solve(StudyOptions? options = null)
    {
        UncertaintyTally tally = new(this);
        RunAll(tally.Add, options);
        return tally.Summary();
    }

    internal override Action<StudyBatch> NewSolver()
    {
        DesignSolver solver = new(Plan, Section.Outputs, InputCount, recordsLimits: true);
        double[] shares = new double[InputCount];
        return batch =>
        {
            for (int row = 0; row < batch.Count; row++)
            {
                Draw(batch, row, shares, solver.Add(batch, row));
            }

            solver.Finish(batch);
        };
    }

    private void Draw(StudyBatch batch, int row, double[] shares, Solving.Workspace workspace)
    {
        for (int i = 0; i < InputCount; i++)
        {
            shares[i] = Section.Sampler.Coordinate(batch.First + row, i);
        }

        for (int i = 0; i < InputCount; i++)
        {
            UncertainSource source = Section.Sources[i];
            double value = source.DrawTogether?.Invoke(shares) ?? source.Draw(shares[i]);
            batch.Set(row, i, value);
            foreach (Planning.Cell cell in source.Cells)
            {
                workspace.Override(cell, value);
            }
        }
    }
}
