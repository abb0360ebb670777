using System.Runtime.CompilerServices;
using ReactorFramework.PackedBed.Reporting;

namespace ReactorFramework.PackedBed.Beds;

/// <summary>A bed's working memory.</summary>
internal sealed class FixedBed
{
    private FixedBed(IUnitContext unit)
    {
        Unit = unit;
        Point = new(unit);
        Flow = new(Point);
        Profile = new(Flow);
        Marching = new(this);
    }

    public IUnitContext Unit { get; private set; }
    public FixedBedKeys Keys { get; private set; } = null!;
    public BedPoint Point { get; }
    public PlugFlow Flow { get; }
    public BedMarch Marching { get; }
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

    /// <summary>The report will read the whole path.</summary>
    public bool NeedsPath => Unit.WantsDetail || Point.FixedEffectiveness is null || Feed.FollowsPackage;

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
        Marching.Begin(length, keepPath, stopAtTarget);
        return Marching.Finish();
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
        Marching.Begin(start, length, keepPath, stopAtTarget, from);
        return Marching.Finish();
    }

    /// <summary>How far the next step of a march may go. The limit grows with the distance, since a search has no set end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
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
}
