namespace ReactorFramework.PackedBed.Tests;

public class DiagnosisTests
{
    private const string Target = "bed.conversion.A=0.9",
        Ergun = "bed.models.pressure_drop=ergun";

    // The equilibrium conversion is 2/3, whether or not the pressure would last.
    [Theory]
    [InlineData("bed.tubes=1")]
    [InlineData(Ergun)]
    [InlineData("bed.particle.effective_diffusivity=1e-6 m2/s")]
    [InlineData("bed.models.dispersion=1 m2/s")]
    public void A_target_beyond_equilibrium_names_it(string setting)
    {
        string message = Host.NoSolution(Liquid("A <=> B; [A] - 0.5 * [B]"), Target, setting);
        Assert.Contains("beyond equilibrium", message);
        Assert.Contains("66.67 %", message);
    }

    [Theory]
    [InlineData("0.4", "C is used up first; the most that can be had is 40 %")]
    [InlineData("0", "needs C, and the feed has none")]
    public void A_short_co_reactant_is_named(string fed, string expected) =>
        Assert.Contains(
            expected,
            Host.NoSolution(Liquid("A + C -> D; [A] * [C]"), Target, Ergun, $"feed.concentrations.C={fed} mol/m3")
        );

    [Fact]
    public void Pressure_is_blamed_only_when_the_chemistry_would_do()
    {
        string message = Host.NoSolution(Liquid("A -> B; [A]"), Target, Ergun);
        Assert.Contains("the pressure runs out", message);
        Assert.DoesNotContain("equilibrium", message);
    }

    // At one temperature and with no change in moles P² falls linearly, so a short bed shows where it must reach zero.
    [Fact]
    public void A_bed_with_pellets_chokes_where_the_square_of_its_pressure_runs_out()
    {
        string[] settings = ["main.equation=A -> B", "species.B.molar_mass=56 g/mol", "bed.thermal=isothermal", Porous];
        double share = Host.Solve(Gas, settings).Si("bed.outlet.pressure / feed.pressure");
        double choking = 0.2 / (1 - share * share);

        string message = Host.NoSolution(Gas, [.. settings, Set("bed.length", 2 * choking, "m")]);
        Assert.Contains($"the pressure runs out {Measure.Length.Format(choking)} into the bed", message);
        Solution justShort = Host.Solve(Gas, [.. settings, Set("bed.length", 0.9975 * choking, "m")]);
        Near.Equal(0.05, justShort.Si("bed.outlet.pressure / feed.pressure"), 1e-4);
    }

    // Full conversion would cool the gas by 460 K.
    [Theory]
    [InlineData("ergun")]
    [InlineData("none")]
    public void An_endothermic_bed_goes_out(string friction)
    {
        string[] settings = ["reactions.main.enthalpy=60 kJ/mol", "bed.models.pressure_drop=" + friction];
        Assert.Contains("extinguished", Host.NoSolution(Gas, [.. settings, Target]));
        Assert.Contains(
            "extinguished",
            Host.Solve(Gas, [.. settings, "reactions.main.constants.k.value=20 m3/(kg*s)"]).WarningText()
        );
    }

    [Theory]
    [InlineData("bed.tubes=1")]
    [InlineData(Target)]
    [InlineData("bed.particle.effective_diffusivity=1e-6 m2/s")]
    [InlineData("bed.models.dispersion=1 m2/s")]
    public void A_rate_that_is_not_finite_at_the_inlet_says_why(string setting)
    {
        string message = Host.NoSolution(Liquid("A -> B; [A] / [B]"), setting);
        Assert.Contains("'r0' is not finite at the inlet", message);
        Assert.Contains("no B", message);
    }

    [Fact]
    public void A_reaction_without_its_reactant_is_warned_of()
    {
        Assert.Contains(
            "'r0' never runs: the feed has no C",
            Host.Solve(Liquid("A + C -> D; [A] * [C]")).WarningText()
        );
        Assert.Contains("'r1' never runs", Host.Solve(Liquid("A -> B; [A]", "C -> B; [C]")).WarningText());
        Assert.DoesNotContain(
            "never",
            Host.Solve(Liquid("A -> B; [A]", "B -> C; 100 * [B]"), RateConstant(1e3)).WarningText()
        );
    }

    // In a separate SciPy solution the hot spot rises 2.9 K for each kelvin of the coolant in the first case, and 7.0 K in the second.
    [Theory]
    [InlineData(14000, "")]
    [InlineData(12000, "near runaway")]
    [InlineData(8000, "thermal runaway")]
    public void Runaway_is_warned_of(double coefficient, string expected)
    {
        string unit =
            $"type: packed-bed, length: 0.5 m, thermal: {{coolant_temperature: 600 K, heat_transfer_coefficient: {coefficient} W/(m2*K)}}";
        string warnings = Host.Solve(
                Lean(0.0225, unit),
                "feed.temperature=600 K",
                "reactions.burn.constants.k.activation_energy=12000 K",
                "bed.particle.diameter=0.2 mm",
                "bed.models.radial_conductivity=1e6 W/(m*K)"
            )
            .WarningText();
        Assert.Contains(expected, warnings);
        Assert.Equal(expected.Length == 0, warnings.Length == 0);
    }

    // Ergun's gradient at the outlet over (1 - e) (rho_s - rho) g.
    [Fact]
    public void Only_upward_flow_is_warned_of_lifting_the_bed()
    {
        string[] settings = ["bed.reactions=[]", "bed.diameter=0.2 m"];
        Solution unknown = Host.Solve(Gas, settings);
        double density = unknown.Si("bed.outlet.density"),
            u = unknown.Si("bed.outlet.volume_flow") / (0.01 * Math.PI);
        double gradient = 150 * 3e-5 * u * 0.36 / (0.064 * 9e-6) + 1.75 * density * u * u * 0.6 / (0.064 * 3e-3);
        Near.Equal(gradient / (0.6 * (1500 - density) * Physics.Gravity), unknown.Si("bed.lift_ratio"), 1e-9);
        Assert.Empty(unknown.Warnings);
        Assert.Contains("would lift", Host.Solve(Gas, [.. settings, "bed.flow_direction=upward"]).WarningText());
    }

    [Fact]
    public void Diffusion_that_is_left_out_is_warned_of_when_it_matters()
    {
        const string diffusivity = "feed.diffusivity=2e-5 m2/s",
            fast = "reactions.main.constants.k.value=0.1 m3/(kg*s)";
        Assert.Empty(Host.Solve(Gas, diffusivity, "bed.thermal=isothermal", "bed.length=1 m").Warnings);
        string warnings = Host.Solve(Gas, diffusivity, fast).WarningText();
        Assert.Contains("the film is left out", warnings);
        Assert.Contains("Weisz-Prater", warnings);
        Assert.Contains("Mears' heat number", warnings);
    }

    [Theory]
    [InlineData(
        "bed.thermal={coolant_temperature: 400 K, heat_transfer_coefficient: 9 W/(m2*K), coolant_capacity_rate: 9 W/K}",
        "coolant_direction"
    )]
    [InlineData("bed.models.film=wakao-funazkri", "diffusivity")]
    [InlineData("bed.models.dispersion=gunn", "diffusivity")]
    [InlineData("bed.models.pellet=generalized-thiele", "effective_diffusivity")]
    [InlineData("bed.models.voidage=dixon", "not both")]
    [InlineData("bed.conversion.B=0.5", "use up")]
    public void What_is_missing_or_at_odds_is_an_input_error(string setting, string expected) =>
        Assert.Contains(expected, Host.Invalid(Gas, setting));
}
