using ReactorFramework.Planning;

namespace ReactorFramework.Solving;

/// <summary>One thread's means of solving a plan again and again. No solve depends on an earlier one.</summary>
internal sealed class Workspace
{
    private readonly double[] start;
    private readonly bool[] overridden;
    private readonly List<Cell> overrides = [];
    private int solves;

    public Workspace(Blueprint blueprint, bool wantsDetail)
    {
        (Blueprint, WantsDetail, State) = (blueprint, wantsDetail, blueprint.Initial.Copy());
        (start, SpeciesBuiltFrom, overridden) = ([.. State.Values], [.. State.Values], new bool[State.Values.Length]);
        Units = Array.ConvertAll(blueprint.Units, unit => new UnitRun(unit, this));

        // An expression's value is unknown until its step has run, whatever it came to with the file's own numbers.
        foreach (Cell cell in blueprint.Draft.Cells.All)
        {
            Restore(cell);
        }
    }

    public Blueprint Blueprint { get; }
    public bool WantsDetail { get; }

    /// <summary>False during trial passes, whose profiles and notes nobody reads.</summary>
    public bool WantsDetailNow
    {
        get => field && WantsDetail;
        set;
    }

    /// <summary>How loops are to be solved; null unless a specification is trying values.</summary>
    public SpecTrial? Trial { get; set; }

    public SolveState State { get; }
    public UnitRun[] Units { get; }
    public CancellationToken Cancellation { get; set; }
    public IProgress<SolveProgress>? Progress { get; set; }

    /// <summary>The values from which <see cref="SolveState.Species"/> was last built.</summary>
    public double[] SpeciesBuiltFrom { get; }

    /// <summary>What loops and specifications have to say of the last solve.</summary>
    public List<Diagnostic> Notices { get; } = [];

    public List<LoopReport> Loops { get; } = [];

    /// <summary>Gives an input another value for the solves that follow.</summary>
    public void Override(Cell cell, double value)
    {
        start[cell.Index] = value;
        if (!overridden[cell.Index])
        {
            overridden[cell.Index] = true;
            overrides.Add(cell);
        }
    }

    public bool IsOverridden(Cell cell) => overridden[cell.Index];

    public void ClearOverrides()
    {
        overrides.ForEach(Restore);
        overrides.Clear();
    }

    /// <summary>Solves the flowsheet with its specifications; null on success.</summary>
    public Failure? Solve()
    {
        BeginSolve();
        return Blueprint.Specs.Count == 0 ? SolveAsGiven() : new SpecSolver(this).Solve();
    }

    /// <summary>Runs every step once, with the inputs as they stand.</summary>
    public Failure? SolveAsGiven()
    {
        Failure? failure = BeginPass();
        for (int i = 0; failure is null && i < Blueprint.Steps.Length; i++)
        {
            failure = Blueprint.Steps[i].Execute(this);
        }

        return failure;
    }

    /// <summary>Forgets how the last solve went.</summary>
    public void BeginSolve()
    {
        solves = 0;
        Trial = null;
        WantsDetailNow = true;
    }

    /// <summary>Sets the state to the inputs as they stand, before any step has run; null unless one is out of bounds.</summary>
    public Failure? BeginPass()
    {
        start.CopyTo(State.Values, 0);
        Array.Clear(State.Streams);
        Notices.Clear();
        Loops.Clear();
        foreach (Cell cell in overrides)
        {
            if (!cell.Bounds.Contains(start[cell.Index]))
            {
                return new(
                    SolveStatus.InvalidInput,
                    null,
                    Literal.OutOfBounds(cell.Path, start[cell.Index], cell.Measure, cell.Bounds),
                    cell.Place
                );
            }
        }

        return null;
    }

    public void Solved(UnitPlan unit)
    {
        Cancellation.ThrowIfCancellationRequested();
        Progress?.Report(new(unit.Name, ++solves));
    }

    /// <summary>Adds the warnings and notes of a converged solve.</summary>
    public void Review(List<Diagnostic> into)
    {
        into.AddRange(Notices);
        foreach (UnitRun unit in Units)
        {
            unit.Review(into);
        }

        new StreamReview(this, into).Run();
    }

    private void Restore(Cell cell) =>
        (start[cell.Index], overridden[cell.Index]) = (
            cell.Producer is null ? Blueprint.Initial.Values[cell.Index] : double.NaN,
            false
        );
}
