namespace ReactorFramework.Benchmarks;

/// <summary>Every flowsheet of the gallery, solved again warm, with its reports.</summary>
public class ExampleBenchmarks
{
    private Plan? plan;

    public static IEnumerable<string> Names =>
        Directory.GetFiles(Repository.PathOf("flowsheets"), "*.yaml").Select(Path.GetFileNameWithoutExtension).Order()!;

    [ParamsSource(nameof(Names))]
    public string Name { get; set; } = "";

    [GlobalSetup]
    public void Read() => plan = Standard.Rig.Plan(Flowsheet.Load(Repository.PathOf("flowsheets", $"{Name}.yaml")));

    [Benchmark]
    public int Solve() => plan!.Solve().Solved().Units.Count;
}
