using CsCheck;
using MathNet.Numerics;
using MathNet.Numerics.RootFinding;

namespace ReactorFramework.PackedBed.Tests;

public class PelletTests
{
    private const string Eta = "bed.effectiveness.r0",
        Omega = "bed.overall_effectiveness.r0";

    // Aris (1957), as seen in a public transcription, against (V/S) sqrt(k/De).
    [Theory]
    [InlineData("slab", 1, 0.924, 0.762, 0.482)]
    [InlineData("cylinder", 2, 0.892, 0.698, 0.432)]
    [InlineData("sphere", 3, 0.876, 0.672, 0.416)]
    public void First_order_matches_the_table_of_Aris(
        string shape,
        int radiusOverLength,
        double atHalf,
        double atOne,
        double atTwo
    )
    {
        foreach ((double modulus, double expected) in new[] { (0.5, atHalf), (1, atOne), (2, atTwo) })
        {
            Near.Equal(expected, Inlet("A -> B; [A]", modulus * radiusOverLength, shape).Si(Eta), 0, 1e-3);
        }
    }

    // Neither rate feels the other's reactant, so their derivatives are taken together. Each keeps its own closed form.
    [Fact]
    public void Reactions_that_do_not_feel_one_another_keep_their_own_effectiveness()
    {
        Solution solution = Host.Solve(
            Liquid("A -> B; [A]", "C -> B; 9 * [C]"),
            Porous,
            RateConstant(4),
            "feed.concentrations.C=3 mol/m3"
        );
        Near.Equal(Sphere(2), solution.Si("bed.effectiveness.r0"), 1e-5);
        Near.Equal(Sphere(6), solution.Si("bed.effectiveness.r1"), 1e-5);
    }

    [Theory]
    [InlineData("slab")]
    [InlineData("cylinder")]
    [InlineData("sphere")]
    public void First_order_matches_the_closed_form_at_any_modulus(string shape) =>
        Sweep("A -> B; [A]", shape, 25, (phi, solution) =>
        {
            double bessel = phi < 500 ? SpecialFunctions.BesselI1(phi) / SpecialFunctions.BesselI0(phi) : 1 - 0.5 / phi;
            Near.Equal(
                shape switch
                {
                    "slab" => Math.Tanh(phi) / phi,
                    "cylinder" => 2 * bessel / phi,
                    _ => Sphere(phi),
                },
                solution.Si(Eta),
                1e-5
            );
            Near.Equal(phi, solution.Si("bed.thiele_modulus.r0"), 1e-9);
        });

    // The dead core's radius x solves phi² (1 - x)² = 2 in a slab, phi² (1 - x² + 2 x² ln x) = 4 in a cylinder and phi² (1 - 3 x² + 2 x³) = 6 in a sphere.
    [Theory]
    [InlineData("slab", 1)]
    [InlineData("cylinder", 2)]
    [InlineData("sphere", 3)]
    public void Zero_order_leaves_a_dead_core(string shape, int dimensions) =>
        Sweep("A -> B; 1", shape, 20, (phi, solution) =>
        {
            double Depletion(double x) =>
                dimensions switch
                {
                    1 => (1 - x) * (1 - x),
                    2 => 1 - x * x + 2 * x * x * Math.Log(x),
                    _ => 1 - 3 * x * x + 2 * x * x * x,
                };
            double core =
                phi * phi <= 2 * dimensions
                    ? 0
                    : Brent.FindRoot(x => phi * phi * Depletion(x) - 2 * dimensions, 1e-12, 1, 1e-10, 500);
            Near.Equal(1 - Math.Pow(core, dimensions), solution.Si(Eta), 2e-4);
        });

    // In a deep slab the flux is sqrt(2 De ∫ r dC) for any law, so eta = sqrt(2 ∫ f) / (phi f(1)).
    [Theory]
    [InlineData("[A]^0.5", 1, 2.0 / 3)]
    [InlineData("[A]^0.1", 1, 1 / 1.1)]
    [InlineData("[A]^3", 1, 0.25)]
    [InlineData("[A] / (1 + 1000 * [A])", 1 / 1001.0, 9.930912452e-4)]
    [InlineData("[A] / (1 + 30 * [A])^2", 1 / 961.0, 2.740272521e-3)]
    public void A_deep_slab_has_the_flux_of_the_first_integral(string law, double atSurface, double integral) =>
        Near.Equal(Math.Sqrt(2 * integral) / (1000 * atSurface), Inlet("A -> B; " + law, 1000, "slab").Si(Eta), 1e-4);

    // From SciPy's solve_bvp at a tolerance of 1e-7.
    [Theory]
    [InlineData("A -> B; [A]^2", 1, "sphere", 0.89150396)]
    [InlineData("A -> B; [A]^2", 10, "sphere", 0.22128516)]
    [InlineData("A -> B; [A]^2", 100, "cylinder", 0.016249733)]
    [InlineData("A -> B; [A]^2", 1000, "sphere", 0.0024470900)]
    [InlineData("A -> B; [A] / (1 + 5 * [A])^2", 10, "sphere", 1.2078031)]
    [InlineData("A -> B; [A] / (1 + 5 * [A])^2", 60, "sphere", 0.45699890)]
    [InlineData("A <=> B; [A]^2 - 2 * [B]^2", 8, "sphere", 0.22837144)]
    [InlineData("A + C -> D; [A] * [C]", 30, "sphere", 0.075211438)]
    public void Other_laws_match_a_separate_solution(string reaction, double phi, string shape, double expected) =>
        Near.Equal(expected, Inlet(reaction, phi, shape, "feed.concentrations.C=1.2 mol/m3").Si(Eta), 2e-5);

    // The same SciPy solution, with a Biot number kc R / De of 5.
    [Fact]
    public void The_film_is_solved_with_the_pores() =>
        Near.Equal(0.074945928, Inlet("A -> B; [A]^2", 10, "sphere", "bed.models.film=5 mm/s").Si(Omega), 2e-5);

    // Resistances in series, 1/Omega = 1/eta + phi² / (3 Bi); and for zero order the film's whole supply, 3 Bi / phi².
    [Theory]
    [InlineData(1, 100, "surface-reaction")]
    [InlineData(30, 1000, "internal-diffusion")]
    [InlineData(1000, 0.1, "external-diffusion")]
    public void The_film_and_the_pores_add_up(double phi, double biot, string regime)
    {
        Solution solution = Inlet("A -> B; [A]", phi, "sphere", Set("bed.models.film", biot, "mm/s"));
        Near.Equal(1 / (1 / Sphere(phi) + phi * phi / (3 * biot)), solution.Si(Omega), 1e-5);
        Near.Equal(solution.Si(Omega) * phi * phi / biot, solution.Si("bed.mears.r0"), 1e-4);
        Assert.Equal(regime, solution.Word("bed.regime"));
        Near.Equal(3e-5, Inlet("A -> B; 1", 1000, "sphere", "bed.models.film=10 mm/s").Si(Omega), 1e-4);
    }

    // Second order behind a film alone: k Cs² = kc a (1 - Cs), with k = 6 and kc a = 3, gives Cs = 1/2.
    [Fact]
    public void A_film_needs_no_pores() =>
        Near.Equal(
            0.25,
            Host.Solve(Liquid("A -> B; [A]^2"), RateConstant(6), "bed.models.film=1 mm/s").Si(Omega),
            1e-9
        );

    // Wheeler (1951): first-order steps in series keep their form, with each constant times its own effectiveness.
    [Theory]
    [InlineData(4, 0.25)]
    [InlineData(1e6, 1e-5)]
    [InlineData(9, 1e4)]
    public void Reactions_in_series_match_the_solution_of_Wheeler(double first, double ratio)
    {
        double second = first * ratio,
            a = first * Sphere(Math.Sqrt(first)),
            b = second * Sphere(Math.Sqrt(second)),
            length = 2 / a;
        Solution solution = Host.Solve(
            Liquid("A -> B; [A]", $"B -> C; {Rig.Exact(ratio)} * [B]"),
            Porous,
            RateConstant(first),
            Set("bed.length", length, "m")
        );
        Near.Equal(first / (second - first) * (Math.Exp(-2) - Math.Exp(-b * length)), solution.Si("bed.yield.B"), 1e-4);
        Near.Equal(solution.Si("bed.yield.B") / (1 - Math.Exp(-2)), solution.Si("bed.selectivity.B"), 1e-4);
    }

    // A first-order pair relaxes with the sum of its constants, here to an equilibrium conversion of 2/3.
    [Theory]
    [InlineData("numerical", 0.05)]
    [InlineData("numerical", 100)]
    [InlineData("generalized-thiele", 0.05)]
    [InlineData("generalized-thiele", 100)]
    public void A_reversible_pair_approaches_equilibrium(string pellet, double length)
    {
        Solution solution = Host.Solve(
            Liquid("A <=> B; [A] - 0.5 * [B]"),
            Porous,
            RateConstant(100),
            Set("bed.length", length, "m"),
            "bed.models.pellet=" + pellet
        );
        Near.Equal(
            2.0 / 3 * (1 - Math.Exp(-150 * Sphere(Math.Sqrt(150)) * length)),
            solution.Si("bed.conversion.A"),
            1e-5
        );
        Assert.DoesNotContain("pellet", solution.WarningText());
    }

    // In a slab with a dead core the rate is sqrt(2 k C), so the reactant is gone at L = sqrt(2 / k).
    [Fact]
    public void Zero_order_pellets_use_up_their_reactant_without_a_stall()
    {
        string[] settings = [Porous, RateConstant(200), "bed.particle.shape=slab"];
        Near.Equal(
            0.25,
            Host.Solve(Liquid("A -> B; 1"), [.. settings, "bed.length=0.05 m"]).Si("bed.outlet.flows.A"),
            3e-4
        );
        Assert.InRange(Host.Solve(Liquid("A -> B; 1"), settings).Si("bed.outlet.flows.A"), 0, 1e-10);
    }

    // Bischoff's modulus for order n is (V/S) sqrt((n + 1) k / 2).
    [Fact]
    public void The_shortcut_uses_the_generalized_modulus()
    {
        Solution solution = Inlet("A -> B; [A]^2", 10, "sphere", "bed.models.pellet=generalized-thiele");
        Near.Equal(10 * Math.Sqrt(1.5) / 3, solution.Si("bed.generalized_modulus.r0"), 1e-9);
        Near.Equal(Sphere(10 * Math.Sqrt(1.5)), solution.Si(Eta), 1e-9);
        Assert.Contains(
            "share a species",
            Host.Solve(Liquid("A -> B; [A]", "B -> C; [B]"), Porous, "bed.models.pellet=generalized-thiele")
                .WarningText()
        );
    }

    // A first-order modulus does not depend on the concentration: here it is 10 on the radius.
    [Theory]
    [InlineData("1e-100")]
    [InlineData("1e-161")]
    [InlineData("1e-200")]
    public void The_modulus_holds_at_a_trace_of_reactant(string concentration) =>
        Near.Equal(
            10.0 / 3,
            Inlet(
                    "A -> B; [A]",
                    10,
                    "sphere",
                    "bed.models.pellet=generalized-thiele",
                    $"feed.concentrations.A={concentration} mol/m3"
                )
                .Si("bed.generalized_modulus.r0"),
            1e-6
        );

    [Fact]
    public void A_measured_effectiveness_needs_no_diffusivity() =>
        Near.Equal(
            Math.Exp(-0.4),
            Host.Solve(Liquid("A -> B; [A]"), "bed.models.pellet=0.4").Si("bed.outlet.flows.A"),
            1e-6
        );

    // Roberts and Satterfield (1966): strong adsorption of the reactant gives a slab three solutions over a band of moduli.
    [Fact]
    public void Several_pellet_states_are_reported()
    {
        string sheet = Liquid("A -> B; 2601 * [A] / (1 + 50 * [A])^2");
        Assert.Contains(
            "several steady states",
            Host.Solve(sheet, Porous, RateConstant(0.3), "bed.particle.shape=slab", "bed.length=2 m").WarningText()
        );
        Assert.DoesNotContain(
            "several",
            Host.Solve(Liquid("A -> B; 9 * [A] / (1 + 2 * [A])^2"), Porous, "bed.particle.shape=slab").WarningText()
        );
    }

    [Fact]
    public void An_answer_does_not_depend_on_the_solve_before_it()
    {
        Plan plan = Host.Plan(Liquid("A -> B; [A] / (1 + 5 * [A])^2"), Porous, "bed.models.film=20 mm/s");
        double Outlet(double k) => plan.Solve(new Inputs().SetSi("parameters.k", k)).Si("bed.outlet.flows.A");
        double first = Outlet(20);
        Assert.NotEqual(first, Outlet(1));
        Assert.Equal(first, Outlet(20));
    }

    private static double Sphere(double phi) => 3 / phi * (1 / Math.Tanh(phi) - 1 / phi);

    private static Solution Inlet(string reaction, double phi, string shape, params string[] settings) =>
        Host.Solve(
            Liquid(reaction),
            [Porous, RateConstant(phi * phi), "bed.length=1e-9 m", "bed.particle.shape=" + shape, .. settings]
        );

    private static void Sweep(string reaction, string shape, int count, Action<double, Solution> check)
    {
        Plan plan = Host.Plan(Liquid(reaction), Porous, "bed.length=1e-9 m", "bed.particle.shape=" + shape);
        Gen.Int[-2000, 3000]
            .Select(thousandths => Math.Pow(10, thousandths / 1000.0))
            .ForAll(count, phi => check(phi, plan.Solve(new Inputs().SetSi("parameters.k", phi * phi)).Solved()));
    }
}
