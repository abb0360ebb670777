using ReactorFramework.Abstractions;

namespace ReactorFramework.Benchmarks;

/// <summary>Flashes of six species by Peng-Robinson, with their stability tests and the streams that they make.</summary>
public class FlashBenchmarks
{
    private FluidStream stream = null!;

    // A stream of several phases would start its flash from them.
    private GasStream undivided = null!;
    private double enthalpy;

    [Params("methanol", "alkanes")]
    public string Mixture { get; set; } = "";

    [GlobalSetup]
    public void Build()
    {
        string feed =
            Mixture == "methanol"
                ? "temperature: 313 K, pressure: 70 bar, mole_fractions: {H2: 0.7, CO: 0.05, CO2: 0.06, CH4: 0.1, methanol: 0.07, H2O: 0.02}"
                : "temperature: 300 K, pressure: 40 bar, mole_fractions: {CH4: 0.6, ethane: 0.12, propane: 0.1, n-butane: 0.08, n-pentane: 0.06, n-hexane: 0.04}";
        Solution solution = Standard.Rig.Solve(
            $"properties: {{package: peng-robinson}}\nstreams: {{s: {{flow: 1 mol/s, {feed}}}}}"
        );
        stream = (FluidStream)solution.Streams[0].Stream;
        undivided = new(stream.Species, stream.Temperature, stream.Pressure, stream.Flows.ToArray());
        enthalpy = stream.EnthalpyFlow(stream.Temperature);
    }

    [Benchmark]
    public FluidStream TwoPhases() => Flash.AtTemperature(undivided, stream.Temperature, stream.Pressure);

    [Benchmark]
    public FluidStream AllGas() => Flash.AtTemperature(undivided, 520, stream.Pressure);

    [Benchmark]
    public FluidStream LetDown() => Flash.AtEnthalpy(stream, enthalpy, stream.Pressure / 2);

    [Benchmark]
    public FluidStream DewPoint() => Flash.To(stream, new() { VapourFraction = 1, Pressure = stream.Pressure });
}
