using Xunit.Abstractions;

namespace ReactorFramework.Thermodynamics.Tests;

/// <summary>Seeded flashes of random mixtures, judged by the conditions of equilibrium alone.</summary>
public class RandomFlashTests(ITestOutputHelper output)
{
    private static readonly string[] Names =
    [
        "H2",
        "N2",
        "CO",
        "CH4",
        "CO2",
        "H2S",
        "ethane",
        "propane",
        "n-butane",
        "n-heptane",
        "toluene",
        "NH3",
        "methanol",
        "ethanol",
        "H2O",
    ];

    private static readonly int Scale = int.TryParse(Environment.GetEnvironmentVariable("REACTOR_FUZZ"), out int scale)
        ? scale
        : 1;

    [Fact]
    public void Ten_thousand_flashes_are_all_equilibria()
    {
        int[] byPhases = new int[4];
        ForAll(10_000, 1, (state, feed, random) =>
        {
            AssertEquilibrium(state, feed, random);
            byPhases[Parts(state).Length]++;
        });
        output.WriteLine($"one, two and three phases: {string.Join(", ", byPhases[1..])}");
        Assert.All(byPhases[1..], count => Assert.True(count > 200));
    }

    [Fact]
    public void Enthalpy_and_entropy_lead_back_to_the_same_state() => ForAll(1500, 2, (state, feed, random) =>
        {
            GasStream elsewhere = new(
                state.Species,
                state.Temperature * (1 + 0.4 * random.NextDouble()),
                state.Pressure,
                feed
            );
            FluidStream byEnthalpy = Flash.AtEnthalpy(elsewhere, Enthalpy(state), state.Pressure);
            FluidStream byEntropy = Flash.To(
                elsewhere,
                new() { EntropyFlow = state.EntropyFlow, Pressure = state.Pressure }
            );
            foreach (FluidStream found in new[] { byEnthalpy, byEntropy })
            {
                Near.Equal(state.Temperature, found.Temperature, 1e-8);
                Near.Equal(state.VapourFraction, found.VapourFraction, 0, 1e-6);
            }
        });

    [Fact]
    public void A_flash_from_the_phases_of_another_state_is_that_from_none() => ForAll(3000, 4, (state, feed, random) =>
        {
            double temperature = state.Temperature * (0.9 + 0.2 * random.NextDouble());
            double pressure = state.Pressure * (0.5 + random.NextDouble());
            FluidStream cold = Settle(state.Species, temperature, pressure, feed);
            FluidStream followed = Flash.AtTemperature(state, temperature, pressure);
            Assert.Equal(Parts(cold).Length, Parts(followed).Length);
            Near.Equal(cold.VapourFraction, followed.VapourFraction, 0, 1e-6);
        });

    // The expected temperatures are those of single flashes, at points that are not in the table.
    [Fact]
    public void A_heating_curve_passes_through_the_flashes() => ForAll(500, 5, (state, feed, random) =>
        {
            double low = state.Temperature;
            double pressure = 0.98 * state.Pressure;
            HeatingCurve curve = HeatingCurve.Of(state, state.Pressure, low, low + 80).At(pressure);
            for (int point = 0; point < 5; point++)
            {
                FluidStream flashed = Settle(state.Species, low + 80 * random.NextDouble(), pressure, feed);
                Near.Equal(flashed.Temperature, curve.Temperature(Enthalpy(flashed)), 0, 0.5);
            }
        });

    // The package's own slopes, against central differences of its enthalpy.
    [Fact]
    public void The_slopes_of_an_enthalpy_are_its_differences() => ForAll(500, 6, (state, feed, random) =>
        {
            const double Step = 1e-6;
            FluidStream phase = Parts(state)[^1];
            double[] flows = phase.Flows.ToArray();
            double[] changes = Array.ConvertAll(flows, flow => flow * (random.NextDouble() - 0.5));
            GasStream ideal = new(new([.. state.Species]), phase.Temperature, phase.Pressure, flows);
            double capacity = (Departure(Step, 0) - Departure(-Step, 0)) / (2 * Step * phase.Temperature);
            Near.Equal(capacity + ideal.CapacityRate(phase.Temperature), phase.CapacityRate(phase.Temperature), 1e-5);
            Near.Equal(
                (Departure(0, Step) - Departure(0, -Step)) / (2 * Step),
                phase.DepartureChange(flows, phase.Temperature, phase.Pressure, changes, phase.Pressure),
                1e-5,
                1e-2 * phase.MolarFlow
            );

            double Departure(double warming, double change)
            {
                double[] moved = [.. flows.Zip(changes, (flow, by) => flow + change * by)];
                double temperature = phase.Temperature * (1 + warming);
                double pressure = phase.Pressure * (1 + change);
                return phase.EnthalpyFlowAt(moved, temperature, pressure)
                    - ideal.EnthalpyFlowAt(moved, temperature, pressure);
            }
        });

    // With light gases in the liquid, more than one temperature can give a vapour fraction, so any equilibrium will do.
    [Fact]
    public void A_vapour_fraction_is_met_by_an_equilibrium() => ForAll(1500, 3, (state, feed, random) =>
        {
            if (state.VapourFraction is > 0 and < 1)
            {
                FluidStream start = Flash.AtTemperature(state, state.Temperature * 1.01, state.Pressure);
                FluidStream found = Flash.To(
                    start,
                    new() { VapourFraction = state.VapourFraction, Pressure = state.Pressure }
                );
                Near.Equal(state.VapourFraction, found.VapourFraction, 1e-6, 1e-9);
                AssertEquilibrium(found, feed, random, trials: 4);
            }
        });

    // A refusal is no inconsistent answer. Three liquids, and a vapour fraction beside a critical or turning point, are known limits.
    // Any other refusal counts as a failure.
    private void ForAll(int count, int seed, Action<FluidStream, double[], Random> check)
    {
        List<string> failures = [];
        int refused = 0;
        int unconverged = 0;
        for (int i = 0; i < count * Scale; i++)
        {
            Random random = new(seed * 10_000_000 + i);
            string package = (i % 5) switch
            {
                0 => "nrtl",
                1 => "srk",
                _ => "peng-robinson",
            };
            string[] names = [.. Names.OrderBy(_ => random.Next()).Take(random.Next(1, 8))];
            double[] feed = Array.ConvertAll(names, _ =>
                random.Next(6) == 0 ? Math.Pow(10, -8 * random.NextDouble()) : random.NextDouble()
            );
            double temperature = 230 + 420 * Math.Pow(random.NextDouble(), 1.5);
            double pressure = 1e4 * Math.Pow(package == "nrtl" ? 300 : 3000, Math.Sqrt(random.NextDouble()));
            try
            {
                check(
                    Settle(Under(package, names, Pairs(package, names.Length, random)), temperature, pressure, feed),
                    feed,
                    random
                );
            }
            catch (NoSolutionException limit)
                when (limit.Message.Contains("three liquids") || limit.Message.Contains("was found at any"))
            {
                refused++;
            }
            catch (NotConvergedException) when (++unconverged < Scale / 4)
            {
                // A long run meets the odd state that is refused as unconverged.
            }
            catch (Exception failure)
            {
                failures.Add(
                    $"case {i}, {package}, {string.Join(' ', names.Zip(feed, (name, z) => $"{name}={z:G4}"))}, {temperature:F2} K, {pressure:F0} Pa: {failure.Message}"
                );
            }
        }

        output.WriteLine($"refused: {refused}");
        Assert.True(failures.Count == 0, $"{failures.Count} failures:\n{string.Join('\n', failures.Take(12))}");
        Assert.True(refused < 0.02 * count * Scale);
    }

    private static SpeciesPair[] Pairs(string package, int count, Random random)
    {
        List<SpeciesPair> pairs = [];
        for (int first = 0; first < count; first++)
        {
            for (int second = first + 1; second < count; second++)
            {
                Dictionary<string, double> activity = new()
                {
                    ["b12"] = 800 * random.NextDouble() - 200,
                    ["b21"] = 800 * random.NextDouble() - 200,
                };
                if (random.Next(2) == 0)
                {
                    pairs.Add(
                        package == "nrtl"
                            ? new(first, second, activity)
                            : Kij(first, second, 0.2 * random.NextDouble() - 0.08)
                    );
                }
            }
        }

        return [.. pairs];
    }
}
