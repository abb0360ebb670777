namespace ReactorFramework.Modeling.GasLiquid;

/// <summary>A species that crosses the interface.</summary>
/// <param name="Species">Its index in the flowsheet.</param>
/// <param name="Henry">Its solubility.</param>
/// <param name="Kla">Per volume of dispersion.</param>
/// <param name="Kl">NaN when it is not known.</param>
internal readonly record struct Solute(int Species, double Henry, double Kla, double Kl)
{
    /// <summary>kG, as a velocity; infinite with no gas film.</summary>
    public double Kg { get; init; } = double.PositiveInfinity;

    /// <summary>henry R T / kG: the gas film's resistance, as the liquid sees it, in s/m.</summary>
    public double GasResistance(double temperature) => Henry * Physics.GasConstant * temperature / Kg;
}

/// <summary>One of the ways by which gas crosses the vessel side by side, such as its large bubbles.</summary>
/// <param name="FlowShare">Its share of the gas feed.</param>
/// <param name="AreaShare">Its share of kLa.</param>
/// <param name="Dispersion">Zero for plug flow, infinite when it is mixed. Only the last passage may have any.</param>
internal readonly record struct GasPassage(double FlowShare, double AreaShare, double Dispersion);

/// <summary>All that the balances need to know. Positions run from the gas inlet to the gas outlet.</summary>
internal sealed record ContactingProblem
{
    public required GasLiquidFeeds Feeds { get; init; }
    public required GasLiquidVessel Vessel { get; init; }
    public required Solute[] Solutes { get; init; }
    public required ReactionNetwork Network { get; init; }

    /// <summary>The species that are followed in the liquid: the solutes in their order, then the others that react.</summary>
    public required int[] Dissolved { get; init; }

    /// <summary>How many of those, from the first, are balanced. A batch keeps the rest at the stream's concentrations.</summary>
    public required int Balanced { get; init; }

    /// <summary>The liquid's axial dispersion coefficient: zero for plug flow, infinite when it is mixed.</summary>
    public required double Dispersion { get; init; }

    public required GasPassage[] Passages { get; init; }

    /// <summary>The formula for reaction in the film; null when that is left out or solved.</summary>
    public required Model<ReactingFilm>? Enhancement { get; init; }

    /// <summary>The film's own equations are solved.</summary>
    public bool IsFilmSolved { get; init; }

    public SuspendedCatalyst? Catalyst { get; init; }

    /// <summary>Set when the temperature changes along the vessel, and is then an unknown of every cell.</summary>
    public AxialHeat? Heat { get; init; }

    /// <summary>
    /// Set for a moment of a batch that is followed through time: what the batch was charged with. The scales are then the
    /// charge's and the grids are fixed, so that the rates are a smooth function of the state.
    /// </summary>
    public LiquidStream? Charge { get; init; }

    public Kinetics Kinetics => Network.Kinetics;

    /// <summary>The liquid's volume flow, negative against the gas.</summary>
    public double LiquidFlow => Vessel.IsCountercurrent ? -Feeds.Liquid.VolumeFlow : Feeds.Liquid.VolumeFlow;

    public bool IsGasBackMixed => Passages[^1].Dispersion > 0;

    public CellLayout Layout =>
        new(
            Passages.Length * Solutes.Length,
            Heat is null ? Balanced : Dissolved.Length + 1,
            IsGasBackMixed ? Solutes.Length : 0
        );

    public double PressureAt(double position) => double.Lerp(Vessel.InletPressure, Vessel.OutletPressure, position);

    /// <summary>Whether a reaction runs in the liquid itself, and so also in its film, and not on a catalyst.</summary>
    public bool IsHomogeneous(int reaction) => Kinetics.Reactions[reaction].Basis == RateBasis.Volume;

    /// <summary>Whether a species can change a rate, by being in its law or by running out.</summary>
    public bool AffectsRates(int species) =>
        Network.RateAffecting.Contains(species) || Kinetics.RateSpecies.Contains(species);

    /// <summary>A solute at a temperature along the vessel. Only its solubility follows that.</summary>
    public Solute SoluteAt(int place, double temperature) =>
        Heat is null
            ? Solutes[place]
            : Solutes[place] with
            {
                Henry = Feeds.Solubility(Solutes[place].Species, temperature),
            };
}
