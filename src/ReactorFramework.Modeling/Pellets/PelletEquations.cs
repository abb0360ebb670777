namespace ReactorFramework.Modeling;

/// <summary>
/// What both of the pellet's solvers solve: D ∇²u + S r(u) = 0, with D du/dr = film × (outside - u) at the surface. The fields
/// u are the concentrations that affect a rate and, last, the temperature if the pellet has its own. Each field's equation is
/// divided by its own diffusivity or conductivity over the one D, so the fields differ only in S and in their films.
/// </summary>
internal sealed class PelletEquations
{
    private readonly int[] active;
    private readonly double[] local;
    private readonly double[] localRates;
    private readonly double[] movedRates;
    private readonly double[] film;
    private readonly FieldGroups groups;

    public PelletEquations(PelletRates law, bool hasHeat)
    {
        Law = law;
        HasHeat = hasHeat;
        active = [.. law.Network.RateAffecting];
        Size = active.Length + (hasHeat ? 1 : 0);
        Reactions = law.Network.Count;
        local = new double[law.Network.Species.Count];
        localRates = new double[Reactions];
        movedRates = new double[Reactions];
        film = new double[Size];
        Outside = new double[Size];
        Stoichiometry = new double[Size * Reactions];
        Changing = new int[Size][];
        List<(int, int)> sources = [];
        for (int a = 0; a < Size; a++)
        {
            List<int> changing = [];
            for (int j = 0; j < Reactions; j++)
            {
                if (IsTemperature(a) || law.Network.Coefficient(active[a], j) != 0)
                {
                    sources.Add((a, j));
                    changing.Add(j);
                }
            }

            Changing[a] = [.. changing];
        }

        Sources = [.. sources];
        groups = new(law.Network.Kinetics, active, hasHeat);
    }

    public PelletRates Law { get; }
    public bool HasHeat { get; }

    /// <summary>The number of fields.</summary>
    public int Size { get; }

    public int Reactions { get; }

    /// <summary>S, by field and then by reaction.</summary>
    public double[] Stoichiometry { get; }

    /// <summary>The places in S that are not zero.</summary>
    public (int Field, int Reaction)[] Sources { get; }

    /// <summary>The same by field: the reactions that change it.</summary>
    public int[][] Changing { get; }

    /// <summary>The derivatives of the rates that can be other than zero, in the order of their reactions.</summary>
    public (int Reaction, int Field)[] Dependences => groups.Dependences;

    /// <summary>The fields in the bulk fluid.</summary>
    public double[] Outside { get; }

    /// <summary>Each field's conductance through the film per pellet volume, in 1/s; null with no film.</summary>
    public double[]? Film { get; private set; }

    /// <summary>R² / D.</summary>
    public double DiffusionTime => Law.Particle.Radius * Law.Particle.Radius / Law.Particle.EffectiveDiffusivity;

    public bool IsTemperature(int field) => field == active.Length;

    /// <summary>Takes up the bulk fluid at the law's temperature.</summary>
    /// <param name="bulk">Concentrations, by species.</param>
    /// <param name="filmConductances">By species; empty for no film.</param>
    /// <param name="heats">ΔH, by reaction.</param>
    /// <param name="heatConductance">Of the film, per pellet volume.</param>
    public void Surround(double[] bulk, ReadOnlySpan<double> filmConductances, double[] heats, double heatConductance)
    {
        bulk.CopyTo(local, 0);
        Film = filmConductances.IsEmpty ? null : film;
        for (int a = 0; a < active.Length; a++)
        {
            Outside[a] = bulk[active[a]];
            film[a] = Film is null ? 0 : filmConductances[active[a]] / Law.RelativeDiffusivity(active[a]);
        }

        // Without gradients any divisor serves. This one gives the temperature the first species' time constant.
        double conduction = Law.HasGradients
            ? Law.Particle.ThermalConductivity / Law.Particle.EffectiveDiffusivity
            : heatConductance / film[0];
        if (HasHeat)
        {
            Outside[^1] = Law.Temperature;
            film[^1] = heatConductance / conduction;
        }

        foreach ((int a, int j) in Sources)
        {
            Stoichiometry[a * Reactions + j] = IsTemperature(a)
                ? -heats[j] / conduction
                : Law.Network.Coefficient(active[a], j) / Law.RelativeDiffusivity(active[a]);
        }
    }

    /// <summary>The rates per pellet volume at these fields. They hold until the next call.</summary>
    public double[] Rates(ReadOnlySpan<double> fields)
    {
        for (int a = 0; a < active.Length; a++)
        {
            local[active[a]] = fields[a];
        }

        if (HasHeat)
        {
            Law.Temperature = fields[active.Length];
        }

        Law.Effective(local, localRates);
        return localRates;
    }

    /// <summary>Σ |r| at these fields.</summary>
    public double GrossRate(ReadOnlySpan<double> fields)
    {
        double gross = 0;
        foreach (double rate in Rates(fields))
        {
            gross += Math.Abs(rate);
        }

        return gross;
    }

    /// <summary>The rates, and their derivatives by reaction and then by field.</summary>
    public double[] Linearise(ReadOnlySpan<double> fields, Span<double> derivatives)
    {
        Rates(fields);
        derivatives[..(Reactions * Size)].Clear();
        foreach (int[] group in groups.Groups)
        {
            foreach (int a in group)
            {
                Set(a, Moved(fields[a]));
            }

            Law.Effective(local, movedRates);
            foreach (int a in group)
            {
                Set(a, fields[a]);
                double perChange = 1 / (Moved(fields[a]) - fields[a]);
                foreach (int j in groups.Feeling[a])
                {
                    derivatives[j * Size + a] = (movedRates[j] - localRates[j]) * perChange;
                }
            }
        }

        return localRates;
    }

    /// <summary>The fields after one reaction has gone a share of the way to using up a reactant, or backwards a product; false if it uses none.</summary>
    public bool Advance(int reaction, double share, Span<double> fields)
    {
        int limiting = -1;
        double extent = double.PositiveInfinity;
        for (int a = 0; a < active.Length; a++)
        {
            double used = -Math.Sign(share) * Stoichiometry[a * Reactions + reaction];
            if (used > 0 && fields[a] / used < extent)
            {
                limiting = a;
                extent = fields[a] / used;
            }
        }

        for (int a = 0; limiting >= 0 && a < Size; a++)
        {
            double change = share * extent * Stoichiometry[a * Reactions + reaction];
            if (IsTemperature(a))
            {
                // A film that holds back heat more than matter takes the temperature beyond Prater's limit.
                change *= Film is null ? 1 : Math.Max(1, film[limiting] / film[a]);
                change = Math.Max(change, -fields[a] / 4);
            }

            fields[a] = Math.Max(0, fields[a] + change);
        }

        return limiting >= 0;
    }

    private double Moved(double value) => value + Math.Max(1e-7 * Math.Abs(value), 1e-3 * Law.Floor);

    private void Set(int field, double value)
    {
        if (IsTemperature(field))
        {
            Law.Temperature = value;
        }
        else
        {
            local[active[field]] = value;
        }
    }
}
