using ReactorFramework.Solving;

namespace ReactorFramework.Tests.Solving;

public class RateCapTests
{
    private const double Floor = 1e-3;

    // Zero and fractional orders, a reverse term and an inhibitor, in a chain whose links share species.
    private const string Chain = """
        species: {A: &s {molar_mass: 50 g/mol}, B: *s, C: *s, D: *s, E: *s}
        reactions:
          r0: {equation: A -> B, rate: k, constants: &c {k: 1e-6 mol/(kg*s), c0: 1 mol/m3}}
          r1: {equation: B <=> C, rate: k * (sqrt(C(B) / c0) - 2 * sqrt(C(C) / c0)), constants: *c}
          r2: {equation: C -> D, rate: k * (C(C) / c0)^0.3 / (1 + 900 * C(A) / c0), constants: *c}
          r3: {equation: D + A -> 2 E, rate: k * C(D) / (C(D) + C(A)), constants: *c}
        streams:
          feed: {solvent: water, temperature: 300 K, pressure: 2 bar, flow: 1 L/s, concentrations: {A: 1 mol/m3, B: 1 mol/m3, C: 1 mol/m3, D: 1 mol/m3, E: 1 mol/m3}}
        units:
          bed: {type: packed-bed, inlet: feed, diameter: 1 m, length: 1 m, voidage: 0.4, particle: {diameter: 3 mm, density: 1500 kg/m3}, thermal: isothermal}
        """;

    // A reaction that is alone has its own evaluation at the floor, so it shows what the others must not disturb.
    [Fact]
    public void A_starved_reaction_has_the_same_rate_among_others_as_alone()
    {
        Kinetics all = KineticsOf("r0, r1, r2, r3");
        Kinetics[] alone = [.. Enumerable.Range(0, 4).Select(j => KineticsOf($"r{j}"))];
        double[] levels = [-1e-5, 0, 2e-4, 7e-4, 0.5];
        Gen.Int[0, 4]
            .Select(i => levels[i])
            .Array[5]
            .ForAll(600, concentrations =>
            {
                double[] rates = new double[4];
                double[] own = new double[1];
                all.Rates(300, 2e5, concentrations, rates);
                for (int j = 0; j < rates.Length; j++)
                {
                    alone[j].Rates(300, 2e5, concentrations, own);
                    Assert.Equal(own[0], rates[j]);
                }
            });
    }

    // The straight line from zero to the rate at the floor.
    [Fact]
    public void A_zero_order_rate_falls_in_proportion_below_the_floor()
    {
        double[] rates = new double[4];
        KineticsOf("r0, r1, r2, r3").Rates(300, 2e5, [Floor / 4, 0, 0, 0, 0], rates);
        Near.Equal(1e-6 / 4, rates[0], 1e-14);
    }

    private static Kinetics KineticsOf(string reactions)
    {
        Workspace workspace = new(Plant.Plan(Chain, $"bed.reactions=[{reactions}]").Blueprint, wantsDetail: false);
        Assert.Null(workspace.Solve());
        Kinetics kinetics = workspace.Units[0].Kinetics;
        kinetics.Floor = Floor;
        return kinetics;
    }
}
