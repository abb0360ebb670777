using System.Runtime.CompilerServices;

namespace ReactorFramework.PackedBed.Beds;

/// <summary>The fluid and the catalyst at one point of a bed of any kind. It adds pellets, their film and friction to the fluid.</summary>
internal sealed class BedPoint(IUnitContext unit) : ReactingFluid(unit)
{
    private readonly double[] filmConductances = new double[unit.Species.Count];
    private Pellet? keptPellet;
    private Pores? pores;
    private PackedFlow flow;
    private double perArea;

    public bool IsGas { get; private set; }
    public Packing Packing { get; private set; }
    public Model<PackedFlow>? Friction { get; set; }
    public Model<BedTransport>? Film { get; private set; }

    /// <summary>Null when the rate laws hold as they are, at the bulk concentrations.</summary>
    public Pellet? Pellet { get; private set; }

    /// <summary>The one factor by which the pellets change every rate, if that is all that they do; 1 with none, and otherwise null.</summary>
    public double? FixedEffectiveness { get; private set; }

    /// <summary>The particles have their own temperatures.</summary>
    public bool HasHotPellets => Pellet is not null && !double.IsNaN(Packing.ThermalConductivity);

    /// <summary>What is missing for a film or dispersion correlation, or null.</summary>
    public string? LacksTransport { get; private set; }

    public double Area { get; private set; }
    public double Velocity => VolumeFlow * perArea;

    public PackedFlow Flow
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => FlowOf(Velocity, Density, Viscosity);
    }

    /// <summary>Takes up this solve's feed, packing and models.</summary>
    public void Start(IUnitContext unit, FixedBedKeys keys, double width)
    {
        // Asking for the network loads this solve's constants.
        _ = ReactionNetwork.Of(unit);
        Packing = keys.ReadPacking(unit, width);
        Start(unit.Inlet<FluidStream>(keys.Inlet), Packing.PerBedVolume);
        IsGas = Feed is GasStream;
        pores = keys.Pores.Read(unit, Network);
        if (pores is not null && Network.RateAffecting is [var first, ..])
        {
            // Any one diffusivity serves as the particle's own, since the others are taken relative to it.
            Packing = Packing with
            {
                EffectiveDiffusivity = pores.Diffusivity(first, Feed, Flows, Feed.Temperature, Feed.Pressure),
            };
        }

        flow = Packing.Flow;
        Friction = unit.Model(keys.PressureDrop);
        Film = unit.Model(keys.Film);

        Model<PelletModulus>? shortcut = unit.Model(keys.Pellet);
        bool isPorous = pores is not null;
        if (shortcut is { IsValue: false } && !isPorous)
        {
            throw new InvalidInputException(
                $"the pellet model '{shortcut.Name}' needs 'particle.effective_diffusivity'",
                keys.Pellet
            );
        }

        bool hasResistance =
            isPorous || shortcut is not null || Film is not null || !double.IsNaN(Packing.ThermalConductivity);
        Pellet = hasResistance && !Network.RateAffecting.IsEmpty ? keptPellet ??= new(Network) : null;
        Pellet?.Start(Packing.Pellet, shortcut);
        bool isFixed = shortcut is { IsValue: true } && Film is null && !HasHotPellets;
        double? given = isFixed ? shortcut!.Evaluate(default) : null;
        FixedEffectiveness = Pellet is null ? 1 : given;
        LacksTransport = Lacks(FluidProperties.Diffusivity | FluidProperties.Density | FluidProperties.Viscosity);
    }

    /// <summary>Makes the next pellet start afresh, and not from the last one.</summary>
    public void ForgetPellets() => Pellet?.Start(Packing.Pellet, Pellet.Shortcut);

    /// <summary>Sets the catalyst's activity, which multiplies every rate.</summary>
    public void SetActivity(double activity)
    {
        ScaleRates(activity);
        Pellet?.Activity = activity;
    }

    /// <summary>Moves to a cross-section with the present flows; false if its state is not physical.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Locate(double temperature, double pressure, double area)
    {
        if (area != Area)
        {
            Area = area;
            perArea = 1 / area;
        }

        return MoveTo(temperature, pressure);
    }

    /// <summary>Sets the observed rates per bed volume, to NaN where the pellet has no solution.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public override void React()
    {
        if (Pellet is null)
        {
            base.React();
        }
        else
        {
            ReactInPellets(Pellet);
        }
    }

    /// <summary>Sets the same rates, but solves no pellet that has only a <see cref="FixedEffectiveness"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void ReactForRatesAlone()
    {
        if (FixedEffectiveness is not { } effectiveness)
        {
            ReactInPellets(Pellet!);
            return;
        }

        base.React();
        PlugBalances<double>.Observe(Rates, effectiveness);
    }

    /// <summary>Solves the pellet at this point; false if that does not converge.</summary>
    public bool SolvePellet(Pellet pellet)
    {
        foreach (int i in pores is null ? [] : Network.RateAffecting)
        {
            pellet.Diffusivities[i] = pores!.Diffusivity(i, Feed, Flows, Temperature, Pressure);
        }

        if (HasHotPellets)
        {
            for (int j = 0; j < Rates.Length; j++)
            {
                pellet.HeatsOfReaction[j] = HeatOfReaction(j);
            }

            pellet.HeatConductance = Film is null ? 0 : HeatCoefficient(Film) * Packing.OuterArea;
        }

        if (Film is null)
        {
            return pellet.Solve(Temperature, Pressure, Concentrations);
        }

        foreach (int i in Network.RateAffecting)
        {
            filmConductances[i] = Film.Evaluate(Transport(Film, i)) * Packing.OuterArea;
        }

        return pellet.Solve(Temperature, Pressure, Concentrations, filmConductances);
    }

    /// <summary>The input of the friction model, for a fluid in this packing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PackedFlow FlowOf(double velocity, double density, double viscosity) =>
        new()
        {
            SuperficialVelocity = velocity,
            Density = density,
            Viscosity = viscosity,
            Voidage = flow.Voidage,
            ParticleDiameter = flow.ParticleDiameter,
            Sphericity = flow.Sphericity,
            TubeDiameter = flow.TubeDiameter,
            Shape = flow.Shape,
        };

    /// <summary>The frictional pressure gradient, -dP/dz.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Gradient() => Friction?.Evaluate(Flow) ?? 0;

    /// <summary>The input of a film or dispersion model. A measured value needs no properties, and a formula only those that it reads.</summary>
    public BedTransport Transport(Model<BedTransport>? model, int species)
    {
        bool mayLack = LacksTransport is not null && model is { IsValue: true } or { Name: "formula" };
        bool hasDiffusivity = species >= 0 && Has(FluidProperties.Diffusivity);
        return new()
        {
            SuperficialVelocity = Velocity,
            Density = Has(FluidProperties.Density) ? Density : double.NaN,
            Viscosity = Has(FluidProperties.Viscosity) ? Viscosity : double.NaN,
            Diffusivity = hasDiffusivity ? Feed.DiffusivityAt(species, Flows, Temperature, Pressure) : double.NaN,
            Voidage = Packing.Voidage,
            ParticleDiameter = Packing.Diameter,
            Sphericity = Packing.Sphericity,
            Shape = Packing.Shape,
        };

        bool Has(FluidProperties property) => !mayLack || Lacks(property) is null;
    }

    /// <summary>What the user must give for these properties to be known all along the bed, products included; or null.</summary>
    public string? Lacks(FluidProperties properties)
    {
        string? missing = Network.Count == 0 ? Feed.Lacks(properties) : null;
        ReadOnlySpan<int> species = (Feed.IsDilute ? Network.RateAffecting : Network.Reacting).AsSpan();
        for (int k = 0; missing is null && k < species.Length; k++)
        {
            // The first question about a gas covers all the species in its feed.
            bool isCovered = k > 0 && IsGas && Feed.Flows[species[k]] > 0;
            missing = isCovered ? null : Feed.Lacks(properties, species[k]);
        }

        return missing;
    }

    // By the analogy of heat and matter: the film's model at the thermal diffusivity, or Chilton and Colburn's for a measured kc.
    private double HeatCoefficient(Model<BedTransport> film)
    {
        double capacity = CapacityRate / VolumeFlow;
        double thermalDiffusivity = Feed.ThermalConductivityAt(Flows, Temperature) / capacity;
        double coefficient = film.Evaluate(Transport(film, -1) with { Diffusivity = thermalDiffusivity });
        if (!film.IsValue)
        {
            return capacity * coefficient;
        }

        double lewis = thermalDiffusivity / Feed.DiffusivityAt(Network.RateAffecting[0], Flows, Temperature, Pressure);
        return capacity * coefficient * Math.Cbrt(lewis * lewis);
    }

    private void ReactInPellets(Pellet pellet)
    {
        double solids = SolvePellet(pellet) ? 1 - Packing.Voidage : double.NaN;
        for (int j = 0; j < Rates.Length; j++)
        {
            Rates[j] = solids * pellet.Rates[j];
        }
    }
}
