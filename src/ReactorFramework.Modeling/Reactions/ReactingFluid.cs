using System.Runtime.CompilerServices;

namespace ReactorFramework.Modeling;

/// <summary>
/// The fluid at one point of a reactor: its concentrations, properties, rates and heats. It asks the feed for every property,
/// so it serves an ideal gas, a real gas, a dilute liquid and a liquid mixture alike. Write <see cref="Flows"/>, then call
/// <see cref="MoveTo"/> and <see cref="React"/>. Nothing is allocated on the way, and an instance may be kept in
/// <see cref="IUnitContext.Scratch"/>.
/// </summary>
public class ReactingFluid
{
    /// <summary>In K. A solver's trial beyond these is not physical.</summary>
    internal const double Coldest = 1;
    internal const double Hottest = 1e5;

    /// <summary>Nor is one whose volume flow is above this, or below its reciprocal.</summary>
    internal const double Vast = 1e100;

    private readonly Kinetics kinetics;
    private readonly FluidPoint<double> point;
    private readonly double[] freshPerVolume;
    private readonly double[] changes;
    private readonly bool hasConstantCapacities;
    private bool followsPackage;
    private double massFlow;
    private double viscosity;

    public ReactingFluid(IUnitContext unit)
    {
        Network = ReactionNetwork.Of(unit);
        kinetics = Network.Kinetics;
        point = new(unit.Species.Count, Network.Count);
        changes = new double[unit.Species.Count];
        freshPerVolume = new double[Network.Count];
        hasConstantCapacities = unit.Species.All(species => species.HeatCapacity is { IsConstant: true });
        for (int i = 0; hasConstantCapacities && i < unit.Species.Count; i++)
        {
            point.Capacities[i] = unit.Species[i].HeatCapacity!.At(Physics.ReferenceTemperature);
        }
    }

    public ReactionNetwork Network { get; }

    /// <summary>The stream that entered.</summary>
    public FluidStream Feed { get; private set; } = null!;

    /// <summary>The molar flows of all species; in a batch, their amounts.</summary>
    public double[] Flows => point.Flows;

    public double[] Concentrations => point.Concentrations;

    /// <summary>The rate of each reaction per volume of reactor, after <see cref="React"/>.</summary>
    public double[] Rates => point.Rates;

    public double Temperature { get; private set; }
    public double Pressure { get; private set; }
    public double VolumeFlow => point.VolumeFlow;
    public double MassFlow
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => double.IsNaN(massFlow) ? FindMassFlow() : massFlow;
    }

    public double Density
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => MassFlow * point.PerVolumeFlow;
    }

    public double Viscosity
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => double.IsNaN(viscosity) ? FindViscosity() : viscosity;
    }

    /// <summary>Flow times heat capacity, in W/K.</summary>
    public double CapacityRate
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => IsLinear ? point.LinearCapacityRate() : Feed.CapacityRateAt(Flows, Temperature, Pressure);
    }

    internal FluidPoint<double> Point => point;

    /// <summary>The volume of a mole at 1 K and 1 Pa; NaN unless the fluid is an ideal gas.</summary>
    internal double VolumePerMole { get; private set; }

    /// <summary>NaN unless the flowsheet fixes it.</summary>
    internal double FixedViscosity { get; private set; }

    /// <summary>An ideal gas with constant heat capacities, whose heats are read off once as straight lines.</summary>
    internal bool IsLinear { get; private set; }

    /// <summary>Takes up the feed of this solve, and sets <see cref="Flows"/> to its flows.</summary>
    /// <param name="feed">A gas or a liquid that flows.</param>
    /// <param name="bases">What one cubic metre of the reactor holds.</param>
    public void Start(FluidStream feed, in RateBases bases)
    {
        Feed = feed;
        feed.Flows.CopyTo(Flows);
        massFlow = double.NaN;
        followsPackage = feed.FollowsPackage;
        FixedViscosity = (feed as GasStream)?.FixedViscosity ?? double.NaN;
        VolumePerMole = feed.IsIdealGas ? feed.VolumeFlowAt([1], temperature: 1, pressure: 1) : double.NaN;
        IsLinear = feed.IsIdealGas && hasConstantCapacities && Network.LacksHeat is null;
        for (int j = 0; j < freshPerVolume.Length; j++)
        {
            freshPerVolume[j] = bases.PerVolume(kinetics.Reactions[j].Basis);
            point.PerVolume[j] = freshPerVolume[j];
            if (IsLinear)
            {
                point.HeatsAtZero[j] = kinetics.Enthalpy(j, 0);
                point.HeatSlopes[j] = (kinetics.Enthalpy(j, 1024) - point.HeatsAtZero[j]) / 1024;
            }
        }
    }

    /// <summary>Moves to a state with the present <see cref="Flows"/>; false if it is not physical, as a solver's trial may not be.</summary>
    /// <param name="temperature">In K.</param>
    /// <param name="pressure">In Pa.</param>
    /// <param name="volumeFlow">The volume that the flows fill; by default that which the fluid's density gives.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveTo(double temperature, double pressure, double? volumeFlow = null)
    {
        Temperature = temperature;
        Pressure = pressure;
        viscosity = FixedViscosity;
        if (temperature is not (> Coldest and < Hottest))
        {
            return false;
        }

        if (volumeFlow is null && !double.IsNaN(VolumePerMole))
        {
            point.SpreadAsIdealGas(VolumePerMole, temperature, pressure);
        }
        else
        {
            double volume = volumeFlow ?? Feed.VolumeFlowAt(Flows, temperature, pressure);
            point.Spread(volume, 1 / volume);
        }

        return point.PerVolumeFlow is > 1 / Vast and < Vast;
    }

    /// <summary>Sets <see cref="Rates"/> from the rate laws at the fluid's own state. A reactor with pellets or films overrides it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public virtual void React() => IntrinsicRates(Temperature, Concentrations, Rates);

    /// <summary>The rate laws per volume of reactor, at the present pressure and any temperature and concentrations.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void IntrinsicRates(double temperature, double[] concentrations, double[] rates)
    {
        kinetics.Rates(temperature, Pressure, concentrations, rates);
        point.ToReactorVolume(rates);
    }

    /// <summary>ΔH of a reaction at this state, with what a real gas or a liquid mixture adds to that of ideal gases.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double HeatOfReaction(int reaction) =>
        IsLinear ? point.LinearHeat(reaction, Temperature) : GeneralHeatOfReaction(reaction);

    /// <summary>-Σ rj ΔHj: the heat that the present rates give off, per volume of reactor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double HeatReleased()
    {
        for (int j = 0; !IsLinear && j < point.Heats.Length; j++)
        {
            point.Heats[j] = kinetics.Enthalpy(j, Temperature);
        }

        double ideal = point.HeatReleased(IsLinear, Temperature);
        return followsPackage ? ideal - DepartureByReaction() : ideal;
    }

    /// <summary>∂H/∂P at fixed temperature, in W/Pa. It gives a real gas its Joule-Thomson effect.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double EnthalpyPerPressure() => followsPackage ? DeparturePerPressure() : 0;

    /// <summary>
    /// The first law between the feed and this point: Q = H(F, T, P) - H(feed) + Σ ξj ΔHj(298.15 K), where H leaves out heats of
    /// formation.
    /// </summary>
    /// <param name="extents">How far each reaction has gone since the feed, in mol/s.</param>
    public double HeatTakenIn(ReadOnlySpan<double> extents)
    {
        // At the feed's temperature only the species that react count, so the others need no data.
        bool keepsTemperature = Temperature == Feed.Temperature && !followsPackage;
        double heat = keepsTemperature
            ? 0
            : Feed.EnthalpyFlowAt(Flows, Temperature, Pressure) - Feed.EnthalpyFlow(Feed.Temperature);
        for (int j = 0; j < extents.Length; j++)
        {
            heat += extents[j] * kinetics.Enthalpy(j, keepsTemperature ? Temperature : Physics.ReferenceTemperature);
        }

        return heat;
    }

    /// <summary>What the user must give for <see cref="HeatTakenIn"/> to be known at this point, or null.</summary>
    public string? LacksHeatTakenIn() =>
        Network.LacksHeat
        ?? (Temperature == Feed.Temperature && !followsPackage ? null : Feed.Lacks(FluidProperties.HeatCapacity));

    /// <summary>Moves to the temperature at which <see cref="HeatTakenIn"/> is the heat that is exchanged; false if none is found.</summary>
    /// <param name="exchange">How the fluid has exchanged heat since the feed.</param>
    /// <param name="extents">How far each reaction has gone, which must agree with the present <see cref="Flows"/>.</param>
    /// <param name="pressure">In Pa.</param>
    public bool MoveToBalance(in HeatExchange exchange, ReadOnlySpan<double> extents, double pressure)
    {
        if (exchange.IsIsothermal)
        {
            return MoveTo(exchange.Temperature ?? Feed.Temperature, pressure);
        }

        double entering = Feed.EnthalpyFlow(Feed.Temperature);
        for (int j = 0; j < extents.Length; j++)
        {
            entering -= extents[j] * kinetics.Enthalpy(j, Physics.ReferenceTemperature);
        }

        // Enthalpy rises almost linearly with temperature, so Newton's method needs no bracket.
        double temperature = Feed.Temperature;
        for (int pass = 0; pass < 50 && temperature is > Coldest and < Hottest; pass++)
        {
            double surplus =
                entering + exchange.HeatAt(temperature) - Feed.EnthalpyFlowAt(Flows, temperature, pressure);
            double step = surplus / (Feed.CapacityRateAt(Flows, temperature, pressure) + exchange.Conductance);
            temperature = Math.Max(temperature + step, temperature / 2);
            if (Math.Abs(step) <= 1e-9 * temperature)
            {
                return MoveTo(temperature, pressure);
            }
        }

        return false;
    }

    /// <summary>The stream at this point.</summary>
    public FluidStream ToStream()
    {
        double[] flows = new double[Flows.Length];
        for (int i = 0; i < flows.Length; i++)
        {
            flows[i] = Math.Max(0, Flows[i]);
        }

        return Feed.With(Temperature, Pressure, flows);
    }

    /// <summary>A message that names a rate law with no finite value here; null if there is none.</summary>
    /// <param name="place">Such as "at the inlet".</param>
    public string? ExplainRates(string place)
    {
        double[] rates = new double[Network.Count];
        IntrinsicRates(Temperature, Concentrations, rates);
        int reaction = Array.FindIndex(rates, rate => !double.IsFinite(rate));
        if (reaction < 0)
        {
            return null;
        }

        string[] absent =
        [
            .. kinetics.RateSpecies.ToArray().Where(i => Flows[i] <= 0).Select(i => Network.Species[i].Name),
        ];
        string advice =
            absent.Length > 0
                ? $", where there is no {string.Join(" or ", absent)}; if the law divides by one of these, feed a trace of it"
                : "; check the law and its constants";
        return $"the rate of '{Network.Name(reaction)}' is not finite {place}, at {Measure.Temperature.Format(Temperature)} and {Measure.Pressure.Format(Pressure)}{advice}";
    }

    /// <summary>Why no more of a reactant is used here: equilibrium, or the want of another reactant. Null if it is neither.</summary>
    public string? ExplainLimit(int reactant)
    {
        double[] further = new double[Flows.Length];
        double[] rates = new double[Network.Count];
        string? usedUp = null;
        for (int j = 0; j < Network.Count; j++)
        {
            if (!kinetics.Reactions[j].CanUse(reactant))
            {
                continue;
            }

            int direction = -Math.Sign(Network.Coefficient(reactant, j));
            int limiting = Network.Limiting(j, Concentrations, direction);
            if (limiting != reactant && Flows[limiting] <= 1e-5 * Flows[reactant])
            {
                string name = Network.Species[limiting].Name;
                usedUp ??=
                    Feed.Flows[limiting] > 0
                        ? $"{name} is used up first"
                        : $"'{Network.Name(j)}' needs {name}, and the feed has none";
                continue;
            }

            // At equilibrium a little more conversion turns the net rate round.
            Network.Advance(j, 0.01 * Network.FullExtent(j, Concentrations, direction), Concentrations, further);
            IntrinsicRates(Temperature, further, rates);
            if (Network.Formation(reactant, rates) > 0)
            {
                return $"it is beyond equilibrium, which is reached at {Measure.Temperature.Format(Temperature)}";
            }
        }

        return usedUp;
    }

    /// <summary>Multiplies every rate law by a catalyst's activity, in place of the last one. <see cref="Start"/> restores 1.</summary>
    protected void ScaleRates(double activity)
    {
        for (int j = 0; j < freshPerVolume.Length; j++)
        {
            point.PerVolume[j] = activity * freshPerVolume[j];
        }
    }

    private double GeneralHeatOfReaction(int reaction)
    {
        double ideal = kinetics.Enthalpy(reaction, Temperature);
        if (!followsPackage)
        {
            return ideal;
        }

        for (int i = 0; i < changes.Length; i++)
        {
            changes[i] = Network.Coefficient(i, reaction);
        }

        return ideal + Feed.DepartureChange(Flows, Temperature, Pressure, changes, 0);
    }

    // The departure is linear in the changes, so the package is asked once for all the reactions.
    private double DepartureByReaction()
    {
        for (int i = 0; i < changes.Length; i++)
        {
            changes[i] = Network.Formation(i, Rates);
        }

        return Feed.DepartureChange(Flows, Temperature, Pressure, changes, 0);
    }

    private double FindMassFlow() => massFlow = Feed.MassFlow;

    private double FindViscosity() => viscosity = Feed.ViscosityAt(Flows, Temperature);

    private double DeparturePerPressure()
    {
        Array.Clear(changes);
        return Feed.DepartureChange(Flows, Temperature, Pressure, changes, 1);
    }
}
