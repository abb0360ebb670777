namespace ReactorFramework.Abstractions;

/// <summary>The answer of a flash, per mole of its feed.</summary>
internal sealed record PhaseSplit(FlashFeed Feed, double Temperature, double Pressure, List<EquilibriumPhase> Parts)
{
    public double VapourFraction => Parts.Find(part => part.Kind == Phases.Gas)?.Share ?? 0;

    /// <summary>How many of its phases there are, and whether one is a gas.</summary>
    public (int Count, bool HasGas) Kinds => (Parts.Count, Parts.Exists(part => part.Kind == Phases.Gas));

    public double Enthalpy
    {
        get
        {
            double enthalpy = GasMixture.Enthalpy(Feed.Species, Feed.Fractions, Temperature);
            foreach (EquilibriumPhase part in Parts)
            {
                enthalpy +=
                    part.Share * Feed.Package.DepartureEnthalpy(part.Kind, Temperature, Pressure, part.Fractions);
            }

            return enthalpy;
        }
    }

    public double Entropy =>
        GasMixture.Entropy(Feed.Species, Feed.Fractions, Temperature)
        + Parts.Sum(part => part.Share * Departures(part).Entropy(part.Fractions, Temperature, Pressure));

    private double Gibbs => Parts.Sum(part => part.Share * part.Gibbs());

    /// <summary>A stream's phases, as a start for the flash of a similar feed; null unless it has several.</summary>
    public static PhaseSplit? Like(FluidStream stream, FlashFeed feed)
    {
        if (stream is not MultiphaseStream mixed)
        {
            return null;
        }

        List<EquilibriumPhase> parts = [];
        foreach (FluidStream phase in mixed.Parts)
        {
            EquilibriumPhase part = new(phase.Phase, feed.Species.Count);
            foreach (int i in feed.Present)
            {
                part.Fractions[i] = phase.Flows[i];
            }

            part.Share = Abstractions.Departures.Normalise(part.Fractions, part.Fractions) / mixed.MolarFlow;
            parts.Add(part);
        }

        return parts.Count > 1 && parts.TrueForAll(part => part.Share > 0)
            ? new(feed, mixed.Temperature, mixed.Pressure, parts)
            : null;
    }

    /// <summary>
    /// The lever rule, between this state and one at all but the same temperature and pressure. A pure fluid boils in such a
    /// jump, and so does a pair of liquids that do not mix.
    /// </summary>
    public PhaseSplit Towards(PhaseSplit other, double weight)
    {
        // The Gibbs energy has no jump. If it seems to, one of the two flashes has missed a phase.
        if (!(Math.Abs(Gibbs - other.Gibbs) < 1e-7))
        {
            throw new NotConvergedException(
                $"the {Feed.Package.Name} flash gives two different answers at {FlashFeed.Describe(Temperature, Pressure)}"
            );
        }

        List<EquilibriumPhase> parts = [];
        Add(this, 1 - weight);
        Add(other, weight);
        double temperature = Temperature + weight * (other.Temperature - Temperature);
        return new(Feed, temperature, Pressure + weight * (other.Pressure - Pressure), parts);

        void Add(PhaseSplit split, double share)
        {
            foreach (EquilibriumPhase part in share > 0 ? split.Parts : [])
            {
                EquilibriumPhase? same = parts.Find(each =>
                    each.Kind == part.Kind && (each.Kind == Phases.Gas || IsNear(each, part))
                );
                if (same is null)
                {
                    same = part.Copy();
                    same.Share = 0;
                    parts.Add(same);
                }

                double added = share * part.Share;
                same.Share += added;
                foreach (int i in Feed.Present)
                {
                    same.Fractions[i] += added / same.Share * (part.Fractions[i] - same.Fractions[i]);
                }
            }
        }
    }

    /// <summary>Whether a neighbouring state has one of these phases under the other name, as happens above a critical point.</summary>
    public bool IsRenamed(PhaseSplit other) =>
        Parts.Exists(part => other.Parts.Exists(each => each.Kind != part.Kind && each.IsLike(part, 1e-4)));

    /// <summary>The stream, with the fixed transport properties that <paramref name="like"/> has for each kind of phase.</summary>
    public FluidStream ToStream(FluidStream like, double[] flows)
    {
        MultiphaseStream? mixed = like as MultiphaseStream;
        GasStream? gasLike = mixed?.Gas ?? like as GasStream;
        Liquid? liquidLike = (mixed?.Liquid ?? like as LiquidStream)?.Liquid;
        if (Parts is [var only])
        {
            return only.Kind == Phases.Gas ? Gas(flows) : Liquid(flows);
        }

        LiquidStream[] liquids =
        [
            .. Parts.FindAll(part => part.Kind == Phases.Liquid).ConvertAll(part => Liquid(FlowsOf(part))),
        ];
        GasStream gas = Gas(FlowsOf(Parts.Find(part => part.Kind == Phases.Gas)));
        return liquids switch
        {
            [var one] => new MultiphaseStream(gas, one, Liquid(FlowsOf(null))),
            [var first, var second] when first.Density <= second.Density => new MultiphaseStream(gas, first, second),
            [var first, var second] => new MultiphaseStream(gas, second, first),
            _ => throw new NoSolutionException("three liquids form, and a stream can hold only two"),
        };

        GasStream Gas(double[] own) =>
            gasLike?.With(Temperature, Pressure, own) ?? new(Feed.Species, Temperature, Pressure, own);

        LiquidStream Liquid(double[] own) => LiquidStream.Mixture(Feed.Species, liquidLike, Temperature, Pressure, own);
    }

    private double[] FlowsOf(EquilibriumPhase? part)
    {
        double[] flows = new double[Feed.Species.Count];
        for (int i = 0; part is not null && i < flows.Length; i++)
        {
            flows[i] = Feed.MolarFlow * part.Share * part.Fractions[i];
        }

        return flows;
    }

    private Departures Departures(EquilibriumPhase part) => new(Feed.Package, part.Kind);

    private bool IsNear(EquilibriumPhase a, EquilibriumPhase b) =>
        Array.TrueForAll(Feed.Present, i => Math.Abs(a.Fractions[i] - b.Fractions[i]) < 1e-3);
}
