using ReactorFramework.Planning;

namespace ReactorFramework.Solving;

/// <summary>
/// What one unit of a loop was last solved for, and what left it. A pass that differentiates by one variable often leaves
/// a unit's inputs exactly as they were, as behind a heater, and then the unit is not solved again.
/// </summary>
internal sealed class LastSolve
{
    private readonly UnitPlan unit;
    private readonly Workspace workspace;
    private readonly Cell[] cells;
    private readonly StreamPlan[] ports;

    private readonly double[] values;
    private readonly ProcessStream?[] inlets;
    private readonly ProcessStream?[] left;
    private (SpeciesSet Species, Rating? Rating, bool WantsDetail)? setting;

    public LastSolve(UnitPlan unit, Loop loop, Workspace workspace)
    {
        this.unit = unit;
        this.workspace = workspace;
        IEnumerable<Cell> expressions = unit.Needs.OfType<CellStep>().Select(step => step.Cell);
        cells = [.. expressions, .. loop.Specs.Select(spec => spec.Range.Cell)];
        ports = [.. unit.Receives, .. unit.AllOutlets];
        values = new double[cells.Length];
        inlets = new ProcessStream?[unit.Receives.Count];
        left = new ProcessStream?[ports.Length];
    }

    private SolveState State => workspace.State;

    private (SpeciesSet, Rating?, bool) Setting =>
        (State.Species, workspace.Units[unit.Index].Rating, workspace.WantsDetailNow);

    /// <summary>Solves the unit, or puts its streams back if nothing has changed. Its results are then still in place.</summary>
    public Failure? Execute()
    {
        if (IsCurrent())
        {
            for (int i = 0; i < ports.Length; i++)
            {
                State.Streams[ports[i].Index] = left[i];
            }

            return null;
        }

        for (int i = 0; i < cells.Length; i++)
        {
            values[i] = State.Values[cells[i].Index];
        }

        Keep(inlets);
        Failure? failure = unit.Execute(workspace);
        Keep(left);
        setting = failure is null ? Setting : null;
        return failure;
    }

    /// <summary>To be called when something else has written the unit's results.</summary>
    public void Forget() => setting = null;

    private static bool AreSame(ProcessStream? one, ProcessStream? other) =>
        ReferenceEquals(one, other)
        || (one, other) switch
        {
            (GasStream a, GasStream b) => FlowAlike(a, b)
                && (a.FixedViscosity, a.FixedDiffusivity) == (b.FixedViscosity, b.FixedDiffusivity),
            (LiquidStream a, LiquidStream b) => FlowAlike(a, b)
                && a.IsDilute
                && a.Liquid == b.Liquid
                && a.VolumeFlow == b.VolumeFlow,
            _ => false,
        };

    // A stream at rest has a composition that its flows do not show.
    private static bool FlowAlike(FluidStream one, FluidStream other) =>
        !one.IsEmpty
        && one.Temperature == other.Temperature
        && one.Pressure == other.Pressure
        && one.Flows.SequenceEqual(other.Flows);

    private bool IsCurrent()
    {
        bool isCurrent = setting == Setting;
        for (int i = 0; isCurrent && i < cells.Length; i++)
        {
            isCurrent = values[i] == State.Values[cells[i].Index];
        }

        for (int i = 0; isCurrent && i < inlets.Length; i++)
        {
            isCurrent = AreSame(inlets[i], State.Streams[ports[i].Index]);
        }

        return isCurrent;
    }

    private void Keep(ProcessStream?[] streams)
    {
        for (int i = 0; i < streams.Length; i++)
        {
            streams[i] = State.Streams[ports[i].Index];
        }
    }
}
