namespace ReactorFramework.Abstractions;

/// <summary>The compiled rate laws and heats of a unit's reactions. It belongs to one solve, and allocates nothing per call.</summary>
public abstract class Kinetics
{
    /// <summary>In the order that the unit lists them; empty when it has none.</summary>
    public abstract IReadOnlyList<Reaction> Reactions { get; }

    /// <summary>The indices of the species that some reaction makes or uses.</summary>
    public abstract ReadOnlySpan<int> ReactingSpecies { get; }

    /// <summary>The indices of the species that some rate law reads.</summary>
    public abstract ReadOnlySpan<int> RateSpecies { get; }

    /// <summary>The species whose concentrations can change one reaction's rate: those of its law, and those of its equation.</summary>
    public virtual ReadOnlySpan<int> SpeciesFeltBy(int reaction) =>
        RateSpecies.ToArray().Union(ReactingSpecies.ToArray()).ToArray();

    /// <summary>
    /// The concentration below which a reaction falls at least in proportion to its reactant, so that a zero-order or
    /// fractional-order rate stops as the reactant runs out. Laws of order one and above are not changed. It starts
    /// each solve at 1e-8 of the scarcest reactant in the inlet; an integrator's absolute tolerance should be below it.
    /// </summary>
    public abstract double Floor { get; set; }

    /// <summary>
    /// The net rate of each reaction, on its own <see cref="Reaction.Basis"/>. Terms that depend on temperature alone are
    /// kept between calls. A slightly negative concentration gives a rate that restores it. A law that cannot be
    /// evaluated gives NaN or an infinity, which an integrator treats as a step to reject.
    /// </summary>
    /// <param name="temperature">In K.</param>
    /// <param name="pressure">In Pa.</param>
    /// <param name="concentrations">Of every species, in mol/m³. Partial pressures, fugacities and activities follow from them by the package.</param>
    /// <param name="rates">Receives one rate for each reaction.</param>
    public abstract void Rates(double temperature, double pressure, double[] concentrations, double[] rates);

    /// <summary>Working memory for these laws in several designs at once; null if one is written in C# or asks a package.</summary>
    public virtual KineticsLanes? NewLanes() => null;

    /// <summary>What the user must give for <see cref="Enthalpy"/> to be known, or null when it is.</summary>
    public abstract string? LacksEnthalpy(int reaction);

    /// <summary>The same for the first reaction that lacks something, or null when every heat is known.</summary>
    public string? LacksEnthalpies() =>
        Enumerable.Range(0, Reactions.Count).Select(LacksEnthalpy).FirstOrDefault(missing => missing is not null);

    /// <summary>
    /// The heat of reaction, negative when exothermic. In a dilute liquid it is constant. Otherwise it is between ideal gases
    /// at this temperature, and <see cref="FluidStream.DepartureChange"/> gives what a real gas or a liquid mixture adds.
    /// </summary>
    /// <exception cref="MissingPropertyException">Its data are missing.</exception>
    public abstract double Enthalpy(int reaction, double temperature);

    /// <summary>What the user must give for <see cref="EquilibriumConstant"/> to be known, or null when it is.</summary>
    public virtual string? LacksEquilibrium(int reaction) => "the species' formation enthalpies and entropies";

    /// <summary>K = exp(-ΔG° / (R T)) from the species' data, so that Π (fi / 1 bar)^νi = K at equilibrium.</summary>
    /// <exception cref="MissingPropertyException">Its data are missing.</exception>
    public virtual double EquilibriumConstant(int reaction, double temperature) =>
        throw new MissingPropertyException(LacksEquilibrium(reaction)!);
}
