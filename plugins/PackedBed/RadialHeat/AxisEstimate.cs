using ReactorFramework.PackedBed.Beds;
using ReactorFramework.PackedBed.Tubular;

namespace ReactorFramework.PackedBed.RadialHeat;

/// <summary>
/// What a one-dimensional tube hides. Where reaction and conduction balance across a cylinder, Frank-Kamenetskii's profile holds.
/// In units of R T² / E its axis stands v above the mean, and the mean 4 (1 - exp(-v)) / Bi + v above the coolant. The heat flux
/// is then 4 (1 - exp(-v)) kr / R, which falls behind the U (T - Tc) of the flat model as the profile sharpens.
/// </summary>
internal static class AxisEstimate
{
    /// <summary>The v at which the rate on the axis is over a quarter more than the mean's.</summary>
    private const double SeriousExcess = 0.25;

    private const double SeriousKelvins = 5;

    /// <summary>Estimates the axis of the hottest cross-section, and warns if that matters.</summary>
    public static void Check(FixedBed bed, TubeWall wall, double activation, bool setsResult)
    {
        Model<BedHeatTransport>? chosen = bed.Unit.Model(wall.Keys.Conductivity);
        if (wall.Lacks is { } missing && (chosen is null || !wall.Serves(chosen)))
        {
            bed.Unit.Omit(wall.Keys.AxisTemperature, missing);
            return;
        }

        ProfilePoint hottest = bed.Profile.Hottest;
        double mean = bed.At(hottest).Temperature;
        BedHeatTransport transport = wall.Transport();
        double conductivity = chosen?.Evaluate(transport) ?? ZehnerSchlunder.Conductivity(transport);
        double carried = hottest.State[bed.Flow.CoolantIndex];
        double coolant = wall.CoolantAt(hottest.Position, carried);

        // A given coefficient may be more than the bed can conduct. The whole difference then lies inside the bed.
        double overall = wall.HasFlux ? 0 : wall.Overall();
        double bedShare = overall * wall.Radius / (4 * conductivity);
        double flat =
            wall.FluxAt(hottest.Position) * -wall.Radius / (4 * conductivity)
            ?? Math.Min(1, bedShare) * (mean - coolant);
        double excess = hottest.Position > 0 ? Math.Max(flat, -mean / 2) : 0;
        if (setsResult)
        {
            bed.Unit.Set(wall.Keys.AxisTemperature, mean + excess);
        }

        double perKelvin = activation / (mean * mean);
        // A tube that has run away even in one dimension is warned of as that.
        bool hasRunAway = !wall.HasFlux && RunawayCheck.Rise(bed, activation, mean, coolant) > RunawayCheck.RunawayRise;
        if (excess <= 0 || !(perKelvin > 0) || hasRunAway)
        {
            return;
        }

        string Advice() =>
            bedShare > 1
                ? $"'heat_transfer_coefficient' is also more than such a bed can conduct, about {Measure.HeatTransferCoefficient.Format(overall / bedShare)}; set 'dimensions: 2'"
                : "set 'dimensions: 2'";

        bool mayRunAway =
            !wall.HasFlux && RunawayCheck.IsNearCritical(bed, activation, mean, coolant, Math.Max(1, bedShare));
        if (mayRunAway && RunsAway(bed, wall, conductivity, Math.Max(0, 1 / bedShare - 1), activation))
        {
            bed.Unit.Warn(
                $"with radial gradients the tube is likely to run away: its axis is about {Measure.Digits(excess)} K hotter than the mean that is reported, "
                    + $"which the wall cannot hold; {Advice()}"
            );
        }
        else if (excess * perKelvin > SeriousExcess && excess > SeriousKelvins)
        {
            bed.Unit.Warn(
                $"radial gradients are left out, but they matter: the axis is about {Measure.Digits(excess)} K hotter than the mean at the hot spot; {Advice()}"
            );
        }
    }

    // Marches again with the flux of the sharpened profile. The wall's resistance over the bed's is 4 / Bi.
    private static bool RunsAway(
        FixedBed bed,
        TubeWall wall,
        double conductivity,
        double wallOverBed,
        double activation
    )
    {
        AxialProfile profile = bed.Profile;
        double flatPeak = profile.MaxTemperature;
        double unit = flatPeak * flatPeak / activation;
        Wall flat = bed.Flow.Wall;
        double response = Math.Min(0, flat.CoolantResponse);
        double entering = (flat.CoolantResponse > 0 ? profile.Hottest : profile.Inlet).State[bed.Flow.CoolantIndex];
        double mostHeat = 4 * conductivity * unit / wall.Radius * wall.Perimeter;

        double runaway = flatPeak + 1.5 * unit;
        bed.Flow.Wall = new() { Flux = Heat, CoolantTemperature = entering };
        double peak = bed.Marching.FindPeak(isRough: true, enough: runaway);
        bed.Flow.Wall = flat;
        return peak > runaway;

        double Heat(double position, double temperature, double taken)
        {
            double rise = (temperature - wall.CoolantAt(position, entering + response * taken)) / unit;
            double v = rise / (1 + wallOverBed);
            if (rise <= 0)
            {
                return -mostHeat * v;
            }

            for (int pass = 0; pass < 3; pass++)
            {
                double decay = Math.Exp(-v);
                v += (rise - v - wallOverBed * (1 - decay)) / (1 + wallOverBed * decay);
            }

            return -mostHeat * (1 - Math.Exp(-v));
        }
    }
}
