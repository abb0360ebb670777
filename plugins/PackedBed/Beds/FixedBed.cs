using ReactorFramework.Numerics;
using ReactorFramework.PackedBed.Reporting;

namespace ReactorFramework.PackedBed.Beds;

/// <summary>A bed's working memory, and the march along it in plug flow.</summary>
internal sealed class FixedBed
{
    private const double Tolerance = 1e-6;
    private const double FineTolerance = 1e-7;
    private const double RoughTolerance = 1e-4;
    private const double Uncontrolled = 1e100;
    private const int PathPointsPerStep = 4;

    private readonly OdeIntegrator integrator;

    private readonly double[] state;
    private readonly Crossing goal = new();
    private readonly Crossing exhaustion = new();

    // Of the march in hand.
    private CancellationToken cancellation;
    private double origin;
    private double destination;
    private bool keepsPath;
    private bool stopsAtTarget;

    private FixedBed(IUnitContext unit)
    {
        Unit = unit;
        Point = new(unit);
        Flow = new(Point);

        Profile = new(Flow);
        state = new double[Flow.Size];
        integrator = new(Flow.Size);
    }

    public IUnitContext Unit { get; private set; }
    public FixedBedKeys Keys { get; private set; } = null!;
    public BedPoint Point { get; }
    public PlugFlow Flow { get; }
    public ReactionNetwork Network => Point.Network;
    public FluidStream Feed => Point.Feed;
    public RateProbe Probe => field ??= new(this);

    /// <summary>Working memory for marching this bed beside those of other designs.</summary>
    public BedLanes InLanes => field ??= new(this);

    /// <summary>The latest solution.</summary>
    public AxialProfile Profile { get; }

    /// <summary>The conversion that the bed is sized for, if it is.</summary>
    public MapEntry? Target { get; private set; }

    /// <summary>The species that yields and criteria are based on; -1 when no reactant is fed.</summary>
    public int KeyReactant { get; private set; }

    /// <summary>A limit on the steps of a march, where the balances alone would not show the need. Each solve starts with none.</summary>
    public double LongestStep { get; set; }

    /// <summary>For a march that is stepped from outside.</summary>
    public OdeIntegrator Integrator => integrator;

    /// <summary>The report will read the whole path.</summary>
    public bool NeedsPath => Unit.WantsDetail || Point.Pellet is not null || Feed.FollowsPackage;

    /// <summary>The unit's bed, ready for this solve.</summary>
    /// <param name="unit">The unit.</param>
    /// <param name="keys">Its keys.</param>
    /// <param name="width">The distance between the walls that the packing feels.</param>
    public static FixedBed For(IUnitContext unit, FixedBedKeys keys, double width)
    {
        FixedBed bed = unit.Scratch(static unit => new FixedBed(unit));
        bed.Unit = unit;
        bed.LongestStep = double.PositiveInfinity;
        bed.Flow.Activity = null;
        bed.Flow.Preheat = 0;
        bed.Point.Start(unit, keys, width);
        bed.Keys = keys;
        bed.Target = bed.Feed.IsEmpty ? null : keys.Conversion.ReadTarget(unit, bed.Feed.Flows);
        bed.KeyReactant = keys.Conversion.FindKeyReactant(unit, bed.Feed.Flows);
        return bed;
    }

    /// <summary>Marches from the feed to a length.</summary>
    /// <param name="length">Where to stop.</param>
    /// <param name="keepPath">Whether to keep the points between the extremes.</param>
    /// <param name="stopAtTarget">Whether to stop sooner, at <see cref="Target"/>.</param>
    public AxialProfile March(double length, bool keepPath, bool stopAtTarget = false)
    {
        Flow.Enter(state);
        return March(state, length, keepPath, stopAtTarget);
    }

    /// <summary>Marches from any state, at any position.</summary>
    public AxialProfile March(
        ReadOnlySpan<double> start,
        double length,
        bool keepPath,
        bool stopAtTarget = false,
        double from = 0
    )
    {
        BeginMarch(start, length, keepPath, stopAtTarget, from);
        bool goesOn;
        do
        {
            goesOn = TakeStep(integrator.Step(NextEnd()));
        } while (goesOn);
        return Profile;
    }

    /// <summary>Begins a march from the feed, for the caller to step the <see cref="Integrator"/> and to call <see cref="TakeStep"/>.</summary>
    public void BeginMarch(double length, bool keepPath, bool stopAtTarget)
    {
        Flow.Enter(state);
        BeginMarch(state, length, keepPath, stopAtTarget, from: 0);
    }

    /// <summary>The end that the march's next step goes towards.</summary>
    public double NextEnd()
    {
        cancellation.ThrowIfCancellationRequested();
        return NextStop(origin, integrator.X, destination);
    }

    /// <summary>Adds the step that has ended to the profile; false if the march ends in it.</summary>
    public bool TakeStep(OdeStatus status)
    {
        EndReason? endReason = FindEnd(status, out double reached);

        // The stiff method takes differences of the rates.
        Point.Pellet?.MayBeRough = endReason is null && !integrator.IsStiff;
        if (integrator.TryFindPeak(Flow.TemperatureIndex, out double peak, out _) && peak <= reached)
        {
            integrator.Interpolate(peak, state);
            Profile.Visit(peak, state, []);
        }

        for (int part = 1; keepsPath && part <= PathPointsPerStep; part++)
        {
            double x =
                part == PathPointsPerStep
                    ? reached
                    : double.Lerp(integrator.PreviousX, reached, (double)part / PathPointsPerStep);
            integrator.Interpolate(x, state);
            Profile.Extend(x, state);
        }

        if (endReason is null)
        {
            Profile.Visit(reached, integrator.State, integrator.Slope);
            return true;
        }

        integrator.Interpolate(reached, state);
        Profile.Visit(reached, state, reached == integrator.X ? integrator.Slope : []);
        Profile.EndReason = endReason.Value;
        Profile.End.Set(reached, state);
        return false;
    }

    /// <summary>
    /// The hottest temperature behind the present wall, which is to be like that of the last march. It ends once the bed is cooling
    /// beyond the last place where that march warmed. The profile stays as it is.
    /// </summary>
    /// <param name="isRough">Whether a few digits will do.</param>
    /// <param name="enough">A temperature at which to stop sooner.</param>
    public double FindPeak(bool isRough = false, double enough = double.PositiveInfinity)
    {
        int index = Flow.TemperatureIndex;
        double length = Profile.End.Position;
        Flow.Enter(state);
        SetTolerances(state);
        if (isRough)
        {
            integrator.RelativeTolerance = RoughTolerance;
            integrator.AbsoluteTolerance[Flow.HeatIndex] = Uncontrolled;
        }

        Point.Pellet?.MayBeRough = true;
        integrator.Start(Flow, 0, state);
        double hottest = state[index];
        bool goesOn = length > 0;
        while (
            goesOn && integrator.Step(NextStop(0, integrator.X, length)) is OdeStatus.Stepped or OdeStatus.ReachedEnd
        )
        {
            Unit.Cancellation.ThrowIfCancellationRequested();
            Point.Pellet?.MayBeRough = !integrator.IsStiff;
            integrator.TryFindPeak(index, out _, out double highest);
            hottest = Math.Max(hottest, highest);
            bool isPast = integrator.X > Profile.LastRise && integrator.Slope[index] < 0;
            bool hasEnded = integrator.X == length || integrator.State[Flow.LossIndex] >= Flow.LossLimit;
            goesOn = !isPast && !hasEnded && hottest <= enough;
        }

        Point.Pellet?.MayBeRough = false;
        return hottest;
    }

    /// <summary>How far the next step of a march may go. The limit grows with the distance, since a search has no set end.</summary>
    public double NextStop(double from, double reached, double end)
    {
        double longest = double.MaxNative(LongestStep, 0.02 * (reached - from));
        return reached + 1.05 * longest < end ? reached + longest : end;
    }

    /// <summary>Moves <see cref="Point"/> to a station.</summary>
    public BedPoint At(ProfilePoint station)
    {
        Flow.Locate(station.Position, station.State);
        return Point;
    }

    private void BeginMarch(ReadOnlySpan<double> start, double length, bool keepPath, bool stopAtTarget, double from)
    {
        cancellation = Unit.Cancellation;
        origin = from;
        destination = length;
        keepsPath = keepPath;
        stopsAtTarget = stopAtTarget;
        Start(from, start);
        if (keepPath)
        {
            Profile.Extend(from, start);
        }
    }

    private void SetTolerances(ReadOnlySpan<double> start)
    {
        // A fed reactant is followed far below the floor of the rate laws, so that a trace at the outlet keeps its digits.
        Span<double> absolute = integrator.AbsoluteTolerance;
        double floor = Network.Kinetics.Floor * Feed.VolumeFlow;
        for (int k = 0; k < Flow.TemperatureIndex; k++)
        {
            absolute[k] = floor * (start[k] > 0 ? 1e-4 : 0.1);
        }

        absolute[Flow.TemperatureIndex] = 1e-9;
        absolute[Flow.LossIndex] = 1e-10 * Flow.LossLimit;
        absolute[Flow.HeatIndex] = Uncontrolled; // It follows from the other states.
        absolute[Flow.CoolantIndex] = 1e-9;
        if (Flow.Wall.Flux is not null)
        {
            absolute[Flow.HeatIndex] = 1e-5 * Feed.CapacityRate(Feed.Temperature);
        }

        // A march inside a search is made finer, since the search magnifies its error. Pellets are not smooth enough for that.
        bool isSearched = Target is not null || Flow.Wall.IsAgainstFlow || Flow.Wall.Flux is not null;
        if (Point.Pellet is { HasGradients: true })
        {
            integrator.RelativeTolerance = Tolerance;
            integrator.MaxSteps = 5000;
        }
        else
        {
            integrator.RelativeTolerance = isSearched ? FineTolerance : Tolerance;
            integrator.MaxSteps = 100_000;
        }
    }

    private void Start(double from, ReadOnlySpan<double> start)
    {
        SetTolerances(start);
        exhaustion.Component = Flow.LossIndex;
        exhaustion.Level = Flow.LossLimit;
        if (stopsAtTarget && Target is { } target)
        {
            goal.Component = Flow.IndexOf(target.Species);
            goal.Level = Feed.Flows[target.Species] * (1 - target.Value);
        }

        Point.Pellet?.MayBeRough = true;
        integrator.Start(Flow, from, start);
        Profile.Begin(from, start, integrator.Slope);
    }

    private EndReason? FindEnd(OdeStatus status, out double reached)
    {
        reached = integrator.X;
        if (status is OdeStatus.StepTooSmall or OdeStatus.TooManySteps)
        {
            return EndReason.Stalled;
        }

        bool isMet = stopsAtTarget && integrator.TryLocate(goal, out reached);
        bool runsDry = integrator.State[exhaustion.Component] >= exhaustion.Level;
        if (runsDry && integrator.TryLocate(exhaustion, out double dry) && !(isMet && reached < dry))
        {
            reached = dry;
            return EndReason.PressureExhausted;
        }

        if (isMet)
        {
            return EndReason.Target;
        }

        if (reached == destination)
        {
            return EndReason.Outlet;
        }

        if (Flow.Wall.IsOutOfBounds(integrator.State[Flow.CoolantIndex]))
        {
            return EndReason.CoolantOutOfBounds;
        }

        return null;
    }

    private sealed class Crossing : IOdeEvent
    {
        public int Component { get; set; }
        public double Level { get; set; }

        public double Value(double x, ReadOnlySpan<double> y) => y[Component] - Level;
    }
}
