using ReactorFramework.Planning;
using ReactorFramework.Solving;

namespace ReactorFramework.Tests.InLanes;

/// <summary>The expected values are those of the same designs solved alone, which other tests hold against closed forms.</summary>
public class BedLaneTests
{
    private const string Cooled = """
        species:
          A: {molar_mass: 80 g/mol, heat_capacity: 150 J/(mol*K)}
          B: {molar_mass: 80 g/mol, heat_capacity: 140 J/(mol*K)}
          C: {molar_mass: 40 g/mol, heat_capacity: 60 J/(mol*K)}
          I: {molar_mass: 29 g/mol, heat_capacity: 31 J/(mol*K)}
        reactions:
          first: {equation: A -> B, enthalpy: -300 kJ/mol, rate: k * p(A) / (1 + 5 * p(A) / (1 bar)), constants: {k: {value: 0.04 mol/(kg*s*bar), at: 600 K, activation_energy: 90 kJ/mol}}}
          second: {equation: B -> 2 C, enthalpy: -400 kJ/mol, rate: k * p(B), constants: {k: {value: 0.003 mol/(kg*s*bar), at: 600 K, activation_energy: 110 kJ/mol}}}
        streams:
          feed: {phase: gas, temperature: 580 K, pressure: 2 bar, flow: 25 mol/s, mole_fractions: {A: 0.02, I: 0.98}, viscosity: 3e-5 Pa*s}
        units:
          bed:
            type: packed-bed
            inlet: feed
            tubes: 1000
            diameter: 25 mm
            length: 2 m
            voidage: 0.4
            particle: {diameter: 3 mm, density: 2000 kg/m3}
            reactions: [first, second]
            thermal: {coolant_temperature: 595 K, heat_transfer_coefficient: 120 W/(m2*K)}
        """;

    // Stiff for most of its length, on the built-in species, and across the kinks of their heat capacities.
    private const string Reforming = """
        reactions:
          reform: {equation: CH4 + H2O <=> CO + 3 H2, rate: k * (p(CH4) * p(H2O) - p(CO) * p(H2)^3 / Keq), constants: {k: {value: 0.05 mol/(kg*s*bar2), at: 900 K, activation_energy: 100 kJ/mol}}}
          shift: {equation: CO + H2O <=> CO2 + H2, rate: k * (p(CO) * p(H2O) - p(CO2) * p(H2) / Keq), constants: {k: 2 mol/(kg*s*bar2)}}
        streams:
          feed: {phase: gas, temperature: 800 K, pressure: 20 bar, flow: 5 mol/s, mole_fractions: {CH4: 0.24, H2O: 0.72, N2: 0.04}}
        units:
          bed:
            type: packed-bed
            inlet: feed
            diameter: 0.1 m
            length: 10 m
            voidage: 0.5
            particle: {diameter: 12 mm, density: 2000 kg/m3}
            reactions: [reform, shift]
            thermal: {coolant_temperature: 1150 K, heat_transfer_coefficient: 400 W/(m2*K)}
        """;

    private const string Liquid = """
        species: {A: {molar_mass: 50 g/mol}, B: {molar_mass: 50 g/mol}}
        reactions:
          main: {equation: A -> B, enthalpy: -80 kJ/mol, rate: k * C(A), constants: {k: {value: 2e-5 m3/(kg*s), at: 320 K, activation_energy: 60 kJ/mol}}}
        streams:
          feed: {solvent: water, temperature: 320 K, pressure: 5 bar, flow: 1 L/s, concentrations: {A: 500 mol/m3}}
        units:
          bed: {type: packed-bed, inlet: feed, diameter: 0.3 m, length: 1 m, voidage: 0.4, particle: {diameter: 2 mm, density: 1500 kg/m3}, reactions: [main], thermal: adiabatic}
        """;

    [Theory]
    [InlineData(Cooled, "bed.particle.diameter")]
    [InlineData(Cooled, "species.I.heat_capacity")]
    [InlineData(Cooled, "first.constants.k.value", "bed.thermal=isothermal", "bed.models.pressure_drop=none")]
    [InlineData(Cooled, "bed.voidage", "bed.length=", "bed.conversion.A=0.8", "bed.models.pressure_drop=hicks")]
    [InlineData(
        Cooled,
        "feed.pressure",
        "bed.thermal.coolant_capacity_rate=5 kW/K",
        "bed.thermal.coolant_direction=cocurrent"
    )]
    [InlineData(Cooled, "feed.flow", "reactions.first.rate=k * (1 bar) * 0.1")]
    [InlineData(Cooled, "feed.flow", "reactions.first.rate=k * (1 bar) * (p(A) / (1 bar))^0.7 * tanh(T / (600 K))")]
    [InlineData(
        Cooled,
        "feed.flow",
        "reactions.second.rate=if(T > 610 K, 2, ln(1 + P / (1 bar))) * k * min(p(B), 0.02 * (1 bar))"
    )]
    [InlineData(Reforming, "bed.thermal.coolant_temperature")]
    [InlineData(Reforming, "feed.flow", "feed.viscosity=3e-5 Pa*s")]
    [InlineData(Reforming, "species.N2.heat_capacity", "species.N2.heat_capacity=31 J/(mol*K)")]
    [InlineData(Reforming, "bed.models.pellet", "bed.models.pellet=0.3")]
    [InlineData(Liquid, "feed.flow")]
    public void Beds_solved_together_have_the_bits_of_beds_solved_alone(
        string yaml,
        string varied,
        params string[] settings
    )
    {
        Blueprint blueprint = Plant.Plan(yaml, settings).Blueprint;
        Workspace[] together = [.. Enumerable.Range(0, 8).Select(_ => new Workspace(blueprint, wantsDetail: false))];
        Gen.Double[0.85, 1.15]
            .Array[2, 8]
            .ForAll(4, factors =>
            {
                Workspace[] designs = together[..factors.Length];
                for (int i = 0; i < designs.Length; i++)
                {
                    Vary(designs[i], varied, factors[i]);
                    Assert.Null(designs[i].BeginPass());
                    Array.ForEach(blueprint.Steps[..^1], step => Assert.Null(step.Execute(designs[i])));
                }

                Assert.True(UnitRun.TrySolveTogether([.. designs.Select(design => design.Units[0])]));
                for (int i = 0; i < designs.Length; i++)
                {
                    Workspace alone = new(blueprint, wantsDetail: false);
                    Vary(alone, varied, factors[i]);
                    Assert.Null(alone.Solve());
                    Assert.Equal(Describe(alone), Describe(designs[i]));
                }
            });
    }

    // The second has no length that is allowed, and the pressure of the fourth runs out.
    [Fact]
    public void A_design_that_fails_leaves_its_neighbours_as_they_are()
    {
        Blueprint blueprint = Plant.Plan(Bed).Blueprint;
        double[] factors = [1, -1, 3, 500, 2];
        Workspace[] designs = Array.ConvertAll(factors, factor => Varied(factor));
        Failure?[] failures = new Failure?[factors.Length];
        new Lockstep(blueprint).Solve(designs, failures);

        Assert.Equal([true, false, true, false, true], failures.Select(failure => failure is null));
        for (int i = 0; i < factors.Length; i++)
        {
            Workspace alone = Varied(factors[i]);
            Assert.Equal(alone.Solve()?.Message ?? Describe(alone), failures[i]?.Message ?? Describe(designs[i]));
        }

        Workspace Varied(double factor) => Vary(new(blueprint, wantsDetail: false), "pbr.length", factor);
    }

    private static Workspace Vary(Workspace design, string path, double factor)
    {
        Cell cell = design.Blueprint.Adjustable(path);
        design.Override(cell, cell.Known!.Value * factor);
        return design;
    }

    private static string Describe(Workspace design)
    {
        List<Diagnostic> notices = [];
        design.Review(notices);
        FluidStream outlet = (FluidStream)design.State.Streams[^1]!;
        double[] numbers = [.. design.State.Values, outlet.Temperature, outlet.Pressure, .. outlet.Flows];
        return string.Join('\n', [.. numbers.Select(Rig.Exact), .. notices.Select(notice => notice.Message)]);
    }
}
