using MathNet.Numerics;
using ReactorFramework.Numerics;

namespace ReactorFramework.Tests.Solving;

/// <summary>
/// An isothermal liquid plug-flow reactor with a recycle, against Levenspiel's design equation: with a share s sent back,
/// τ (1 - s) = ∫ dC / r from the outlet's C to the inlet's, (1 - s) C0 + s C. Here C0 is 1000 mol/m³ and τ is 1000 s.
/// </summary>
public class RecycleReactorTests
{
    private const string Loop = """
        species: {A: {molar_mass: 50 g/mol}, B: {molar_mass: 50 g/mol}}
        reactions:
          main: {equation: A -> B, basis: bed, enthalpy: 0 J/mol, rate: k * C(A), constants: {k: 0.002 1/s, c: 1000 mol/m3}}
        streams:
          feed: {phase: liquid, temperature: 300 K, pressure: 5 bar, flow: 1 L/s, density: 900 kg/m3, concentrations: {A: 1000 mol/m3}}
        units:
          mix: {type: mixer, inlets: [feed, split.back]}
          bed: {type: packed-bed, inlet: mix.outlet, diameter: = sqrt(4 m2 / pi), length: 1 m, voidage: 0.4, particle: {diameter: 3 mm},
                reactions: [main], thermal: isothermal, models: {pressure_drop: none, pellet: 1}}
          split: {type: splitter, inlet: bed.outlet, fractions: {back: 0.9, out: = 1 - split.fractions.back}}

        """;

    private const string Outlet = "split.out.concentrations.A";

    [Theory]
    [InlineData(0.5)]
    [InlineData(0.9999)]
    [InlineData(0.99999)]
    public void A_very_high_recycle_converges_in_earnest(double share) =>
        Near.Equal(
            Assert.Single(States(c => 0.002 * c, share)),
            Plant.Solve(Loop, $"split.fractions.back={Rig.Exact(share)}").Si(Outlet),
            1e-5
        );

    [Fact]
    public void A_rate_that_divides_by_its_product_needs_no_trace_of_it() =>
        Near.Equal(
            Assert.Single(States(c => 0.002 * Math.Pow(c, 1.5) / Math.Sqrt(1000 - c), 0.9)),
            Plant.Solve(Loop, "main.rate=k * C(A)^1.5 / C(B)^0.5").Si(Outlet),
            1e-6
        );

    // The outlet rises with the recycle, so it is as far from a middle value at two shares. The scan between them is rough.
    [Fact]
    public void A_specification_round_a_loop_is_met_exactly_and_names_both_answers()
    {
        double low = Assert.Single(States(c => 0.002 * c, 0.3));
        double high = Assert.Single(States(c => 0.002 * c, 0.8));
        string until = $"abs({Outlet} - {Rig.Exact((low + high) / 2)} mol/m3) = {Rig.Exact((high - low) / 2)} mol/m3";
        Solution solution = Plant.Solve(
            Loop + $"specs: [{{vary: split.fractions.back, between: [0.1, 0.95], until: {until}}}]"
        );
        Near.Equal(0.8, solution.Si("split.fractions.back"), 1e-5);
        Assert.Contains("at 30 % and 80 %", solution.WarningText());
    }

    // The heater hides the recycle's temperature from the bed, so a pass that changes only that leaves the bed alone.
    [Fact]
    public void A_unit_whose_inlet_is_unchanged_is_not_solved_again()
    {
        string sheet = Loop.Replace("inlet: mix.outlet", "inlet: trim.outlet", StringComparison.Ordinal)
            .Replace("[feed, split.back]", "[feed, heater.outlet]", StringComparison.Ordinal)
            .Replace(
                "density: 900 kg/m3",
                "density: 900 kg/m3, heat_capacity: 2000 J/(kg*K)",
                StringComparison.Ordinal
            );
        sheet += "  trim: {type: heater, inlet: mix.outlet, outlet_temperature: 300 K}\n";
        sheet += "  heater: {type: heater, inlet: split.back, outlet_temperature: = mix.outlet.temperature + 2 K}\n";
        Tally tally = new();
        Solution solution = Plant.Plan(sheet).Solve(progress: tally).Solved();
        Near.Equal(Assert.Single(States(c => 0.002 * c, 0.9)), solution.Si(Outlet), 1e-5);
        Assert.True(tally.Units.Count(unit => unit == "bed") < tally.Units.Count(unit => unit == "mix"));
    }

    // The rate k C / (1 + K C)² falls as C rises, so a nearly mixed reactor can be either inhibited or not.
    [Fact]
    public void States_that_differ_in_composition_alone_are_found() =>
        Gen.Select(Gen.Double[0.05, 0.6], Gen.Double[0.8, 0.995])
            .ForAll(40, drawn =>
            {
                (double k, double share) = drawn;
                List<double> states = States(c => k * c / Math.Pow(1 + 0.03 * c, 2), share);
                string[] settings =
                [
                    "main.rate=k * C(A) / (1 + 30 * C(A) / c)^2",
                    $"main.constants.k={Rig.Exact(k)} 1/s",
                    $"split.fractions.back={Rig.Exact(share)}",
                ];
                Solution first = Plant.Solve(Loop, settings);
                List<double> found = [first.Si(Outlet)];
                Assert.Equal(
                    states.Count > 1,
                    first.WarningText().Contains("more than one steady state", StringComparison.Ordinal)
                );
                if (states.Count > 1)
                {
                    string advice = first
                        .WarningText()
                        .Split('\'')
                        .Single(part => part.StartsWith("guesses:", StringComparison.Ordinal));
                    found.Add(Plant.Solve(Loop + advice, settings).Si(Outlet));
                }

                Near.Equal(states[0], found.Min(), 1e-5, absolute: 1e-5);
                Near.Equal(states[^1], found.Max(), 1e-5, absolute: 1e-5);
            });

    // Over all this range the reactor is either inhibited or nearly exhausted, and only its unstable state lies between.
    [Fact]
    public void A_specification_is_met_between_two_states_of_composition()
    {
        List<double> states = States(c => 0.2 * c / Math.Pow(1 + 0.03 * c, 2), 0.99);
        Assert.Equal(3, states.Count);
        Solution solution = Plant.Solve(
            Loop
                + $"specs: [{{vary: bed.length, between: [0.9 m, 1.05 m], until: {Outlet} = {Rig.Exact(states[1])} mol/m3}}]",
            "main.rate=k * C(A) / (1 + 30 * C(A) / c)^2",
            "main.constants.k=0.2 1/s",
            "split.fractions.back=0.99"
        );
        Near.Equal(1, solution.Si("bed.length"), 1e-5);
        Assert.Contains("unstable", solution.WarningText());
    }

    // With no B in the feed, no reaction at all is a solution too, but the least trace of B would end it.
    [Fact]
    public void A_self_catalysed_reaction_is_not_reported_as_washed_out() =>
        Near.Equal(
            Assert.Single(States(c => 0.004 * c * (1000 - c) / 1000, 0.9)),
            Plant.Solve(Loop, "main.rate=2 * k * C(A) * C(B) / c").Si(Outlet),
            1e-6
        );

    // The outlet concentrations that satisfy the design equation, rising. The integral is taken over ln C.
    private static List<double> States(Func<double, double> rate, double share)
    {
        double Excess(double outlet) =>
            Integrate.GaussLegendre(
                u => Math.Exp(u) / rate(Math.Exp(u)),
                Math.Log(outlet),
                Math.Log((1 - share) * 1000 + share * outlet)
            )
            - 1000 * (1 - share);
        return RootSearch.FindAll(Excess, Enumerable.Range(0, 600).Select(i => 1000 / (1 + Math.Exp(100 - i * 0.18))));
    }

    private sealed class Tally : IProgress<SolveProgress>
    {
        public List<string> Units { get; } = [];

        public void Report(SolveProgress value) => Units.Add(value.Unit);
    }
}
