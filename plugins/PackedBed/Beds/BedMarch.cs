using System.Runtime.CompilerServices;
using ReactorFramework.Numerics;

namespace ReactorFramework.PackedBed.Beds;

/// <summary>The march along a bed in plug flow: its tolerances, where it ends, and what it adds to the bed's profile.</summary>
internal sealed class BedMarch(FixedBed bed)
{
    private const double Tolerance = 1e-6;
    private const double FineTolerance = 1e-7;
    private const double RoughTolerance = 1e-4;
    private const double Uncontrolled = 1e100;
    private const int PathPointsPerStep = 4;

    /// <summary>The share of the loss that is left when a gas is at an eighth of its inlet pressure.</summary>
    private const double LastOfPressure = 1 / 64.0;

    private readonly OdeIntegrator integrator = new(bed.Flow.Size);
    private readonly double[] state = new double[bed.Flow.Size];
    private readonly Crossing goal = new();
    private readonly Crossing exhaustion = new();

    // Of the march in hand.
    private CancellationToken cancellation;
    private double origin;
    private double destination;
    private bool keepsPath;
    private bool stopsAtTarget;

    public OdeIntegrator Integrator => integrator;

    private BedPoint Point { get; } = bed.Point;
    private PlugFlow Flow { get; } = bed.Flow;
    private AxialProfile Profile { get; } = bed.Profile;

    /// <summary>Begins at the feed. Then <see cref="Finish"/>, or step the <see cref="Integrator"/> and call <see cref="TakeStep"/>.</summary>
    public void Begin(double length, bool keepPath, bool stopAtTarget)
    {
        Flow.Enter(state);
        Begin(state, length, keepPath, stopAtTarget, from: 0);
    }

    /// <summary>Begins at any state and position.</summary>
    public void Begin(ReadOnlySpan<double> start, double length, bool keepPath, bool stopAtTarget, double from)
    {
        cancellation = bed.Unit.Cancellation;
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

    /// <summary>Steps to the end.</summary>
    public AxialProfile Finish()
    {
        bool goesOn;
        do
        {
            goesOn = TakeStep(integrator.Step(NextEnd()));
        } while (goesOn);
        return Profile;
    }

    /// <summary>The end that the march's next step goes towards.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double NextEnd()
    {
        cancellation.ThrowIfCancellationRequested();
        double end = bed.NextStop(origin, integrator.X, destination);
        return DistanceToChoking() is { } left ? Math.Min(end, integrator.X + 0.9 * left) : end;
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
            return Point.Pellet is null || !EndsByChoking();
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

            // The loss starts from nothing, and matters here only beside the pressure itself.
            integrator.AbsoluteTolerance[Flow.LossIndex] = RoughTolerance * Flow.LossLimit;
        }

        Point.Pellet?.MayBeRough = true;
        integrator.Start(Flow, 0, state);
        double hottest = state[index];
        bool goesOn = length > 0;
        while (
            goesOn
            && integrator.Step(bed.NextStop(0, integrator.X, length)) is OdeStatus.Stepped or OdeStatus.ReachedEnd
        )
        {
            bed.Unit.Cancellation.ThrowIfCancellationRequested();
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

    // Pellets are slow to solve in the last of a gas's pressure, and of no interest. P² falls almost linearly there, so a rated bed
    // with four times the length left that this would take is sure to choke. Null for any other.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double? DistanceToChoking()
    {
        if (Point is not { Pellet.HasGradients: true, IsGas: true } || stopsAtTarget)
        {
            return null;
        }

        double left = (Flow.LossLimit - integrator.State[Flow.LossIndex]) / integrator.Slope[Flow.LossIndex];
        return left > 0 && 4 * left < destination - integrator.X ? left : null;
    }

    private bool EndsByChoking()
    {
        if (
            DistanceToChoking() is not { } left
            || integrator.State[Flow.LossIndex] < (1 - LastOfPressure) * Flow.LossLimit
        )
        {
            return false;
        }

        Profile.EndReason = EndReason.PressureExhausted;
        Profile.End.Set(integrator.X + left, integrator.State).State[Flow.LossIndex] = Flow.LossLimit;
        Point.Pellet!.MayBeRough = false;
        return true;
    }

    private void SetTolerances(ReadOnlySpan<double> start)
    {
        // A fed reactant is followed far below the floor of the rate laws, so that a trace at the outlet keeps its digits.
        Span<double> absolute = integrator.AbsoluteTolerance;
        double floor = bed.Network.Kinetics.Floor * bed.Feed.VolumeFlow;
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
            absolute[Flow.HeatIndex] = 1e-5 * bed.Feed.CapacityRate(bed.Feed.Temperature);
        }

        // A march inside a search is made finer, since the search magnifies its error. Pellets are not smooth enough for that.
        bool isSearched = bed.Target is not null || Flow.Wall.IsAgainstFlow || Flow.Wall.Flux is not null;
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
        if (stopsAtTarget && bed.Target is { } target)
        {
            goal.Component = Flow.IndexOf(target.Species);
            goal.Level = bed.Feed.Flows[target.Species] * (1 - target.Value);
        }

        Point.Pellet?.MayBeRough = true;
        integrator.Start(Flow, from, start);
        Profile.Begin(from, start, integrator.Slope);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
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
