namespace ReactorFramework.Equipment.Heat;

/// <summary>One stream through an exchanger. Its pressure falls in proportion to the heat passed.</summary>
internal sealed class ExchangerSide
{
    private readonly double outletPressure;
    private readonly double enthalpy;
    private readonly HeatingCurve? atInlet;
    private readonly HeatingCurve? atOutlet;

    /// <param name="inlet">The stream as it enters.</param>
    /// <param name="outletPressure">In Pa.</param>
    /// <param name="otherTemperature">The other stream's inlet temperature, which this one can at most reach.</param>
    public ExchangerSide(FluidStream inlet, double outletPressure, double otherTemperature)
    {
        Inlet = inlet;
        this.outletPressure = outletPressure;
        enthalpy = inlet.EnthalpyFlow(inlet.Temperature);
        if (!inlet.FollowsPackage)
        {
            MostGain = inlet.EnthalpyFlow(otherTemperature) - enthalpy;
            return;
        }

        MostGain =
            Flash.AtTemperature(inlet, otherTemperature, outletPressure).EnthalpyFlow(otherTemperature) - enthalpy;

        // The margins take in an inlet that is just boiling, and one that cools as it is let down.
        double letDown = outletPressure == inlet.Pressure ? inlet.Temperature : Outlet(0).Temperature;
        double low = Math.Min(Math.Min(inlet.Temperature, letDown), otherTemperature) - 1;
        double high = Math.Max(Math.Max(inlet.Temperature, letDown), otherTemperature) + 1.1;
        atInlet = HeatingCurve.Of(inlet, inlet.Pressure, low, high);
        atOutlet = outletPressure == inlet.Pressure ? null : atInlet.At(outletPressure);
    }

    public FluidStream Inlet { get; }

    /// <summary>The heat that would bring it to the other stream's inlet temperature; negative for the warmer stream.</summary>
    public double MostGain { get; }

    /// <summary>The gains of heat at which it starts or ends boiling or condensing.</summary>
    public IEnumerable<double> Corners =>
        (atInlet?.Corners ?? []).Concat(atOutlet?.Corners ?? []).Select(corner => corner - enthalpy);

    /// <summary>Its temperature a share of the way through, when it gains so much heat in all.</summary>
    public double Temperature(double gain, double share)
    {
        double local = enthalpy + gain * share;
        if (atInlet is null)
        {
            return Inlet.TemperatureAt(local);
        }

        double temperature = atInlet.Temperature(local);
        return atOutlet is null ? temperature : temperature + share * (atOutlet.Temperature(local) - temperature);
    }

    public FluidStream Outlet(double gain) => Flash.AtEnthalpy(Inlet, enthalpy + gain, outletPressure);
}
