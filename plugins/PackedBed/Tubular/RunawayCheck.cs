using ReactorFramework.PackedBed.Beds;
using ReactorFramework.PackedBed.Reporting;

namespace ReactorFramework.PackedBed.Tubular;

/// <summary>
/// Whether a cooled bed is near runaway. The hot spot's rise is measured in units of R T² / E, in which a reaction that never
/// runs short of reactant runs away at 1. Only a rise near the critical one earns the marches that find the true sensitivity.
/// </summary>
internal static class RunawayCheck
{
    /// <summary>The rise, in those units, above which a bed has run away.</summary>
    public const double RunawayRise = 4;

    private const double Nudge = 0.1;
    private const double Sensitive = 5;

    /// <summary>In K. A rough march cannot resolve the small nudge.</summary>
    private const double RoughNudge = 1;

    /// <summary>Warns of runaway. It may overwrite the bed's profile.</summary>
    /// <param name="bed">The solved bed.</param>
    /// <param name="activation">E/R of the reaction that gives off most heat.</param>
    /// <param name="peak">The temperature of its hottest point.</param>
    /// <param name="marchedPeak">What <paramref name="march"/> gives behind the present wall, if that is known.</param>
    /// <param name="march">Marches along the bed once, and returns the hottest temperature.</param>
    public static void Check(FixedBed bed, double activation, double peak, double? marchedPeak, Func<double> march)
    {
        AxialProfile profile = bed.Profile;
        Wall wall = bed.Flow.Wall;
        double coolant = bed.Flow.CoolantAt(profile.Hottest);
        if (
            wall.CoolantResponse > 0
            && peak
                > Math.Max(wall.CoolantTemperature, bed.Feed.Temperature) + 1.1 * AdiabaticRise(bed, fedOnly: false) + 1
        )
        {
            bed.Unit.Warn(
                $"thermal runaway: the countercurrent coolant carries heat back to the inlet, and the bed reaches {Measure.Temperature.Format(peak)}, more than it would uncooled; "
                    + "use more coolant, or cocurrent flow"
            );
            return;
        }

        if (wall.Conductance == 0 || !IsNearCritical(bed, activation, peak, coolant))
        {
            return;
        }

        string hotSpot =
            $"the hot spot is at {Measure.Temperature.Format(peak)}, {Measure.Digits(peak - coolant)} K above the coolant";
        const string advice = "use a colder coolant, narrower tubes, a leaner feed or diluted catalyst";
        if (Rise(bed, activation, peak, coolant) > RunawayRise)
        {
            bed.Unit.Warn($"thermal runaway: {hotSpot}, which no longer holds the reaction; {advice}");
            return;
        }

        bed.Flow.Wall = wall =
            wall.CoolantResponse > 0 ? wall with { CoolantResponse = 0, CoolantTemperature = coolant } : wall;
        if (marchedPeak is { } known && IsPlainlySteady(bed, wall, known))
        {
            return;
        }

        double before = marchedPeak ?? march();
        bed.Flow.Wall = wall with { CoolantTemperature = wall.CoolantTemperature + Nudge };
        double sensitivity = (march() - before) / Nudge;
        if (sensitivity > Sensitive)
        {
            bed.Unit.Warn(
                $"the bed is near runaway: {hotSpot}, and rises by {Measure.Digits(sensitivity)} K for each kelvin of the coolant; {advice}"
            );
        }
    }

    /// <summary>Whether a hot spot is high enough for runaway to be worth a test.</summary>
    /// <param name="bed">The bed.</param>
    /// <param name="activation">E/R.</param>
    /// <param name="peak">The hot spot's temperature.</param>
    /// <param name="coolant">The coolant's, beside it.</param>
    /// <param name="magnification">How much higher the rise may really be.</param>
    public static bool IsNearCritical(
        FixedBed bed,
        double activation,
        double peak,
        double coolant,
        double magnification = 1
    )
    {
        double rise = magnification * Rise(bed, activation, peak, coolant);
        if (!(rise > 0.8))
        {
            return false;
        }

        // A feed with little heat in it burns out first, and can take a higher hot spot.
        double level = Math.Max(coolant, bed.Feed.Temperature);
        return rise >= 0.8 + 8 / (AdiabaticRise(bed, fedOnly: true) * activation / (level * level));
    }

    /// <summary>E/R of the reaction that gives off most heat where the rate is highest; 0 if none gives any.</summary>
    public static double Activation(FixedBed bed)
    {
        RateProbe probe = RateProbe.At(bed, bed.Profile.FastestReaction);
        double most = 0;
        double activation = 0;
        for (int j = 0; j < bed.Network.Count && bed.Network.LacksHeat is null; j++)
        {
            double released = -probe.Observed(j) * probe.Point.HeatOfReaction(j);
            if (released > most)
            {
                most = released;
                activation = probe.ActivationTemperature(j);
            }
        }

        return activation;
    }

    /// <summary>How far a hot spot stands above the feed and the coolant, in units of R T² / E.</summary>
    public static double Rise(FixedBed bed, double activation, double peak, double coolant)
    {
        double level = Math.Max(coolant, bed.Feed.Temperature);
        return (peak - level) * activation / (level * level);
    }

    // Most hot spots hardly follow the coolant, and a rough march shows that in a third of the time.
    private static bool IsPlainlySteady(FixedBed bed, in Wall wall, double peak)
    {
        double doubtful = peak + Sensitive / 2 * RoughNudge;
        bed.Flow.Wall = wall with { CoolantTemperature = wall.CoolantTemperature + RoughNudge };
        return bed.Marching.FindPeak(isRough: true, enough: doubtful) <= doubtful;
    }

    private static double AdiabaticRise(FixedBed bed, bool fedOnly) =>
        bed.Network.HeatPotential(bed.Feed, 1, fedOnly) / bed.Feed.CapacityRate(bed.Feed.Temperature);
}
