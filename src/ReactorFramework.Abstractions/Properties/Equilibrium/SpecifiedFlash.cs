namespace ReactorFramework.Abstractions;

/// <summary>Turns any two specifications into searches over isothermal flashes.</summary>
/// <param name="feed">The matter.</param>
/// <param name="startTemperature">Where a search for the temperature starts.</param>
/// <param name="startPressure">Where a search for the pressure starts.</param>
/// <param name="near">The phases of a neighbouring state, if one is known.</param>
internal sealed class SpecifiedFlash(FlashFeed feed, double startTemperature, double startPressure, PhaseSplit? near)
{
    /// <summary>In J/mol: about 1e-8 K of a gas.</summary>
    public const double EnthalpyTolerance = 3e-7;

    private const int MostRounds = 3;
    private const double EntropyTolerance = 1e-9;
    private const double HighestTemperature = 6000;
    private const double LowestPressure = 1e-3;
    private const double HighestPressure = 1e9;

    private readonly IsothermalFlash flash = new(feed);

    // Almost anything is frozen below a quarter of its critical temperature.
    private double LowestTemperature =>
        Math.Min(
            startTemperature,
            feed.Present.Sum(i => feed.Fractions[i] * (feed.Species[i].CriticalTemperature ?? 400)) / 4
        );

    public PhaseSplit Solve(FlashSpecification wanted) =>
        wanted switch
        {
            { Temperature: { } temperature, Pressure: { } pressure } => flash.Solve(temperature, pressure, near),
            { VapourFraction: { } share, Pressure: { } pressure } => Saturated(share, Isobar(pressure)),
            { VapourFraction: { } share, Temperature: { } temperature } => Saturated(share, Isotherm(temperature)),
            { VapourFraction: { } share } => Energy(wanted, SaturationLine(share)),
            { Pressure: { } pressure } => ByFollowing(wanted, pressure) ?? Energy(wanted, Isobar(pressure)),
            { Temperature: { } temperature } => Energy(wanted, Isotherm(temperature)),
            _ => throw new ArgumentException("Enthalpy and entropy cannot be given together.", nameof(wanted)),
        };

    private PhaseSplit Energy(FlashSpecification wanted, Line line) =>
        EnergySearch(wanted, line.FlashAt).Find(line.Start, line.Range, line.LongestStep)
        ?? throw new NoSolutionException(
            $"no {line.Describe()} gives the stream that {(wanted.EnthalpyFlow is null ? "entropy" : "much heat")}"
        );

    private FlashSearch EnergySearch(FlashSpecification wanted, Func<double, PhaseSplit> flashAt)
    {
        double target = (wanted.EnthalpyFlow ?? wanted.EntropyFlow!.Value) / feed.MolarFlow;
        return wanted.EnthalpyFlow is null
            ? new(flashAt, state => state.Entropy - target, EntropyTolerance)
            : new(flashAt, state => state.Enthalpy - target, EnthalpyTolerance);
    }

    // Searches with the phases that the start has, and tests only the answer for others. Null leaves it to the full search.
    private PhaseSplit? ByFollowing(FlashSpecification wanted, double pressure)
    {
        // A pure fluid boils in a jump.
        if (feed.Present.Length == 1)
        {
            return null;
        }

        Line line = Isobar(pressure);
        try
        {
            PhaseSplit guide = near ?? flash.Solve(startTemperature, pressure);
            FlashSearch search = EnergySearch(wanted, log =>
            {
                PhaseSplit state = flash.Follow(guide.Parts, Math.Exp(log), pressure) ?? line.FlashAt(log);
                guide = state.Parts.Count < guide.Parts.Count ? guide : state;
                return state;
            });
            for (int round = 0; round < MostRounds; round++)
            {
                PhaseSplit? found = search.Find(Math.Log(guide.Temperature), line.Range, line.LongestStep);
                if (found is null || search.Below is not null)
                {
                    return null;
                }

                if (flash.Confirms(found))
                {
                    return found;
                }

                guide = flash.Solve(found.Temperature, pressure);
            }

            return null;
        }
        catch (NoSolutionException)
        {
            // A metastable state may have no properties where the true one has.
            return null;
        }
    }

    private static PhaseSplit Saturated(double share, Line line)
    {
        FlashSearch search = new(line.FlashAt, Excess, share is 0 or 1 ? 0 : 1e-11 * Math.Min(share, 1 - share));
        string what = share switch
        {
            0 => "bubble point",
            1 => "dew point",
            _ => $"vapour fraction of {Measure.Digits(share)}",
        };
        bool passedCritical = false;
        PhaseSplit? first = search.Find(line.Start, line.Range, line.LongestStep / 3);
        IEnumerable<PhaseSplit> others = search.Scan(line.Start, line.Range, line.LongestStep / 10);
        foreach (PhaseSplit found in first is null ? others : others.Prepend(first))
        {
            if (search.Below?.IsRenamed(search.Above!) != true)
            {
                return share switch
                {
                    0 => search.Below!,
                    1 => search.Above!,
                    _ => found,
                };
            }

            passedCritical = true;
        }

        throw new NoSolutionException(
            $"no {what} was found at any {line.Describe()}"
                + (
                    passedCritical
                        ? ": the fluid passes from liquid to gas without boiling, as it does above its critical point"
                        : ""
                )
        );

        // At either end, what counts is whether the other phase is there at all.
        double Excess(PhaseSplit state) =>
            share switch
            {
                0 => state.VapourFraction > 0 ? 1 : -1,
                1 => state.Parts.Exists(part => part.Kind == Phases.Liquid) ? -1 : 1,
                _ => state.VapourFraction - share,
            };
    }

    private Line Isobar(double pressure) =>
        new(
            log => flash.Solve(Math.Exp(log), pressure),
            Math.Log(startTemperature),
            (Math.Log(LowestTemperature), Math.Log(HighestTemperature)),
            0.2,
            () =>
                $"temperature from {Measure.Temperature.Format(LowestTemperature)} upwards at {Measure.Pressure.Format(pressure)}"
        );

    // The unknown is -ln P, with which enthalpy, entropy and vapour rise. Starting low finds the lower of two dew points.
    private Line Isotherm(double temperature) =>
        new(
            log => flash.Solve(temperature, Math.Exp(-log)),
            -Math.Log(Math.Min(startPressure, Physics.Atmosphere)),
            (-Math.Log(HighestPressure), -Math.Log(LowestPressure)),
            0.9,
            () => $"pressure at {Measure.Temperature.Format(temperature)}"
        );

    private Line SaturationLine(double share) =>
        new(
            log => Saturated(share, Isobar(Math.Exp(log))),
            Math.Log(Math.Min(startPressure, Physics.Atmosphere)),
            (Math.Log(LowestPressure), Math.Log(HighestPressure)),
            0.5,
            () => $"pressure, at a vapour fraction of {Measure.Digits(share)},"
        );

    /// <summary>The states along which one logarithm is sought.</summary>
    private sealed record Line(
        Func<double, PhaseSplit> FlashAt,
        double Start,
        (double Low, double High) Range,
        double LongestStep,
        Func<string> Describe
    );
}
