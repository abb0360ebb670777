namespace ReactorFramework.Tests.Expressions;

public class ConditionalTests
{
    private static readonly Solution Solved = Plant.Solve(Algebra);

    [Theory]
    [InlineData("if(1 < 2, 3, 4)", 3)]
    [InlineData("if(2 < 2, 3, 4)", 4)]
    [InlineData("if(2 ≤ 2, 3, 4) + if(2 >= 3, 10, 20)", 23)]
    [InlineData("if(1 ft = 12 in, 1, 0) + if(12 in < 1 ft, 1, 0) + if(12 in > 1 ft, 1, 0)", 1)]
    [InlineData("if(feed.temperature > 20 degC, 2 m, 0)", 2)]
    [InlineData("if(feed.temperature > 30 degC, 1, if(feed.pressure == 2 bar, 2, 3))", 2)]
    [InlineData("if(parameters.x > 1, ln(parameters.x - 1), 7)", 7)]
    [InlineData("feed.temperature + if(parameters.x > 0, 10 degC, 20 degC)", 310)]
    [InlineData("if(parameters.x > 0, 10 degC, feed.temperature)", 283.15)]
    public void A_comparison_chooses_a_value(string expression, double expected) =>
        Near.Equal(expected, Solved.Si(expression), 1e-12);

    [Theory]
    [InlineData("if(1, 2, 3)", "expected a comparison")]
    [InlineData("if(1 < 2, 3)", "a comparison and two values")]
    [InlineData("if(1 m < 2 s, 3, 4)", "cannot compare")]
    [InlineData("if(1 < 2, 3 m, 4 s)", "cannot choose between")]
    [InlineData("if(ln(-parameters.x) < 2, 3, 4)", "not a finite number")]
    public void A_mistake_is_named(string expression, string cause) =>
        Assert.Contains(cause, Plant.Invalid(Algebra, $"parameters.y== {expression}"));

    // First order down to half the inlet concentration, and nothing below it: the conversion stops at a half.
    // The constant moves the jump about within the integrator's steps.
    [Fact]
    public void A_rate_law_switches_along_the_bed()
    {
        string law = "main.rate=if(y(A) > 0.05, if(T < 600 K, 20 * k, 0) * C(A), 0)";
        Plan plan = Plant.Plan(Bed, law, "pbr.models.pressure_drop=none");
        Gen.Double[1e-4, 1e-2]
            .ForAll(200, k =>
                Near.Equal(0.5, plan.Solve(new Inputs().SetSi("main.constants.k", k)).Si("pbr.conversion.A"), 1e-5)
            );
    }

    [Fact]
    public void The_gas_constant_is_known_everywhere_but_never_stands_for_a_parameter()
    {
        Near.Equal(R * 300 / 2e5, Solved.Si("R * feed.temperature / feed.pressure"), 1e-10);
        Near.Equal(R, Plant.Solve(Algebra, "parameters.x== R").Si("parameters.x"), 1e-10);
        string own = Algebra.Replace("{x: 1", "{R: 3 m, x: 1");
        Assert.Equal(3, Plant.Solve(own, "parameters.x== parameters.R").Si("parameters.x"));
        Assert.Contains("did you mean 'parameters.R'", Plant.Invalid(own, "parameters.x== R"));
    }

    [Fact]
    public void A_constant_may_still_be_called_if()
    {
        string sheet = Bed.Replace("k * C(A)", "if * C(A)").Replace("{k:", "{if:");
        Near.Equal(Conversion(), Plant.Solve(sheet, "pbr.models.pressure_drop=none").Si("pbr.conversion.A"), 1e-6);
    }
}
