using ReactorFramework.Numerics;

namespace ReactorFramework.Equipment.Heat;

internal sealed class HeatExchanger : IUnitOperation
{
    private readonly InletPort hot;
    private readonly InletPort cold;
    private readonly OutletPort hotOutlet;
    private readonly OutletPort coldOutlet;
    private readonly NumberInput ua;
    private readonly NumberInput approach;
    private readonly NumberInput hotDrop;
    private readonly NumberInput coldDrop;
    private readonly TextInput direction;
    private readonly NumberResult dutyResult;
    private readonly NumberResult uaResult;
    private readonly NumberResult approachResult;
    private readonly NumberResult logMean;
    private readonly NumberResult effectiveness;

    public HeatExchanger()
    {
        hot = Declaration.Inlet("hot", Phases.Fluid | Phases.Multiphase, "The stream to be cooled.");
        cold = Declaration.Inlet("cold", Phases.Fluid | Phases.Multiphase, "The stream to be heated.");
        hotOutlet = Declaration.Outlet("hot_outlet", hot, "The hot stream as it leaves.");
        coldOutlet = Declaration.Outlet("cold_outlet", cold, "The cold stream as it leaves.");
        ua = Declaration.OptionalNumber(
            "ua",
            Measure.Conductance,
            "The overall coefficient times the area.",
            Bounds.NonNegative
        );
        approach = Declaration.OptionalNumber(
            "approach",
            Measure.TemperatureDifference,
            "The least temperature difference anywhere in it."
        );
        Declaration.ExactlyOneOf(ua, approach);
        direction = Declaration.OptionalChoice(
            "direction",
            ["countercurrent", "cocurrent"],
            "How the streams pass each other.",
            "countercurrent"
        );
        hotDrop = Declaration.OptionalNumber(
            "hot_pressure_drop",
            Measure.PressureDifference,
            "The loss of the hot stream.",
            Bounds.NonNegative,
            0
        );
        coldDrop = Declaration.OptionalNumber(
            "cold_pressure_drop",
            Measure.PressureDifference,
            "The loss of the cold stream.",
            Bounds.NonNegative,
            0
        );
        dutyResult = Declaration.Result(
            "duty",
            Measure.Duty,
            "The heat that goes into the cold stream.",
            headline: true
        );
        uaResult = Declaration.Result(
            "ua",
            Measure.Conductance,
            "The overall coefficient times the area.",
            headline: true
        );
        logMean = Declaration.Result(
            "log_mean_difference",
            Measure.TemperatureDifference,
            "The log mean of the differences at its two ends.",
            headline: true
        );
        approachResult = Declaration.Result(
            "approach",
            Measure.TemperatureDifference,
            "The least temperature difference anywhere in it.",
            headline: true
        );
        effectiveness = Declaration.Result(
            "effectiveness",
            Measure.Fraction,
            "The duty over that of an endless countercurrent exchanger."
        );
    }

    public UnitDeclaration Declaration { get; } =
        new("heat-exchanger", "Passes heat between two streams, rated by its UA or sized for an approach.")
        {
            Assumptions =
            [
                "The flow is purely countercurrent or cocurrent, with a uniform overall coefficient.",
                "No heat is lost. A stream boils or condenses only under a property package, and is then in equilibrium throughout.",
            ],
            Example =
                Examples.Air
                + """
                      flue: {phase: gas, temperature: 400 degC, pressure: 1.2 bar, flow: 1200 Nm3/h, mole_fractions: {N2: 0.78, CO2: 0.1, H2O: 0.12}}
                    units:
                      recuperator:
                        type: heat-exchanger
                        hot: flue                      # leaves as recuperator.hot_outlet
                        cold: feed                     # leaves as recuperator.cold_outlet
                        approach: 40 K                 # or ua, to rate one that exists
                        direction: countercurrent
                    """,
        };

    public void Check(IUnitCheck unit)
    {
        unit.Require(hot, FluidProperties.HeatCapacity, "the heat balance");
        unit.Require(cold, FluidProperties.HeatCapacity, "the heat balance");
    }

    public void Solve(IUnitContext unit)
    {
        FluidStream first = unit.Inlet<FluidStream>(hot);
        FluidStream second = unit.Inlet<FluidStream>(cold);
        double firstPressure = Pressures.After(first, unit.Get(hotDrop));
        double secondPressure = Pressures.After(second, unit.Get(coldDrop));
        unit.Set(dutyResult, 0);
        if (WhyIdle(unit, first, second) is { } cause)
        {
            // A loop passes through this on its way up from a cold start, so it cannot be a failure.
            unit.Warn($"{cause}, so no heat passes");
            unit.SetOutlet(hotOutlet, Pressures.LetDown(first, firstPressure));
            unit.SetOutlet(coldOutlet, Pressures.LetDown(second, secondPressure));
            return;
        }

        ExchangerSide hotSide = new(first, firstPressure, second.Temperature);
        ExchangerSide coldSide = new(second, secondPressure, first.Temperature);
        double span = first.Temperature - second.Temperature;
        double duty = span >= 0 ? Exchange(unit, hotSide, coldSide, 1) : Exchange(unit, coldSide, hotSide, -1);
        if (span < -1e-3)
        {
            unit.Warn("the hot inlet is the colder of the two, so heat passes the other way");
        }

        unit.Set(dutyResult, duty);
        unit.SetOutlet(hotOutlet, hotSide.Outlet(-duty));
        unit.SetOutlet(coldOutlet, coldSide.Outlet(duty));
    }

    private string? WhyIdle(IUnitContext unit, FluidStream first, FluidStream second)
    {
        if (first.IsEmpty || second.IsEmpty)
        {
            return "nothing flows on one side";
        }

        return first.Temperature - second.Temperature <= unit.Find(approach)
            ? $"the approach of {Measure.TemperatureDifference.Format(unit.Get(approach))} is not reached: the hot inlet is at "
                + $"{Measure.Temperature.Format(first.Temperature)} and the cold at {Measure.Temperature.Format(second.Temperature)}"
            : null;
    }

    // Returns the heat that goes into the stream at the cold port. The sign is -1 when that is the warmer of the two.
    private double Exchange(IUnitContext unit, ExchangerSide warm, ExchangerSide cool, int sign)
    {
        ExchangerProfile profile = new(warm, cool, unit.Get(direction) == "countercurrent");
        double duty = unit.Find(ua) is { } conductance
            ? profile.DutyThrough(conductance)
            : profile.DutyAt(unit.Get(approach));
        unit.Set(uaResult, unit.Find(ua) ?? (duty == 0 ? 0 : duty / profile.MeanDifference(duty)));
        double closest = profile.Approach(duty);
        unit.Set(approachResult, Math.Max(0, closest));
        if (duty == 0 && closest < (unit.Find(approach) ?? -1e-3))
        {
            unit.Warn("the loss of pressure alone brings the temperatures too close, so no heat passes");
        }

        // In a very large exchanger the difference at one end is below rounding, and only the duty still shows its log mean.
        double near = Math.Max(0, profile.Warm[0] - profile.Cool[0]);
        double far = Math.Max(0, profile.Warm[^1] - profile.Cool[^1]);
        if (Math.Min(near, far) < 1e-6 && unit.Find(ua) is > 0 and var large)
        {
            unit.Set(logMean, duty / large);
        }
        else
        {
            unit.Set(logMean, near * far == 0 ? 0 : Means.Logarithmic(near, far));
        }

        if (profile.MostHeat > 0)
        {
            unit.Set(effectiveness, duty / profile.MostHeat);
        }

        unit.CheckRange(warm.Inlet, FluidProperties.HeatCapacity, warm.Inlet.Temperature);
        unit.CheckRange(cool.Inlet, FluidProperties.HeatCapacity, cool.Inlet.Temperature);
        unit.CheckRange(cool.Inlet, FluidProperties.HeatCapacity, Math.Max(profile.Cool[0], profile.Cool[^1]));
        if (unit.WantsDetail && duty > 0)
        {
            ProfileColumn heat = new("heat", Measure.Duty, profile.Shares.ConvertAll(share => duty * share));
            ProfileColumn warmer = new(
                sign > 0 ? "temperature.hot" : "temperature.cold",
                Measure.Temperature,
                profile.Warm
            );
            ProfileColumn cooler = new(
                sign > 0 ? "temperature.cold" : "temperature.hot",
                Measure.Temperature,
                profile.Cool
            );
            unit.AddProfile(new("temperatures", "Temperatures against the heat passed", heat, [warmer, cooler]));
        }

        return sign * duty;
    }
}
