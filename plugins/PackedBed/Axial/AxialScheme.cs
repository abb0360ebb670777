using ReactorFramework.PackedBed.Beds;

namespace ReactorFramework.PackedBed.Axial;

/// <summary>
/// The bed as a boundary-value problem, differenced between neighbouring nodes. A node holds the plug-flow state, whose flows
/// are now the totals N by convection and dispersion, and then G, the flows that the local composition would have in the feed's
/// total flow. With g the same for the composition of N, dispersion is dG/dz = (v / Dax) (G - g), and Danckwerts' conditions
/// are N = feed at the inlet and G = g at the outlet.
/// </summary>
internal sealed class AxialScheme
{
    private readonly FixedBed bed;
    private readonly PlugFlow flow;
    private readonly ReactionNetwork network;
    private readonly Model<BedTransport>? dispersion;
    private readonly double[] feed;
    private readonly MoleTerm[] terms;
    private readonly double[] extents;
    private readonly int n;
    private readonly int mixed;

    public AxialScheme(FixedBed bed, Model<BedTransport>? dispersion)
    {
        this.bed = bed;
        flow = bed.Flow;
        network = bed.Network;
        this.dispersion = dispersion;
        terms = MoleTerm.Of(network);
        extents = new double[network.Count];
        n = flow.TemperatureIndex;
        mixed = flow.Size;
        Size = mixed + (dispersion is null ? 0 : n);
        feed = new double[mixed];
        flow.Enter(feed);
        Scales = new double[Size];
        Array.Fill(Scales, bed.Feed.MolarFlow > 0 ? bed.Feed.MolarFlow : 1);
        double temperature = bed.Feed.Temperature;
        Scales[n] = temperature;
        Scales[flow.LossIndex] = flow.LossLimit;
        Scales[flow.CoolantIndex] = temperature;
        Scales[flow.HeatIndex] =
            temperature * (flow.Wall.IsIsothermal ? 100 * Scales[0] : bed.Feed.CapacityRate(temperature));
    }

    public FixedBed Bed => bed;

    /// <summary>The number of unknowns at a node.</summary>
    public int Size { get; }

    /// <summary>A usual size for each unknown.</summary>
    public double[] Scales { get; }

    /// <summary>The position of the first of the flows that set the concentrations.</summary>
    public int Composition => dispersion is null ? 0 : mixed;

    /// <summary>The share of the dispersion coefficient that is applied, while the solution is led up to it.</summary>
    public double Strength { get; set; } = 1;

    /// <summary>The share of the coolant's response that is applied, likewise.</summary>
    public double Response { get; set; } = 1;

    /// <summary>How many times the rates have been worked out, by which a solve that is getting nowhere is cut short.</summary>
    public long Work { get; private set; }

    /// <summary>How many of the boundary conditions are at the inlet.</summary>
    public int InletConditions => IsCountercurrent ? mixed - 1 : mixed;

    private bool IsCountercurrent => flow.Wall.CoolantResponse > 0;

    /// <summary>A node with the composition of a plug-flow state.</summary>
    public AxialNode NodeAt(double position, ReadOnlySpan<double> state)
    {
        AxialNode node = new(Size, mixed, network.Count) { Position = position };
        state.CopyTo(node.State);
        if (state.Length < Size)
        {
            flow.Locate(position, state);
            double dilution = Dilution();
            for (int k = 0; k < n; k++)
            {
                node.State[mixed + k] = Math.Max(0, state[k]) * dilution;
            }
        }

        return node;
    }

    public bool IsComposition(int unknown) => unknown >= Composition && unknown < Composition + n;

    /// <summary>Whether the rates need working out again when this unknown is nudged.</summary>
    public bool MovesRates(int unknown)
    {
        if (IsComposition(unknown))
        {
            return network.RateAffecting.Contains(network.Reacting[unknown - Composition])
                || (dispersion is null && bed.Point.IsGas);
        }

        if (unknown == n)
        {
            return !flow.Wall.IsIsothermal;
        }

        return unknown == flow.LossIndex && bed.Point.Friction is not null;
    }

    /// <summary>Moves the bed's point to a node, with the concentrations that dispersion gives it.</summary>
    public bool Locate(AxialNode node)
    {
        BedPoint point = bed.Point;
        if (!flow.Locate(node.Position, node.State))
        {
            return false;
        }

        if (dispersion is not null)
        {
            double dilution = Dilution();
            double total = bed.Feed.MolarFlow;
            double inert = total;
            double localInert = total;
            for (int k = 0; k < n; k++)
            {
                inert = inert - node.State[k] * dilution;
                localInert = localInert - node.State[mixed + k];
            }

            for (int i = 0; point.IsGas && inert > 1e-9 * total && i < point.Concentrations.Length; i++)
            {
                point.Concentrations[i] *= localInert / inert;
            }

            for (int k = 0; k < n; k++)
            {
                point.Concentrations[network.Reacting[k]] = node.State[mixed + k] / (dilution * point.VolumeFlow);
            }
        }

        return true;
    }

    /// <summary>Works out all that the differences need at a node; false if its state is not physical.</summary>
    public bool Evaluate(AxialNode node, bool keepRates = false)
    {
        BedPoint point = bed.Point;
        if (!Locate(node))
        {
            return false;
        }

        if (!keepRates)
        {
            Work += point.Pellet is { HasGradients: true } ? 10 : 1;
            point.React();
            point.Rates.CopyTo(node.Rates, 0);
        }

        node.Rates.CopyTo(point.Rates, 0);
        double gradient = point.Gradient();
        flow.Balance(node.Position, node.State, gradient, node.Slope);
        node.ExpansionHeat = network.LacksHeat is null ? gradient * point.EnthalpyPerPressure() : 0;
        for (int j = 0; j < network.Count; j++)
        {
            node.Enthalpies[j] = network.LacksHeat is null ? point.HeatOfReaction(j) : 0;
        }

        node.CapacityRate = flow.Wall.IsIsothermal ? 1 : point.CapacityRate;
        node.Dilution = Dilution();
        node.Mixing = dispersion is null ? double.PositiveInfinity : Mixing() / Strength;
        return Array.TrueForAll(node.Slope, double.IsFinite);
    }

    /// <summary>The interstitial velocity over the dispersion coefficient, at the point last located.</summary>
    public double Mixing()
    {
        BedTransport transport = bed.Point.Transport(dispersion, bed.KeyReactant);
        return transport.InterstitialVelocity / dispersion!.Evaluate(transport);
    }

    public void AtInlet(AxialNode node, Span<double> residual)
    {
        for (int i = 0; i < InletConditions; i++)
        {
            residual[i] = (node.State[i] - feed[i]) / Scales[i];
        }
    }

    public void AtOutlet(AxialNode node, Span<double> residual)
    {
        for (int i = InletConditions; i < Size; i++)
        {
            residual[i - InletConditions] =
                (node.State[i] - (i < mixed ? feed[i] : node.State[i - mixed] * node.Dilution)) / Scales[i];
        }
    }

    /// <summary>The balances over one interval: the trapezoidal rule, or the backward one for reactions marked stiff at its far node.</summary>
    public void Between(AxialNode near, AxialNode far, bool[] stiff, Span<double> residual)
    {
        double h = far.Position - near.Position;
        double released = h * (near.ExpansionHeat + far.ExpansionHeat) / 2;
        for (int i = 0; i < mixed; i++)
        {
            residual[i] = far.State[i] - near.State[i];
        }

        for (int j = 0; j < network.Count; j++)
        {
            extents[j] = h * flow.Area * (stiff[j] ? far.Rates[j] : (near.Rates[j] + far.Rates[j]) / 2);
            released -= extents[j] * (near.Enthalpies[j] + far.Enthalpies[j]) / 2;
        }

        foreach (MoleTerm term in terms)
        {
            residual[term.Flow] -= term.Coefficient * extents[term.Reaction];
        }

        double capacity = (near.CapacityRate + far.CapacityRate) / 2;
        double transferUnits = h * flow.Wall.Conductance * (1 / capacity - Response * flow.Wall.CoolantResponse);
        double heat = flow.Wall.IsIsothermal
            ? -released
            : h
                * double.Lerp(
                    near.Slope[flow.HeatIndex],
                    far.Slope[flow.HeatIndex],
                    ExponentialFitting.DownstreamWeight(transferUnits)
                );
        residual[n] -= (released + heat) / capacity;
        residual[flow.LossIndex] -= h * (near.Slope[flow.LossIndex] + far.Slope[flow.LossIndex]) / 2;
        residual[flow.HeatIndex] -= heat;
        residual[flow.CoolantIndex] -= heat * Response * flow.Wall.CoolantResponse;
        if (dispersion is not null)
        {
            Disperse(near, far, stiff, residual[mixed..]);
        }

        for (int i = 0; i < Size; i++)
        {
            residual[i] /= Scales[i];
        }
    }

    // The exact integral for a parabolic g, so that an interval may be any number of dispersion lengths long.
    private void Disperse(AxialNode near, AxialNode far, bool[] stiff, Span<double> residual)
    {
        double h = far.Position - near.Position;
        double p = h * (near.Mixing + far.Mixing) / 2;
        double decay = Math.Exp(-p);
        double mean = p < 1e-3 ? 1 - p / 2 + p * p / 6 - p * p * p / 24 : (1 - decay) / p;
        double bow;
        if (Array.IndexOf(stiff, true) >= 0)
        {
            bow = 0;
        }
        else if (p < 1e-2)
        {
            bow = p / 6 - p * p / 12;
        }
        else
        {
            bow = (p - 2 + (p + 2) * decay) / (p * p);
        }

        double nearGrowth = Growth(near);
        double farGrowth = Growth(far);
        for (int k = 0; k < n; k++)
        {
            residual[k] =
                near.State[mixed + k]
                - decay * far.State[mixed + k]
                - (1 - mean) * near.State[k] * near.Dilution
                - (mean - decay) * far.State[k] * far.Dilution
                - bow * h * (Drift(near, k, nearGrowth) - Drift(far, k, farGrowth)) / 2;
        }
    }

    private static double Drift(AxialNode node, int k, double growth) =>
        node.Dilution * (node.Slope[k] - node.State[k] * growth);

    // The slope of a gas's total molar flow, over that flow.
    private double Growth(AxialNode node)
    {
        double sum = 0;
        for (int i = 0; bed.Point.IsGas && i < n; i++)
        {
            sum += node.Slope[i];
        }

        return sum == 0 ? 0 : sum * node.Dilution / bed.Feed.MolarFlow;
    }

    // The feed's total molar flow over the local one.
    private double Dilution()
    {
        double total = 0;
        foreach (double each in bed.Point.Flows)
        {
            total += each;
        }

        return bed.Point.IsGas ? bed.Feed.MolarFlow / total : 1;
    }
}
