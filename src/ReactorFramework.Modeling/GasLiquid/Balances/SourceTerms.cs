namespace ReactorFramework.Modeling.GasLiquid;

/// <summary>
/// Absorption and reaction at one level, per volume of dispersion, with their derivatives by the level's state. That is the
/// solutes' flows in each passage of gas, then the concentrations in the liquid that are not held, then any temperature.
/// </summary>
internal sealed class SourceTerms
{
    // A trace of insoluble gas keeps mole fractions defined where a pure gas has all dissolved.
    private const double Residue = 1e-9;

    private const double TemperatureStep = 1e-4;

    private readonly ContactingProblem contact;
    private readonly int solutes;
    private readonly int gases;
    private readonly int balanced;
    private readonly double inert;
    private readonly double bulkShare;
    private readonly double[] bulk;
    private readonly double[] saturation;
    private readonly double[][] rateSlopes;

    // By value of the liquid: what it gains for each mole that reacts, and for each mole that is absorbed.
    private readonly double[][] perExtent;
    private readonly double[][] perAbsorbed;

    public SourceTerms(ContactingProblem contact, IUnitContext unit)
    {
        this.contact = contact;
        CellLayout layout = contact.Layout;
        int reactions = contact.Network.Count;
        solutes = contact.Solutes.Length;
        gases = layout.Gases;
        balanced = Math.Min(layout.Liquids, contact.Dissolved.Length);
        GasStream gas = contact.Feeds.Gas;
        double soluble = contact.Solutes.Sum(solute => gas.Flows[solute.Species]);
        inert = Math.Max(gas.MolarFlow - soluble, Residue * gas.MolarFlow);
        bulk = contact.Feeds.Liquid.Concentrations.ToArray();
        saturation = new double[solutes];
        Film = new(contact);
        Reactions = new(contact, unit);
        Transfer = contact switch
        {
            { IsFilmSolved: false } => new EnhancedTransfer(contact, Film),
            { Charge: not null, Solutes.Length: 1 } => new TabulatedFilm(contact, new(contact, unit)),
            _ => new SolvedFilm(contact, unit),
        };
        bulkShare = Math.Max(1 - contact.Vessel.Holdup - Transfer.FilmVolume, 1e-3);

        Rates = new double[reactions];
        Absorption = new double[gases];
        Gain = new double[layout.Liquids];
        rateSlopes = Rows.Of(reactions, layout.State);
        AbsorptionSlopes = Rows.Of(gases, layout.State);
        GainSlopes = Rows.Of(layout.Liquids, layout.State);
        perExtent = Rows.Of(layout.Liquids, reactions);
        perAbsorbed = Rows.Of(layout.Liquids, gases);
        FillGains();
    }

    public LiquidFilm Film { get; }
    public BulkReactions Reactions { get; }
    public InterfaceTransfer Transfer { get; }

    /// <summary>By reaction: in the bulk, the film and the catalyst together.</summary>
    public double[] Rates { get; }

    /// <summary>By passage and solute.</summary>
    public double[] Absorption { get; }

    /// <summary>By value of the liquid: what absorption and reaction add to it.</summary>
    public double[] Gain { get; }

    public double[][] AbsorptionSlopes { get; }
    public double[][] GainSlopes { get; }

    /// <summary>The molar flow of the gas, or of a passage with a share of it, given its solutes' flows.</summary>
    public double TotalFlow(ReadOnlySpan<double> flows, double share = 1)
    {
        double total = share * inert;
        foreach (double flow in flows)
        {
            total += flow;
        }

        return total;
    }

    /// <summary>The concentrations of a level, with those that are held, laid out by the flowsheet's species. The array is reused.</summary>
    public double[] BySpecies(ReadOnlySpan<double> liquid)
    {
        for (int j = 0; j < balanced; j++)
        {
            bulk[contact.Dissolved[j]] = liquid[j];
        }

        return bulk;
    }

    /// <summary>Sets <see cref="Rates"/> alone, at a state where the balances have been solved.</summary>
    public void FindRates(ReadOnlySpan<double> flows, ReadOnlySpan<double> liquid, double pressure)
    {
        double temperature = Temperature(liquid);
        bool isSolved = contact.IsFilmSolved
            ? TryAt(flows, liquid, pressure, temperature)
            : TryBulk(liquid, temperature, withSlopes: false);
        if (!isSolved)
        {
            throw new NotConvergedException(
                "the solver gave up: diffusion and reaction in the film or the catalyst did not converge"
            );
        }
    }

    /// <summary>Sets all the terms and their slopes; false if a film or a pellet has no solution.</summary>
    public bool TryEvaluate(ReadOnlySpan<double> flows, ReadOnlySpan<double> liquid, double pressure)
    {
        double temperature = Temperature(liquid);
        if (contact.Heat is null)
        {
            return TryAt(flows, liquid, pressure, temperature);
        }

        if (!TryAt(flows, liquid, pressure, temperature + TemperatureStep))
        {
            return false;
        }

        Span<double> warmer = [.. Absorption, .. Gain];
        bool isSolved = TryAt(flows, liquid, pressure, temperature);
        for (int g = 0; g < gases; g++)
        {
            AbsorptionSlopes[g][^1] = (warmer[g] - Absorption[g]) / TemperatureStep;
        }

        for (int j = 0; j < Gain.Length; j++)
        {
            GainSlopes[j][^1] = (warmer[gases + j] - Gain[j]) / TemperatureStep;
        }

        return isSolved;
    }

    private double Temperature(ReadOnlySpan<double> liquid) =>
        contact.Heat is null ? contact.Feeds.Temperature : liquid[^1];

    private void FillGains()
    {
        for (int g = 0; g < gases; g++)
        {
            if (g % solutes < balanced)
            {
                perAbsorbed[g % solutes][g] = 1;
            }

            if (contact.Heat is { } heat)
            {
                perAbsorbed[^1][g] = -heat.SolutionHeats[g % solutes] / heat.LiquidCapacity;
            }
        }

        for (int r = 0; r < Rates.Length; r++)
        {
            for (int j = 0; j < balanced; j++)
            {
                perExtent[j][r] = contact.Network.Coefficient(contact.Dissolved[j], r);
            }

            if (contact.Heat is { } heat)
            {
                perExtent[^1][r] = -heat.ReactionHeats[r] / heat.LiquidCapacity;
            }
        }
    }

    private bool TryAt(ReadOnlySpan<double> flows, ReadOnlySpan<double> liquid, double pressure, double temperature)
    {
        // A held batch has no unknown concentration to differentiate by.
        if (!TryBulk(liquid, temperature, withSlopes: contact.Balanced > 0))
        {
            return false;
        }

        for (int passage = 0; passage < contact.Passages.Length && solutes > 0; passage++)
        {
            if (!TryAbsorb(passage, flows.Slice(passage * solutes, solutes), pressure, temperature))
            {
                return false;
            }
        }

        for (int j = 0; j < Gain.Length; j++)
        {
            Array.Clear(GainSlopes[j]);
            Gain[j] =
                Accumulate(perExtent[j], Rates, rateSlopes, GainSlopes[j])
                + Accumulate(perAbsorbed[j], Absorption, AbsorptionSlopes, GainSlopes[j]);
        }

        if (contact.Heat is { } heat)
        {
            double supplied = heat.Exchange.HeatAt(temperature) + contact.Vessel.ShaftPower;
            Gain[^1] += supplied / (contact.Vessel.Volume * heat.LiquidCapacity);
        }

        return true;
    }

    private bool TryBulk(ReadOnlySpan<double> liquid, double temperature, bool withSlopes)
    {
        if (!Reactions.TryEvaluate(BySpecies(liquid), temperature, withSlopes))
        {
            return false;
        }

        for (int r = 0; r < Rates.Length; r++)
        {
            double share = contact.IsFilmSolved && !contact.IsHomogeneous(r) ? 1 - contact.Vessel.Holdup : bulkShare;
            Rates[r] = share * Reactions.Rates[r];
            double[] slopes = rateSlopes[r];
            for (int g = 0; g < gases; g++)
            {
                slopes[g] = 0;
            }

            for (int j = 0; j < balanced; j++)
            {
                slopes[gases + j] = share * Reactions.Slopes[r][j];
            }
        }

        return true;
    }

    private bool TryAbsorb(int passage, ReadOnlySpan<double> flows, double pressure, double temperature)
    {
        GasPassage way = contact.Passages[passage];
        double total = TotalFlow(flows, way.FlowShare);
        Span<double> perFlow = stackalloc double[solutes];
        for (int i = 0; i < solutes; i++)
        {
            perFlow[i] = contact.SoluteAt(i, temperature).Henry * pressure / total;
            saturation[i] = perFlow[i] * flows[i];
        }

        if (!Transfer.TrySolve(saturation, bulk, temperature))
        {
            return false;
        }

        for (int i = 0; i < solutes; i++)
        {
            int g = passage * solutes + i;
            Absorption[g] = way.AreaShare * Transfer.Fluxes[i];
            Array.Clear(AbsorptionSlopes[g]);
            AddByState(passage, perFlow, total, Transfer.FluxSlopes[i], AbsorptionSlopes[g]);
        }

        for (int r = 0; r < Transfer.FilmRates.Length; r++)
        {
            Rates[r] += way.AreaShare * Transfer.FilmRates[r];
            AddByState(passage, perFlow, total, Transfer.FilmRateSlopes[r], rateSlopes[r]);
        }

        return true;
    }

    // The chain rule, from the saturations C* = henry P F / ΣF to the flows F of one passage.
    private void AddByState(int passage, ReadOnlySpan<double> perFlow, double total, double[] slopes, double[] byState)
    {
        double share = contact.Passages[passage].AreaShare;
        double dilution = 0;
        for (int i = 0; i < solutes; i++)
        {
            dilution += slopes[i] * saturation[i] / total;
        }

        for (int i = 0; i < solutes; i++)
        {
            byState[passage * solutes + i] += share * (slopes[i] * perFlow[i] - dilution);
        }

        for (int j = 0; j < balanced; j++)
        {
            byState[gases + j] += share * slopes[solutes + j];
        }
    }

    // Returns Σ weight × term, and adds the same sum of their slopes.
    private static double Accumulate(double[] weights, double[] terms, double[][] slopes, double[] into)
    {
        double sum = 0;
        for (int t = 0; t < weights.Length; t++)
        {
            double weight = weights[t];
            if (weight == 0)
            {
                continue;
            }

            sum += weight * terms[t];
            double[] row = slopes[t];
            for (int by = 0; by < into.Length; by++)
            {
                into[by] += weight * row[by];
            }
        }

        return sum;
    }
}
