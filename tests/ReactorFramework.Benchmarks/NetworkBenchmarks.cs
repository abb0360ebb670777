using static System.FormattableString;

namespace ReactorFramework.Benchmarks;

/// <summary>How cost grows with the number of species: a chain of first-order reactions in an adiabatic bed.</summary>
public class NetworkBenchmarks
{
    private Plan? plan;

    [Params(10, 100)]
    public int Species { get; set; }

    /// <summary>In a stiff chain every other link is 300 times as fast.</summary>
    [Params("plain", "stiff", "pellets")]
    public string Kind { get; set; } = "";

    [GlobalSetup]
    public void Build()
    {
        IEnumerable<int> links = Enumerable.Range(0, Species - 1);
        string pores = Kind == "pellets" ? ", effective_diffusivity: 1e-6 m2/s" : "";
        plan = Standard.Rig.Plan(
            $$"""
            species:
            {{string.Join('\n', Enumerable.Range(0, Species).Select(Member))}}
            reactions:
            {{string.Join('\n', links.Select(Link))}}
            streams:
              feed: {phase: gas, temperature: 600 K, pressure: 5 bar, flow: 50 mol/s, mole_fractions: {S0: 0.02, N2: 0.98} }
            units:
              bed:
                type: packed-bed
                inlet: feed
                diameter: 1 m
                length: 2 m
                voidage: 0.4
                particle: {diameter: 3 mm, density: 1500 kg/m3{{pores}} }
                thermal: adiabatic
                reactions: [{{string.Join(", ", links.Select(i => Invariant($"r{i}")))}}]
            """
        );
    }

    [Benchmark]
    public Solution Solve() => plan!.Solve().Solved();

    private static string Member(int i) =>
        Invariant(
            $"  S{i}: {{molar_mass: 60 g/mol, heat_capacity: {80 + i % 7} J/(mol*K), viscosity: {20 + i % 5}e-6 Pa*s}}"
        );

    // The constants grow with the chain, so that the feed gets as far along it whatever its length.
    private string Link(int i)
    {
        double k = (Kind == "stiff" && i % 2 == 1 ? 300 : 1) * Species * 1e-4 * (1 + i % 3);
        string constant = Invariant($"{{value: {k} m3/(kg*s), at: 600 K, activation_energy: {40 + i % 9} kJ/mol}}");
        return Invariant(
            $"  r{i}: {{equation: S{i} -> S{i + 1}, enthalpy: {-100.0 / Species} kJ/mol, rate: k * C(S{i}), constants: {{k: {constant}}}}}"
        );
    }
}
