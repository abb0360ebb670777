using static ReactorFramework.GasLiquid.Tests.Sheets;

namespace ReactorFramework.GasLiquid.Tests;

public class FilmTests
{
    // The interface holds 14 mol/m3 of A at the gas inlet, and the film is 20 µm thick.
    private const double AtInterface = Henry * Pressure * 0.2;

    private const string Sheet = """
        species:
          A: {molar_mass: 20 g/mol, henry: 3.5e-4 mol/(m3*Pa), liquid_diffusivity: 2e-9 m2/s}
          I: {molar_mass: 29 g/mol}
          B: {molar_mass: 40 g/mol, liquid_diffusivity: 1e-9 m2/s}
          P: {molar_mass: 60 g/mol, liquid_diffusivity: 0.5e-9 m2/s}
          Q: {molar_mass: 80 g/mol}
          Z: {molar_mass: 20 g/mol, liquid_diffusivity: 1.5e-9 m2/s}
          X: {molar_mass: 15 g/mol, liquid_diffusivity: 9e-9 m2/s, charge: 1}
          Y: {molar_mass: 25 g/mol, liquid_diffusivity: 1e-9 m2/s, charge: -1}
        reactions:
          first: {equation: A -> Z, rate: k * C(A), constants: {k: 500 1/s}}
          both: {equation: A <=> Z, rate: k * (C(A) - C(Z) / 8), constants: {k: 500 1/s}}
          one: {equation: A + B -> P, rate: k * C(A) * C(B), constants: {k: 5 m3/(mol*s)}}
          two: {equation: A + P -> Q, rate: k * C(A) * C(P), constants: {k: 2 m3/(mol*s)}}
          salt: {equation: A + X + Y -> P, rate: k * C(A) * C(X) * C(Y), constants: {k: 1e4 m6/(mol2*s)}}
        streams:
          gas: {phase: gas, temperature: 20 degC, pressure: 2 bar, flows: {A: 0.1 mol/s, I: 0.4 mol/s}, viscosity: 1.81e-5 Pa*s}
          liquid: {phase: liquid, temperature: 20 degC, pressure: 3 bar, flow: 0 m3/s, density: 998.2 kg/m3, viscosity: 1 cP, surface_tension: 72 mN/m,
                   concentrations: {B: 200 mol/m3, X: 0 mol/m3, Y: 0 mol/m3}}
        units:
          r:
            type: bubble-column
            gas: gas
            liquid: liquid
            transfer: [A]
            diameter: 0.5 m
            height: 0.2 m
            batch: held
            models: {holdup: 0.1, kla: 0.01 1/s, kl: 1e-4 m/s}

        """;

    private const string Numerical = "r.models.enhancement=numerical";

    // E = Ha / tanh Ha.
    [Theory]
    [InlineData(0.5)]
    [InlineData(10)]
    [InlineData(1000)]
    public void A_first_order_film_follows_the_closed_form(double hatta)
    {
        Solution solution = Solver.Solve(
            Sheet.With("reactions: [first]"),
            Numerical,
            $"reactions.first.constants.k={Rig.Exact(5 * hatta * hatta)} 1/s"
        );
        Near.Equal(hatta / Math.Tanh(hatta), solution.Si("r.enhancement.A"), 3e-3);
    }

    // The linear equations give E = (1 + q) / (1 + q tanh(M) / M), with q = K DZ / DA and M² = Ha² (1 + 1 / q). It is the default.
    [Theory]
    [InlineData(10)]
    [InlineData(1e4)]
    public void A_reversible_film_follows_the_closed_form(double hatta)
    {
        const double Capacity = 8 * 1.5 / 2;
        double modulus = hatta * Math.Sqrt(1 + 1 / Capacity);
        Solution solution = Solver.Solve(
            Sheet.With("reactions: [both]"),
            $"reactions.both.constants.k={Rig.Exact(5 * hatta * hatta)} 1/s"
        );
        Near.Equal(
            (1 + Capacity) / (1 + Capacity * Math.Tanh(modulus) / modulus),
            solution.Si("r.enhancement.A"),
            2e-3
        );
    }

    // SciPy's solve_bvp on the three film equations.
    [Fact]
    public void Consecutive_reactions_in_the_film_match_a_separate_solution() =>
        Near.Equal(9.734717, Solver.Solve(Sheet.With("reactions: [one, two]")).Si("r.enhancement.A"), 2e-3);

    // Two ions that are used up together diffuse as one salt, with Nernst's D = 2 D+ D- / (D+ + D-).
    [Fact]
    public void A_fast_ion_drags_a_slow_one_through_the_film()
    {
        Solution solution = Solver.Solve(
            Sheet.With("reactions: [salt]"),
            Numerical,
            "liquid.concentrations.X=200 mol/m3",
            "liquid.concentrations.Y=200 mol/m3"
        );
        Near.Equal(1 + 1.8e-9 * 200 / (2e-9 * AtInterface), solution.Si("r.enhancement.A"), 3e-3);
    }

    // With first-order reaction E is constant, so the gas film only adds its resistance to 1 / (E kL).
    [Theory]
    [InlineData("van-krevelen")]
    [InlineData("numerical")]
    public void The_gas_film_is_in_series_with_a_reacting_liquid_film(string enhancement)
    {
        double ratio = 10 * 1e-4 * Henry * Physics.GasConstant * 293.15 / 1e-3;
        string sheet = Sheet.With("reactions: [first]");
        Solution withFilm = Solver.Solve(sheet, $"r.models.enhancement={enhancement}", "r.models.gas_film=1e-3 m/s");
        Solution slower = Solver.Solve(Sheet, $"r.models.kla={Rig.Exact(0.1 / (1 + ratio))} 1/s");
        Near.Equal(slower.Si("r.absorbed.A"), withFilm.Si("r.absorbed.A"), 2e-3);
        Near.Equal(ratio / (1 + ratio), withFilm.Si("r.gas_film_share.A"), 2e-3);
    }

    [Fact]
    public void A_slow_reaction_converts_alike_with_the_film_solved()
    {
        string sheet = Tall(Column, 4).With("reactions: [first]");
        Near.Equal(Solver.Solve(sheet).Si("r.absorbed.A"), Solver.Solve(sheet, Numerical).Si("r.absorbed.A"), 1e-3);
    }

    // A short batch hardly changes its liquid, so it absorbs what the held one does, whose film is solved at every level.
    // With 2 mol/m3 of B the flux bends sharply, where the reaction turns instantaneous.
    [Theory]
    [InlineData(200)]
    [InlineData(2)]
    public void A_timed_batch_starts_as_the_held_one(double reactant)
    {
        string sheet = Sheet.With("reactions: [one]");
        string[] settings =
        [
            Numerical,
            $"liquid.concentrations.B={Rig.Exact(reactant)} mol/m3",
            "r.height=3 m",
            "reactions.one.constants.k=5000 m3/(mol*s)",
        ];
        Solution timed = Solver.Solve(
            sheet.Replace("batch: held", "batch: {time: 1 ms}", StringComparison.Ordinal),
            settings
        );
        Near.Equal(1e-3 * Solver.Solve(sheet, settings).Si("r.absorbed.A"), timed.Si("r.batch_absorbed.A"), 1e-3);
    }

    // It ends saturated at the mean pressure, with Z = 8 A.
    [Fact]
    public void A_timed_batch_with_a_very_fast_equilibrium_comes_to_it()
    {
        string sheet = Sheet
            .With("reactions: [both]")
            .Replace("batch: held", "batch: {time: 10 h}", StringComparison.Ordinal);
        Solution solution = Solver.Solve(sheet, "reactions.both.constants.k=1e8 1/s");
        double saturation = Henry * 0.2 * (Pressure - solution.Si("r.pressure_drop") / 2);
        Near.Equal(8 * saturation, solution.Si("r.liquid_outlet.concentrations.Z"), 1e-3);
    }

    [Fact]
    public void Ions_that_do_not_balance_are_pointed_out()
    {
        string sheet = Sheet.With("reactions: [salt]");
        Assert.Contains(
            "net charge",
            Solver
                .Solve(sheet, Numerical, "liquid.concentrations.X=200 mol/m3", "liquid.concentrations.Y=100 mol/m3")
                .WarningText()
        );
        Assert.Contains("does not conserve charge", Solver.Invalid(sheet, Numerical, "species.Y.charge=-2"));
    }
}
