namespace ReactorFramework.Tests.Solving;

public class KineticsTests
{
    private const string Frictionless = "pbr.models.pressure_drop=none";

    // Each is the first-order law with k = 0.0015 m3/(kg s) at 550 K and 2 bar, written another way.
    [Theory]
    [InlineData("k * C(A)", "{k: 5.4 m3/kg/h}")]
    [InlineData("k * p(A) / (R * T)", "{k: 1.5 L/(kg*s)}")]
    [InlineData("k * y(A) * P / (R * T)", "{k: = 3 * parameters.half, unused: 1}")]
    [InlineData("k * C(A)^n * C(A)^(1 - n)", "{k: 0.0015 m3/(kg*s), n: 0.37}")]
    [InlineData("k * C(A)", "{k: {value: 0.0015 m3/(kg*s), at: 276.85 degC, activation_energy: 80 kJ/mol}}")]
    [InlineData("k * C(A)", "{k: {pre_exponential: = 0.0015 m3/(kg*s) * exp(10), activation_energy: 5500 K}}")]
    [InlineData("k * C(A)", "{k: = base * exp(1 - 550 K / T), base: 0.0015 m3/(kg*s)}")]
    [InlineData("k * C(A) * pbr.voidage / 0.4", "{k: 0.0015 m3/(kg*s)}")]
    public void A_rate_law_may_be_written_in_many_ways(string rate, string constants) =>
        Near.Equal(
            Conversion(),
            Plant
                .Solve(
                    "parameters: {half: 0.0005 m3/(kg*s)}\n" + Bed,
                    Frictionless,
                    $"main.rate={rate}",
                    $"main.constants={constants}"
                )
                .Si("pbr.conversion.A"),
            1e-6
        );

    [Theory]
    [InlineData("particle", "2.25 1/s")]
    [InlineData("bed", "1.35 1/s")]
    public void A_rate_per_volume_says_which(string basis, string k)
    {
        Near.Equal(
            Conversion(),
            Plant.Solve(Bed, Frictionless, $"main.constants.k={k}", $"main.basis={basis}").Si("pbr.conversion.A"),
            1e-6
        );
        Assert.Contains("basis", Plant.Invalid(Bed, $"main.constants.k={k}"));
    }

    // Zero and half order use their reactant up at a finite length: 2 mol/s at 0.01 mol/(kg s) is gone after 200 kg of the 452.
    [Theory]
    [InlineData("k", "0.01 mol/(kg*s)")]
    [InlineData("k * sqrt(C(A))", "0.02 mol^0.5*m^1.5/(kg*s)")]
    public void A_reactant_that_is_used_up_stops_its_reaction(string rate, string k)
    {
        Solution solution = Plant.Solve(Bed, $"main.rate={rate}", $"main.constants.k={k}");
        Assert.InRange(solution.Si("pbr.outlet.flows.A"), 0, 1e-8);
        Near.Equal(2, solution.Si("pbr.outlet.flows.B"), 1e-8);
    }

    // Two first-order routes in parallel, whose constants the file makes the same. The rates add, whether they stay so or not.
    [Theory]
    [InlineData(50e3)]
    [InlineData(70e3)]
    public void A_constant_that_reactions_share_can_be_changed_for_one_alone(double energy)
    {
        const string Constants = "{k: {value: 0.0005 m3/(kg*s), at: 500 K, activation_energy: 50 kJ/mol}}";
        Plan plan = Plant.Plan(
            Bed,
            Frictionless,
            $"main.constants={Constants}",
            $"reactions.twin={{equation: A -> B, rate: k * C(A), constants: {Constants}}}",
            "pbr.reactions=[main, twin]"
        );
        static double K(double activation) => 0.0005 * Math.Exp(activation / R * (1 / 500.0 - 1 / 550.0));
        Solution solution = plan.Solve(new Inputs().SetSi("twin.constants.k.activation_energy", energy)).Solved();
        Near.Equal(Conversion(1, K(50e3) + K(energy)), solution.Si("pbr.conversion.A"), 1e-6);
    }

    // A zero-order second step that could run faster than the first takes B as fast as it forms, so D is all that A has lost.
    [Fact]
    public void A_starved_intermediate_does_not_stall_the_solve() =>
        Gen.Select(Gen.Double[-2, 4], Gen.Double[0.1, 5], Gen.Int[0, 1].Select(half => half / 2.0))
            .ForAll(30, drawn =>
            {
                Solution solution = Plant.Solve(
                    Bed,
                    Frictionless,
                    "species.D={molar_mass: 56 g/mol, heat_capacity: 90 J/(mol*K)}",
                    "pbr.reactions=[main, next]",
                    $"pbr.length={Rig.Exact(drawn.Item2)} m",
                    $"reactions.next={{equation: B -> D, rate: {Rig.Exact(Math.Pow(1e4, drawn.Item3 * 2) * Math.Pow(10, drawn.Item1))} mol/(kg*s) * (C(B) / 1 mol/m3)^{Rig.Exact(drawn.Item3)}}}"
                );
                Near.Equal(2 * Conversion(drawn.Item2), solution.Si("pbr.outlet.flows.D"), 1e-6);
            });

    // The JANAF tables give the water-gas shift K = 9.4 at 700 K, and ammonia synthesis log K = -1.382 at 600 K for one mole.
    [Theory]
    [InlineData(
        "CO + H2O <=> CO2 + H2",
        "{CO: 1 mol/s, H2O: 1 mol/s}",
        700,
        "p(CO) * p(H2O) - p(CO2) * p(H2) / Keq",
        "o.CO2 * o.H2 / (o.CO * o.H2O)",
        9.4
    )]
    [InlineData(
        "CO + H2O <=> CO2 + H2",
        "{CO: 1 mol/s, H2O: 1 mol/s}",
        700,
        "(C(CO) * C(H2O) - C(CO2) * C(H2) / Kc) * (R * T)^2",
        "o.CO2 * o.H2 / (o.CO * o.H2O)",
        9.4
    )]
    [InlineData(
        "1/2 N2 + 3/2 H2 <=> NH3",
        "{N2: 1 mol/s, H2: 3 mol/s}",
        600,
        "p(N2)^0.5 * p(H2)^1.5 - p(NH3) / Keq",
        "o.NH3 / (o.N2^0.5 * o.H2^1.5) * 1 bar",
        0.0415
    )]
    [InlineData(
        "0.5N2+1.5H2<=>ammonia",
        "{N2: 1 mol/s, H2: 3 mol/s}",
        600,
        "(C(N2)^0.5 * C(H2)^1.5 - C(NH3) / Kc) * (R * T)^2",
        "o.NH3 / (o.N2^0.5 * o.H2^1.5) * 1 bar",
        0.0415
    )]
    public void A_long_bed_reaches_the_published_equilibrium(
        string equation,
        string flows,
        double temperature,
        string force,
        string quotient,
        double expected
    ) =>
        Near.Equal(
            expected,
            Plant
                .Solve(
                    $$$"""
                    reactions:
                      r: {equation: "{{{equation}}}", rate: "1 mol/(kg*s*bar2) * ({{{force}}})"}
                    streams:
                      feed: {phase: gas, temperature: {{{temperature}}} K, pressure: 5 bar, flows: {{{flows}}} }
                    units:
                      pbr: {type: packed-bed, inlet: feed, diameter: 1 m, length: 5 m, voidage: 0.4, particle: {diameter: 3 mm, density: 2000 kg/m3}, reactions: r, thermal: isothermal}
                    """
                )
                .Si(quotient.Replace("o.", "pbr.outlet.partial_pressures.")),
            0.03
        );

    [Theory]
    [InlineData("A = B", "arrow")]
    [InlineData("A -> B -> I", "one arrow")]
    [InlineData("A + -> B", "missing")]
    [InlineData("0,5 A -> I", "comma")]
    [InlineData("CO -> N2", "does not balance")]
    [InlineData("C4H10 -> B", "'n-butane' or 'isobutane'")]
    public void A_wrong_equation_is_named(string equation, string cause) =>
        Assert.Contains(cause, Plant.Invalid(Bed, $"main.equation={equation}"));

    [Fact]
    public void An_equilibrium_constant_needs_the_species_data() =>
        Assert.Contains("formation_enthalpy", Plant.Invalid(Bed, "main.rate=k * (C(A) - C(B) / Kc)"));

    [Theory]
    [InlineData("CA", "write C(A)")]
    [InlineData("P_A", "write p(A)")]
    [InlineData("A", "write C(A), p(A) or y(A)")]
    public void A_species_written_as_in_a_book_is_put_right(string name, string hint) =>
        Assert.Contains(hint, Plant.Invalid(Bed, $"main.rate=k * {name}"));

    [Fact]
    public void A_liquid_has_no_partial_pressures() =>
        Assert.Contains(
            "p(A) has no meaning",
            Plant.Invalid(
                Bed,
                "main.rate=k * p(A) / (R * T)",
                "streams.feed={phase: liquid, solvent: water, temperature: 300 K, pressure: 9 bar, flow: 1 L/s, concentrations: {A: 1 M}}",
                "blower.type=pump"
            )
        );
}
