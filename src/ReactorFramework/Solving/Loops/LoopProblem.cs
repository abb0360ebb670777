using ReactorFramework.Numerics;
using ReactorFramework.Planning;

namespace ReactorFramework.Solving;

/// <summary>
/// A loop as x = g(x), where one evaluation is a pass round it. The vector holds the torn expressions, the logarithm
/// of each sized reactor's size, the position of each specification in its range, and then the torn streams.
/// </summary>
internal sealed class LoopProblem : FixedPointMap
{
    private const double MostGrowth = 1e3;

    private readonly SolveState state;
    private readonly int firstSpec;
    private readonly double[] specScales;

    // By torn expression: its size in the first pass, or its typical one if that is greater.
    private readonly double[] firstSizes;

    // By step; null for one that is not a unit.
    private readonly LastSolve?[] lastSolves;
    private Predicate<int>? held;

    public LoopProblem(Loop loop, Workspace workspace)
    {
        Loop = loop;
        Workspace = workspace;
        state = workspace.State;
        Cells = Array.FindAll(loop.TornCells, cell => !workspace.IsOverridden(cell.Cell));
        firstSpec = Cells.Length + loop.SizedUnits.Length;
        FirstStream = firstSpec + loop.Specs.Count;
        firstSizes = new double[Cells.Length];
        specScales = new double[loop.Specs.Count];
        lastSolves = Array.ConvertAll(loop.Order, step =>
            step is UnitPlan unit ? new LastSolve(unit, loop, workspace) : null
        );
    }

    public Loop Loop { get; }
    public Workspace Workspace { get; }
    public CellStep[] Cells { get; }
    public List<TornStream> Streams { get; } = [];

    /// <summary>The index of the first variable of the first torn stream.</summary>
    public int FirstStream { get; }

    /// <summary>Whether sized reactors are rated at the sizes in the vector. Otherwise each finds its own size on every pass.</summary>
    public bool IsRated { get; set; }

    /// <summary>The pressure at which recycles enter their mixers, when that is not what comes round.</summary>
    public PressureLevel? Level { get; set; }

    /// <summary>What takes the reactors' place while a start is worked out from a mass balance.</summary>
    public StandIn? StandIn { get; set; }

    /// <summary>The user's guesses, while they are imposed on their streams.</summary>
    public StreamGuesses? Guesses { get; set; }

    /// <summary>Why the last pass that failed did so.</summary>
    public Failure? LastFailure { get; private set; }

    /// <summary>How many steps the last pass got through.</summary>
    public int Reached { get; private set; }

    // The review of steady states chooses among those of rated reactors, whichever is found first. It does not among sizes.
    public override bool AcceptsAnySolution => Loop.SizedUnits.Length == 0 && Loop.Specs.Count == 0;

    public bool IsSize(int index) => index >= Cells.Length && index < firstSpec;

    public bool IsSpec(int index) => index >= firstSpec && index < FirstStream;

    public bool IsFlow(int index) => index >= FirstStream && StreamAt(index).IsFlow(index);

    /// <summary>Whether a variable is the flow of a species that the loop may make or use.</summary>
    public bool IsReacting(int index) =>
        IsFlow(index)
        && StreamAt(index).SpeciesAt(index) is >= 0 and var species
        && StreamAt(index).Feed.Reacts(species);

    public bool IsTemperature(int index) => index >= FirstStream && index == StreamAt(index).Offset;

    public bool IsPressure(int index) => index >= FirstStream && index == StreamAt(index).PressureIndex;

    public TornStream StreamAt(int index)
    {
        int position = Streams.Count - 1;
        while (Streams[position].Offset > index)
        {
            position--;
        }

        return Streams[position];
    }

    /// <summary>Does something with some variables held at their values.</summary>
    public T Holding<T>(Predicate<int> variables, Func<T> action)
    {
        Predicate<int>? before = held;
        held = before is null ? variables : index => before(index) || variables(index);
        T outcome = action();
        held = before;
        return outcome;
    }

    /// <summary>Converges it by a method, or by <see cref="PlainPasses"/> if it recycles solids.</summary>
    public Attempt Converge(Iterate start, Func<LoopProblem, Iterate, Attempt> method) =>
        Loop.RecyclesSolids ? PlainPasses.Run(this, start) : method(this, start);

    /// <summary>Goes round once with empty recycles.</summary>
    /// <param name="numbers">The variables before <see cref="FirstStream"/>.</param>
    public Iterate? FirstPass(double[] numbers)
    {
        foreach (StreamPlan stream in Loop.TornStreams)
        {
            state.Streams[stream.Index] = StreamCoordinates.Empty(stream, state.Species);
        }

        if (!Pass(numbers))
        {
            return null;
        }

        double[] g = LayOut(state);
        if (!Collect(numbers, g))
        {
            return null;
        }

        double[] x = [.. numbers, .. g[FirstStream..]];
        Streams.ForEach(stream => stream.ClearFlows(x));
        return new(x, g);
    }

    /// <summary>The point at which an earlier solve of the flowsheet ended.</summary>
    public double[] PointOf(SolveState solved)
    {
        double[] x = LayOut(solved);
        for (int i = 0; i < Cells.Length; i++)
        {
            x[i] = Cells[i].Cell.Read(solved);
        }

        for (int i = 0; i < Loop.SizedUnits.Length; i++)
        {
            x[Cells.Length + i] = Loop.SizedUnits[i].LogSize(solved) ?? 0;
        }

        for (int i = 0; i < Loop.Specs.Count; i++)
        {
            Spec spec = Loop.Specs[i];
            x[firstSpec + i] = spec.Range.PositionOf(spec.Range.Cell.Read(solved));
            specScales[i] = spec.Until.Scale(solved);
        }

        Streams.ForEach(stream => stream.Pack(solved.Streams[stream.Plan.Index]!, x));
        return x;
    }

    /// <summary>Switches to rating, at the sizes that the reactors found for themselves in a pass.</summary>
    public Iterate? RateAt(Iterate sized)
    {
        IsRated = true;
        return Evaluate([.. sized.X.Select((value, i) => IsSize(i) ? sized.G[i] : value)]);
    }

    public override bool IsHeld(int index) =>
        (!IsRated && IsSize(index))
        || (StandIn is not null && (index < FirstStream || IsPressure(index)))
        || held?.Invoke(index) == true;

    public override bool IsIdle(int index, Iterate at) => index >= FirstStream && StreamAt(index).IsIdle(index, at);

    public override double Scale(int index, Iterate at)
    {
        if (index >= FirstStream)
        {
            return StreamAt(index).Scale(index, at);
        }

        // An expression that grows by the same amount on every pass must never pass for converged.
        return index < Cells.Length ? Math.Min(ExpressionSize(index, at), MostGrowth * firstSizes[index]) : 1;
    }

    public override double Magnitude(int index, Iterate at) =>
        index switch
        {
            _ when index >= FirstStream => StreamAt(index).Magnitude(index, at),
            _ when index < Cells.Length => ExpressionSize(index, at),
            _ => IsSpec(index) ? 0.25 : 1,
        };

    public override double Limit(int index, double proposed, double current)
    {
        if (index >= FirstStream)
        {
            return StreamAt(index).Limit(index, proposed, current);
        }

        if (IsSize(index))
        {
            return Math.Clamp(proposed, current - 2, current + 2);
        }

        if (IsSpec(index))
        {
            return Math.Clamp(proposed, 0, 1);
        }

        Bounds bounds = Cells[index].Cell.Bounds;
        return bounds.Contains(proposed) || bounds.IsWhole
            ? proposed
            : (current + Math.Clamp(proposed, bounds.Minimum, bounds.Maximum)) / 2;
    }

    protected override bool TryEvaluate(double[] x, double[] g)
    {
        foreach (TornStream stream in Streams)
        {
            try
            {
                state.Streams[stream.Plan.Index] = stream.Unpack(x);
            }
            catch (NoSolutionException problem)
            {
                return Fail(
                    new(SolveStatus.NoSolution, Loop, problem.Message, Loop.Place)
                    {
                        HasGivenUp = problem is NotConvergedException,
                    }
                );
            }
        }

        return Pass(x) && Collect(x, g);
    }

    // Gives each torn stream its place in the vector, and returns an empty vector. The size classes of solids may differ from start to start.
    private double[] LayOut(SolveState source)
    {
        if (Streams.Count == 0 || Loop.RecyclesSolids)
        {
            Streams.Clear();
            FreshFeed feed = new(Loop, state, source);
            foreach (StreamPlan stream in Loop.TornStreams)
            {
                Streams.Add(new(stream, source.Streams[stream.Index]!, Size, feed));
            }
        }

        return new double[Size];
    }

    private int Size => Streams.Count == 0 ? FirstStream : Streams[^1].End;

    private double ExpressionSize(int index, Iterate at) =>
        Math.Max(Math.Abs(at.X[index]), Math.Abs(at.G[index])) + 1e-6 * Cells[index].Cell.Measure.Typical;

    private bool Pass(double[] x)
    {
        Apply(x);
        for (Reached = 0; Reached < Loop.Order.Length; Reached++)
        {
            Step step = Loop.Order[Reached];
            if ((Execute(step, lastSolves[Reached]) ?? Guesses?.Impose(step, state)) is { } stop)
            {
                return Fail(stop);
            }
        }

        return true;
    }

    private Failure? Execute(Step step, LastSolve? last)
    {
        if (StandIn is not null)
        {
            last?.Forget();
            return StandIn.Execute(step, Workspace);
        }

        return last is null ? step.Execute(Workspace) : last.Execute();
    }

    private void Apply(double[] x)
    {
        for (int i = 0; i < Cells.Length; i++)
        {
            state.Values[Cells[i].Cell.Index] = x[i];
        }

        for (int i = 0; i < Loop.SizedUnits.Length; i++)
        {
            SizedUnit sized = Loop.SizedUnits[i];
            Workspace.Units[sized.Unit.Index].Rating = IsRated
                ? new(sized.SizeKey, Math.Exp(x[Cells.Length + i]), sized.TargetKey)
                : null;
        }

        for (int i = 0; i < Loop.Specs.Count; i++)
        {
            InputRange range = Loop.Specs[i].Range;
            state.Values[range.Cell.Index] = range.At(x[firstSpec + i]);
        }
    }

    private bool Collect(double[] x, double[] g)
    {
        for (int i = 0; i < FirstStream; i++)
        {
            try
            {
                g[i] = StandIn is null ? Image(i, x[i]) : x[i];
            }
            catch (InvalidInputException problem)
            {
                Step reader = i < Cells.Length ? Cells[i] : Loop;
                return Fail(
                    new(SolveStatus.InvalidInput, reader, problem.Message, reader.Place) { Exception = problem }
                );
            }

            if (!double.IsFinite(g[i]) && i < Cells.Length)
            {
                return Fail(Cells[i].Execute(Workspace)!);
            }

            if (i < Cells.Length && firstSizes[i] == 0 && StandIn is null)
            {
                firstSizes[i] = Math.Max(Math.Abs(g[i]), Cells[i].Cell.Measure.Typical);
            }
        }

        foreach (TornStream stream in Streams)
        {
            if (!stream.Pack(state.Streams[stream.Plan.Index]!, g))
            {
                return Fail(
                    Failure.GaveUp(stream.Plan.Producer, "the size classes of its solids change from pass to pass")
                );
            }
        }

        Level?.Impose(g);
        return true;
    }

    // An expression may stray outside its bounds on the way, so it is evaluated here without them.
    private double Image(int index, double x)
    {
        if (index < Cells.Length)
        {
            return Cells[index].Value(state);
        }

        if (IsSpec(index))
        {
            (double left, double right) = Loop.Specs[index - firstSpec].Until.Sides(state);
            return x + (left - right) / specScales[index - firstSpec];
        }

        SizedUnit sized = Loop.SizedUnits[index - Cells.Length];
        return IsRated ? x + sized.Shortfall(state) : sized.LogSize(state) ?? x;
    }

    private bool Fail(Failure failure)
    {
        LastFailure = failure;
        return false;
    }
}
