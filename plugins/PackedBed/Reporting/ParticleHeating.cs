using ReactorFramework.PackedBed.Beds;
using ReactorFramework.PackedBed.Film;

namespace ReactorFramework.PackedBed.Reporting;

/// <summary>
/// How far the particles' temperature, which the model takes to be the fluid's, would really lie from it: ΔT = -Σ r ΔH / (h a).
/// Mears' heat number is three times the share by which that would change a rate.
/// </summary>
internal sealed class ParticleHeating(UnitDeclaration declaration)
{
    private const double MearsLimit = 0.15;

    /// <summary>A quarter more rate, which is beyond the error of most rate laws.</summary>
    private const double SeriousMears = 0.75;

    /// <summary>Past Mears' limit, so many kelvin matter to the catalyst's life and selectivity.</summary>
    private const double SeriousRise = 5;

    /// <summary>So many kelvin matter even if no rate feels them.</summary>
    private const double GraveRise = 50;

    private const FluidProperties Needed =
        FluidProperties.ThermalConductivity
        | FluidProperties.HeatCapacity
        | FluidProperties.Density
        | FluidProperties.Viscosity;

    private readonly IndexedResult mearsHeat = declaration.ReactionResult(
        "mears_heat",
        Measure.Number,
        "|dH| r R E / (h Rg T^2) at the inlet. The particles' own temperature matters above 0.15."
    );

    /// <summary>Speaks once, of the place where the consequence is greater: a warning if it is serious, and otherwise a note.</summary>
    public static void Review(FixedBed bed, in Finding first, in Finding second)
    {
        if (bed.Point is { HasHotPellets: true, Film: not null })
        {
            return;
        }

        Finding worst =
            (second.IsSerious, Math.Abs(second.Rise) * second.Mears).CompareTo(
                (first.IsSerious, Math.Abs(first.Rise) * first.Mears)
            ) > 0
                ? second
                : first;
        if (!worst.IsSerious && !(worst.Mears > MearsLimit && bed.Unit.WantsDetail))
        {
            return;
        }

        string place = worst.Position == 0 ? "at the inlet" : "where the rate is highest";
        string message =
            $"the particles{(bed.Point.HasHotPellets ? "' surfaces" : "")} are taken to be at the fluid's temperature, but {place} the reactions make them about "
            + $"{Measure.Digits(Math.Abs(worst.Rise))} K {(worst.Rise > 0 ? "hotter" : "colder")}: Mears' heat number is {Measure.Digits(worst.Mears)}, against a limit of 0.15; "
            + "with 'particle.thermal_conductivity' and 'models.film' they have their own";
        if (worst.IsSerious)
        {
            bed.Unit.Warn(message);
        }
        else
        {
            bed.Unit.Note(message);
        }
    }

    public Finding Examine(FixedBed bed, RateProbe probe, bool setsResults)
    {
        BedPoint point = bed.Point;
        string? lacks = bed.Network.LacksHeat ?? (setsResults ? point.Lacks(Needed) : null);
        if (lacks is not null)
        {
            bed.Unit.Omit(mearsHeat, lacks);
        }

        double coefficient = lacks is null ? HeatTransferCoefficient(point) : double.NaN;
        double allReleased = 0;
        double mostReleased = 0;
        double leadingActivation = 0;
        double largestNumber = 0;
        for (int j = 0; j < bed.Network.Count && bed.Network.LacksHeat is null; j++)
        {
            if (probe.Reactant(j) < 0)
            {
                continue;
            }

            double released = -probe.Observed(j) * point.HeatOfReaction(j);
            double activation = probe.ActivationTemperature(j);
            allReleased += released;
            if (released > mostReleased)
            {
                mostReleased = released;
                leadingActivation = activation;
            }

            double number =
                Math.Abs(released * activation)
                * point.Packing.Radius
                / (coefficient * point.Temperature * point.Temperature);
            largestNumber = Math.Max(largestNumber, number);
            if (setsResults && lacks is null)
            {
                bed.Unit.Set(mearsHeat, j, number);
            }
        }

        return new(
            probe.Position,
            allReleased / (coefficient * point.Packing.OuterArea),
            largestNumber,
            leadingActivation,
            coefficient
        );
    }

    /// <summary>Examines a second place. Where the first one's film and activation energy show it to be harmless, that estimate stands.</summary>
    public Finding ExamineFurther(FixedBed bed, ProfilePoint place, in Finding first)
    {
        BedPoint point = bed.At(place);
        point.React();
        double rise =
            point.HeatReleased() / ((1 - point.Packing.Voidage) * first.Coefficient * point.Packing.OuterArea);
        Finding estimate = first with
        {
            Position = place.Position,
            Rise = rise,
            Mears = first.Mears * Math.Abs(rise / first.Rise),
        };
        bool isHarmless = Math.Abs(rise) < 0.8 * SeriousRise && estimate.Mears < 0.8 * SeriousMears;
        return isHarmless ? estimate : Examine(bed, RateProbe.At(bed, place), setsResults: false);
    }

    // The heat analogue of Wakao and Funazkri's correlation.
    private static double HeatTransferCoefficient(BedPoint point)
    {
        double diameter = point.Packing.Diameter;
        double conductivity = point.Feed.ThermalConductivityAt(point.Flows, point.Temperature);
        double reynolds = point.MassFlow / point.Area * diameter / point.Viscosity;
        double prandtl = point.CapacityRate / point.MassFlow * point.Viscosity / conductivity;
        return WakaoFunazkri.Sherwood(reynolds, prandtl) * conductivity / diameter;
    }

    /// <param name="Position">Along the bed.</param>
    /// <param name="Rise">The particles' temperature less the fluid's; NaN for want of data.</param>
    /// <param name="Mears">The largest heat number of any reaction.</param>
    /// <param name="ActivationTemperature">E/R of the reaction that gives off most heat, or 0.</param>
    /// <param name="Coefficient">The film's heat-transfer coefficient.</param>
    public readonly record struct Finding(
        double Position,
        double Rise,
        double Mears,
        double ActivationTemperature,
        double Coefficient
    )
    {
        public bool IsKnown => !double.IsNaN(Rise);

        public bool IsSerious =>
            Mears > SeriousMears || Math.Abs(Rise) > (Mears > MearsLimit ? SeriousRise : GraveRise);
    }
}
