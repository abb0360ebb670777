using System.Linq.Expressions;
using System.Runtime.Intrinsics;
using ReactorFramework.Expressions;
using ReactorFramework.Numerics;

namespace ReactorFramework.Planning;

/// <summary>The rate laws of a list of reactions, compiled into one method. Units with the same list share it.</summary>
internal sealed class KineticsPlan
{
    private readonly Lazy<(RateMethod Method, Hoisted Hoisted)> compiled;
    private readonly Lazy<(LaneMethod Method, Hoisted Hoisted)> compiledForLanes;
    private readonly List<Term> parts;

    public KineticsPlan(IReadOnlyList<ReactionPlan> plans, int speciesCount)
    {
        Plans = plans;
        SpeciesCount = speciesCount;
        Reactions = [.. plans.Select(plan => plan.Reaction!)];
        ReactingSpecies =
        [
            .. Enumerable
                .Range(0, speciesCount)
                .Where(i => Array.Exists(Reactions, reaction => reaction.Stoichiometry[i] != 0)),
        ];
        parts = [.. plans.SelectMany(plan => plan.Rate!.Parts())];
        RateSpecies = SpeciesIn(parts);
        bool asksPackage = parts.Exists(part => part is LocalTerm { Local: Local.Variable });
        SpeciesRead = [.. plans.Select(plan => SpeciesIn(plan.Rate!.Parts()))];
        SpeciesFelt = asksPackage
            ? [.. plans.Select(_ => Enumerable.Range(0, speciesCount).ToArray())]
            : [.. Reactions.Select((reaction, j) => Felt(reaction, SpeciesRead[j]))];

        // Checking a flowsheet needs no compiled code.
        compiled = new(Compile);
        compiledForLanes = new(CompileForLanes);
    }

    public delegate void RateMethod(
        double temperature,
        double pressure,
        double[] concentrations,
        double[] rates,
        double[] store,
        ReactionThermo[] thermo,
        double[] factors
    );

    /// <summary>The same for several designs. Its thermo is by lane.</summary>
    public delegate void LaneMethod(
        Vector512<double> temperature,
        Vector512<double> pressure,
        Vector512<double>[] concentrations,
        Vector512<double>[] rates,
        Vector512<double>[] store,
        ReactionThermo[][] thermo
    );

    public IReadOnlyList<ReactionPlan> Plans { get; }
    public Reaction[] Reactions { get; }
    public int SpeciesCount { get; }
    public int[] ReactingSpecies { get; }
    public int[] RateSpecies { get; }

    /// <summary>By reaction: the species that its law names.</summary>
    public int[][] SpeciesRead { get; }

    /// <summary>By reaction: those and the species of its equation, or all where a package has a say in the laws.</summary>
    public int[][] SpeciesFelt { get; }

    public RateMethod Method => compiled.Value.Method;
    public Hoisted Hoisted => compiled.Value.Hoisted;
    public (LaneMethod Method, Hoisted Hoisted) ForLanes => compiledForLanes.Value;

    /// <summary>Working memory for one thread.</summary>
    public RateFactors NewFactors() =>
        new(parts, SpeciesCount, Plans.Select(plan => plan.Rate!.Terms.Count).DefaultIfEmpty().Max());

    private static int[] SpeciesIn(List<Term> parts) =>
        [
            .. parts
                .OfType<LocalTerm>()
                .Where(part => part.Local == Local.Concentration)
                .Select(part => part.Index)
                .Distinct()
                .Order(),
        ];

    private int[] Felt(Reaction reaction, int[] read) =>
        [.. read.Union(Array.FindAll(ReactingSpecies, i => reaction.Stoichiometry[i] != 0))];

    private (RateMethod, Hoisted) Compile()
    {
        if (Plans.Count == 0)
        {
            return ((_, _, _, _, _, _, _) => { }, new(1, []));
        }

        ParameterExpression factors = Expression.Parameter(typeof(double[]), "factors");
        ParameterExpression thermo = Expression.Parameter(typeof(ReactionThermo[]), "thermo");
        RateCode code = new(this, Arithmetic.Single, factors, (reaction, temperature) =>
            Expression.Call(
                TermCompiler.Element(thermo, reaction),
                nameof(ReactionThermo.EquilibriumConstant),
                null,
                temperature
            )
        );
        return (code.Compile<RateMethod>(thermo, factors), code.Hoisted);
    }

    private (LaneMethod, Hoisted) CompileForLanes()
    {
        ParameterExpression thermo = Expression.Parameter(typeof(ReactionThermo[][]), "thermo");
        Func<ReactionThermo[][], int, Vector512<double>, Vector512<double>> constants = EquilibriumConstants;
        RateCode code = new(this, Arithmetic.InLanes, Expression.Empty(), (reaction, temperature) =>
            Expression.Call(constants.Method, thermo, Expression.Constant(reaction), temperature)
        );
        return (code.Compile<LaneMethod>(thermo), code.Hoisted);
    }

    private static Vector512<double> EquilibriumConstants(
        ReactionThermo[][] thermo,
        int reaction,
        Vector512<double> temperature
    )
    {
        Vector512<double> constants = default;
        for (int lane = 0; lane < Lanes.Count; lane++)
        {
            Lanes.At(ref constants, lane) = thermo[lane][reaction].EquilibriumConstant(temperature[lane]);
        }

        return constants;
    }
}
