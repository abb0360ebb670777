using ReactorFramework.Planning;

namespace ReactorFramework.Solving;

/// <summary>A unit's compiled rate laws with the constants of the current solve.</summary>
internal sealed partial class BoundKinetics : Kinetics
{
    private const double FloorFraction = 1e-8;

    private readonly KineticsPlan plan;
    private readonly KineticsPlan.RateMethod method;
    private readonly INotices notices;
    private readonly RateFactors factors;
    private readonly int[] reacting;

    // By reaction: the species on each side.
    private readonly int[][] reactants;
    private readonly int[][] products;
    private readonly double[] store;
    private readonly double[] enthalpies;
    private readonly RateCap cap;
    private readonly string?[] lacks;
    private readonly bool[] fromGasData;
    private readonly Reaction? withoutRate;
    private ReactionThermo[] thermo = [];

    // By reaction: how its heat has changed since 298.15 K, at the temperature last asked for.
    private CurveTable heatChanges = new([]);
    private double[] heldChanges = [];
    private double heldTemperature;
    private SolveState? state;
    private SpeciesSet? species;
    private bool inDiluteLiquid;
    private double floor;

    // Rates can be called in a hot loop with nothing to check or work out first.
    private bool isPlain;
    private string? objection;

    public BoundKinetics(KineticsPlan plan, bool inGas, INotices notices)
    {
        this.plan = plan;
        this.notices = notices;
        inDiluteLiquid = !inGas;
        method = plan.Method;
        reacting = plan.ReactingSpecies;
        store = plan.Hoisted.NewStore();
        factors = plan.NewFactors();
        withoutRate = Array.Find(plan.Reactions, reaction => !reaction.HasRate);
        int count = plan.Reactions.Length;
        enthalpies = new double[count];
        lacks = new string?[count];
        fromGasData = new bool[count];
        reactants = Array.ConvertAll(plan.Reactions, reaction =>
            Array.FindAll(reacting, i => reaction.Stoichiometry[i] < 0)
        );
        products = Array.ConvertAll(plan.Reactions, reaction =>
            Array.FindAll(reacting, i => reaction.Stoichiometry[i] > 0)
        );
        cap = new(plan, reactants, products);
    }

    public override IReadOnlyList<Reaction> Reactions => plan.Reactions;
    public override ReadOnlySpan<int> ReactingSpecies => reacting;
    public override ReadOnlySpan<int> RateSpecies => plan.RateSpecies;
    public override double Floor
    {
        get => floor;
        set => floor = value;
    }

    public override ReadOnlySpan<int> SpeciesFeltBy(int reaction) => plan.SpeciesFelt[reaction];

    public void Prepare(SolveState state, FluidStream? medium)
    {
        this.state = state;
        inDiluteLiquid = medium?.IsDilute ?? inDiluteLiquid;
        if (species != state.Species)
        {
            species = state.Species;
            thermo = Array.ConvertAll(plan.Reactions, reaction => new ReactionThermo(reaction.Stoichiometry, species));
            heatChanges = new(Array.ConvertAll(thermo, HeatChangeOf));
            heldChanges = new double[heatChanges.Padded];
            heldTemperature = double.NaN;
            for (int j = 0; j < thermo.Length; j++)
            {
                lacks[j] = thermo[j].LacksEnthalpy(plan.Plans[j], !inDiluteLiquid);
            }
        }

        objection = Objection(medium);
        isPlain = objection is null && !factors.AreUsed;
        if (factors.AreUsed && objection is null)
        {
            factors.Prepare(species, medium?.Phase ?? Phases.Gas);
        }

        plan.Hoisted.Fill(store, state);
        double scarcest = double.PositiveInfinity;
        for (int j = 0; j < thermo.Length; j++)
        {
            enthalpies[j] = plan.Plans[j].Enthalpy?.Read(state) ?? thermo[j].FormationEnthalpy;
            fromGasData[j] = inDiluteLiquid && plan.Plans[j].Enthalpy is null;
            foreach (int i in reactants[j])
            {
                double fed = objection is null ? medium?.Concentration(i) ?? 0 : 0;
                scarcest = fed > 0 ? Math.Min(scarcest, fed) : scarcest;
            }
        }

        floor = FloorFraction * (double.IsFinite(scarcest) ? scarcest : 1e-2);
    }

    public override void Rates(double temperature, double pressure, double[] concentrations, double[] rates)
    {
        if (!isPlain)
        {
            UpdateFactors(temperature, pressure, concentrations);
        }

        method(temperature, pressure, concentrations, rates, store, thermo, factors.Values);
        foreach (int i in reacting)
        {
            if (concentrations[i] < floor)
            {
                Starve(temperature, pressure, concentrations, rates);
                return;
            }
        }
    }

    public override KineticsLanes? NewLanes() =>
        isPlain && plan.Plans.Count > 0 && plan.Plans.All(each => each.Rate!.Compiled is null)
            ? new InLanes(this)
            : null;

    public override string? LacksEnthalpy(int reaction) => lacks[reaction];

    public override double Enthalpy(int reaction, double temperature)
    {
        if (lacks[reaction] is not null || fromGasData[reaction])
        {
            Object(reaction);
        }

        if (inDiluteLiquid || temperature == Physics.ReferenceTemperature)
        {
            return enthalpies[reaction];
        }

        if (temperature != heldTemperature)
        {
            heatChanges.Evaluate(temperature, [], heldChanges);
            heldTemperature = temperature;
        }

        return enthalpies[reaction] + heldChanges[reaction];
    }

    public override string? LacksEquilibrium(int reaction) => thermo[reaction].LacksConstant;

    public override double EquilibriumConstant(int reaction, double temperature) =>
        LacksEquilibrium(reaction) is { } missing
            ? throw new MissingPropertyException(missing)
            : Math.Exp(thermo[reaction].LogConstant(temperature));

    private static Func<double, double>? HeatChangeOf(ReactionThermo reaction) =>
        reaction.LacksHeatCapacity is null ? reaction.EnthalpyChange : null;

    private void UpdateFactors(double temperature, double pressure, double[] concentrations)
    {
        if (objection is not null)
        {
            throw new InvalidInputException(objection);
        }

        factors.Update(temperature, pressure, concentrations);
    }

    // Why the rates cannot be evaluated. Where the phase is known before the solve, it has been checked already.
    private string? Objection(FluidStream? medium)
    {
        if (withoutRate is not null)
        {
            return $"reaction {withoutRate.Name} needs 'rate': its rate law";
        }

        for (int j = 0; medium is { FollowsPackage: true } && j < plan.Plans.Count; j++)
        {
            if (medium is MultiphaseStream)
            {
                return "a rate law needs one phase to run in";
            }

            if (plan.Plans[j].Scope.Objection(medium.Phase, isDilute: false) is { } where)
            {
                return $"it runs reaction {plan.Reactions[j].Name} in {where}";
            }
        }

        return null;
    }

    private void Object(int reaction)
    {
        if (lacks[reaction] is { } missing)
        {
            throw new MissingPropertyException(missing);
        }

        fromGasData[reaction] = false;
        if (
            reactants[reaction]
                .Concat(products[reaction])
                .Any(i => species![i] is { Elements.Count: > 0, Phase: Phases.Gas })
        )
        {
            notices.Warn(
                $"the heat of reaction {plan.Reactions[reaction].Name} comes from gas-phase formation enthalpies, but it runs in a liquid; give its 'enthalpy'"
            );
        }
    }

    private void Starve(double temperature, double pressure, double[] concentrations, double[] rates)
    {
        cap.Begin(concentrations, rates, floor);
        while (cap.RaiseNext(concentrations))
        {
            method(temperature, pressure, cap.Raised, cap.RaisedRates, store, thermo, factors.Values);
            cap.Apply(rates);
        }
    }
}
