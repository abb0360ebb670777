using ReactorFramework.Numerics;

namespace ReactorFramework.Modeling.GasLiquid;

/// <summary>
/// The balances of a chain of mixed cells, linearised for Newton's method. Such a chain conserves every species and has no
/// negative solution, however soluble the gas or fast the reaction. Mixed, plug and dispersed liquid differ only in what
/// passes between cells, and the ends of the chain are Danckwerts' conditions.
/// </summary>
internal sealed class CellBalances
{
    private readonly ContactingProblem contact;
    private readonly SourceTerms sources;
    private readonly int solutes;
    private readonly int gases;
    private readonly int liquids;
    private readonly int plugGases;
    private readonly double liquidFlow;
    private readonly double typicalFlow;
    private readonly double[] gasFeed;
    private readonly double[] liquidFeed;

    public CellBalances(ContactingProblem contact, IUnitContext unit)
    {
        this.contact = contact;
        CellLayout layout = contact.Layout;
        solutes = contact.Solutes.Length;
        gases = layout.Gases;
        liquids = layout.Liquids;
        plugGases = gases - layout.BackMixed;
        liquidFlow = contact.LiquidFlow;
        typicalFlow = Math.Abs(liquidFlow) + Measure.PerTime.Typical * contact.Vessel.Volume;
        OutletScales = FindScales();

        gasFeed = new double[gases];
        liquidFeed = new double[liquids];
        Scales = new double[gases + liquids];
        for (int g = 0; g < gases; g++)
        {
            double share = contact.Passages[g / solutes].FlowShare;
            gasFeed[g] = share * contact.Feeds.Gas.Flows[contact.Dissolved[g % solutes]];
            Scales[g] = share * OutletScales[g % solutes];
        }

        for (int j = 0; j < Math.Min(liquids, contact.Dissolved.Length); j++)
        {
            liquidFeed[j] = contact.Feeds.Liquid.Concentration(contact.Dissolved[j]);
            Scales[gases + j] = OutletScales[solutes + j];
        }

        if (contact.Heat is not null)
        {
            liquidFeed[^1] = contact.Feeds.LiquidFeed.Temperature;
            Scales[^1] = liquidFeed[^1];
        }

        sources = new(contact, unit);
    }

    public SourceTerms Sources => sources;

    /// <summary>A likely size of each value of a cell's state.</summary>
    public double[] Scales { get; }

    /// <summary>A likely size of each solute's flow in the whole gas, then of each concentration.</summary>
    public double[] OutletScales { get; }

    /// <summary>One cell that holds the feeds.</summary>
    public CellGrid Start()
    {
        CellGrid grid = new(1, contact.Layout);
        gasFeed.CopyTo(grid.Gas(0));
        liquidFeed.CopyTo(grid.Liquid(0));
        return grid;
    }

    /// <summary>Fills the Jacobian and the residuals, each row scaled by its likely flow; false if a film or a pellet has no solution.</summary>
    /// <param name="grid">The trial state.</param>
    /// <param name="earlier">The state one step back in pseudo-time.</param>
    /// <param name="inertia">The inverse of that step; zero for the steady state.</param>
    /// <param name="matrix">Receives the Jacobian.</param>
    /// <param name="residuals">Receives the residuals.</param>
    public bool TryLinearise(CellGrid grid, double[] earlier, double inertia, BandedMatrix matrix, double[] residuals)
    {
        matrix.Clear();
        for (int k = 0; k < grid.Cells; k++)
        {
            if (!sources.TryEvaluate(grid.Gas(k), grid.Liquid(k), contact.PressureAt(grid.Face(k + 1))))
            {
                return false;
            }

            for (int g = 0; g < gases; g++)
            {
                GasRow(grid, k, g, matrix, residuals);
            }

            for (int g = plugGases; g < gases; g++)
            {
                BackMixedRow(grid, k, g, matrix, residuals);
            }

            for (int j = 0; j < liquids; j++)
            {
                LiquidRow(grid, k, j, matrix, residuals);
                CarriedRow(grid, k, j, matrix, residuals);
            }

            if (contact.Heat is { } heat)
            {
                AddGasWarming(grid, k, heat, matrix, residuals);
            }

            for (int v = 0; v < gases + liquids && inertia > 0; v++)
            {
                int row = k * grid.Block + v;
                double capacity = inertia * grid.Width(k) / Scales[v];
                residuals[row] += capacity * (grid.Values[row] - earlier[row]);
                matrix[row, row] += capacity;
            }
        }

        return true;
    }

    // It also sets the floor of the kinetics.
    private double[] FindScales()
    {
        GasStream gas = contact.Feeds.Gas;
        LiquidStream liquid = contact.Charge ?? contact.Feeds.Liquid;
        double[] scales = new double[solutes + contact.Dissolved.Length];
        Span<double> gasScales = scales.AsSpan(0, solutes);
        Span<double> liquidScales = scales.AsSpan(solutes);
        for (int j = 0; j < liquidScales.Length; j++)
        {
            liquidScales[j] = liquid.Concentration(contact.Dissolved[j]);
        }

        for (int i = 0; i < solutes; i++)
        {
            double inGas = gas.Flows[contact.Dissolved[i]];
            double perFlow = Math.Min(contact.Solutes[i].Henry * gas.Pressure / gas.MolarFlow, 1 / typicalFlow);
            gasScales[i] = Math.Max(inGas, Math.Min(gas.MolarFlow, typicalFlow * liquidScales[i]));
            liquidScales[i] = Math.Max(liquidScales[i], perFlow * inGas);
        }

        // What no feed brings is made from what some feed does.
        double least = scales[solutes..].Where(scale => scale > 0).DefaultIfEmpty(1).Min();
        liquidScales.Replace(0, least);
        gasScales.Replace(0, Math.Min(gas.MolarFlow, typicalFlow * least));
        contact.Kinetics.Floor = 1e-7 * least;
        return scales;
    }

    // What leaves in the gas, less what enters, plus what is absorbed.
    private void GasRow(CellGrid grid, int k, int g, BandedMatrix matrix, double[] residuals)
    {
        int first = k * grid.Block;
        int row = first + g;
        int leaving = g < plugGases ? row : row + solutes + 2 * liquids;
        double weight = 1 / Scales[g];
        double volume = contact.Vessel.Volume * grid.Width(k);
        double entering = k == 0 ? gasFeed[g] : grid.Values[leaving - grid.Block];
        residuals[row] = weight * (grid.Values[leaving] - entering + volume * sources.Absorption[g]);
        double[] slopes = sources.AbsorptionSlopes[g];
        for (int by = 0; by < slopes.Length; by++)
        {
            matrix[row, first + by] = weight * volume * slopes[by];
        }

        matrix[row, leaving] += weight;
        if (k > 0)
        {
            matrix[row, leaving - grid.Block] = -weight;
        }
    }

    // Mole fractions disperse, and the insoluble gas's net flow is constant. With w the flows that go with a cell's composition
    // and W their total, that gives: net flow = w - (exchange / W) (w(next) - w). It is divided through, for a mixed gas.
    private void BackMixedRow(CellGrid grid, int k, int g, BandedMatrix matrix, double[] residuals)
    {
        int here = k * grid.Block + g;
        int row = here + solutes + 2 * liquids;
        double weight = 1 / Scales[g];
        double surplus = grid.Values[row] - grid.Values[here];
        if (k == grid.Cells - 1)
        {
            residuals[row] = weight * surplus;
            matrix[row, row] = weight;
            matrix[row, here] = -weight;
            return;
        }

        GasLiquidVessel vessel = contact.Vessel;
        double molarDensity = contact.Feeds.Gas.MolarDensity * contact.PressureAt(0.5) / contact.Feeds.Gas.Pressure;
        double exchange =
            contact.Passages[^1].Dispersion * vessel.Area * vessel.Holdup * molarDensity / Spacing(grid, k);
        double total = sources.TotalFlow(grid.Gas(k)[plugGases..], contact.Passages[^1].FlowShare);
        double share = total / (total + exchange);
        double rise = grid.Values[here + grid.Block] - grid.Values[here];
        residuals[row] = weight * (share * surplus + (1 - share) * rise);
        for (int by = plugGases; by < gases; by++)
        {
            matrix[row, k * grid.Block + by] = weight * (surplus - rise) * share * (1 - share) / total;
        }

        matrix[row, row] = weight * share;
        matrix[row, here] -= weight;
        matrix[row, here + grid.Block] = weight * (1 - share);
    }

    // What the liquid carries on, less what it brings, what is absorbed and what is formed.
    private void LiquidRow(CellGrid grid, int k, int j, BandedMatrix matrix, double[] residuals)
    {
        int first = k * grid.Block;
        int row = first + gases + j;
        int carried = row + liquids;
        double weight = 1 / (typicalFlow * Scales[gases + j]);
        double volume = contact.Vessel.Volume * grid.Width(k);
        double brought =
            k > 0
                ? grid.Values[carried - grid.Block]
                : liquidFlow * (liquidFlow > 0 ? liquidFeed[j] : grid.Values[row]);
        residuals[row] = weight * (grid.Values[carried] - brought - volume * sources.Gain[j]);
        double[] slopes = sources.GainSlopes[j];
        for (int by = 0; by < slopes.Length; by++)
        {
            matrix[row, first + by] = -weight * volume * slopes[by];
        }

        matrix[row, carried] = weight;
        if (k > 0)
        {
            matrix[row, carried - grid.Block] = -weight;
        }
        else if (liquidFlow < 0)
        {
            matrix[row, row] -= weight * liquidFlow;
        }
    }

    // The gas takes the temperature of each cell that it enters.
    private void AddGasWarming(CellGrid grid, int k, AxialHeat heat, BandedMatrix matrix, double[] residuals)
    {
        int row = k * grid.Block + gases + liquids - 1;
        double weight = heat.GasCapacityRate / (heat.LiquidCapacity * typicalFlow * Scales[^1]);
        double entering = k == 0 ? contact.Feeds.GasFeed.Temperature : grid.Values[row - grid.Block];
        residuals[row] += weight * (grid.Values[row] - entering);
        matrix[row, row] += weight;
        if (k > 0)
        {
            matrix[row, row - grid.Block] -= weight;
        }
    }

    private double Spacing(CellGrid grid, int k) => contact.Vessel.Height * (grid.Width(k) + grid.Width(k + 1)) / 2;

    // carried = Q C(upstream) - exchange (C(next) - C), divided through so that it also holds for an infinite exchange.
    private void CarriedRow(CellGrid grid, int k, int j, BandedMatrix matrix, double[] residuals)
    {
        int here = k * grid.Block + gases + j;
        int next = here + grid.Block;
        int row = here + liquids;
        bool isLast = k == grid.Cells - 1;
        GasLiquidVessel vessel = contact.Vessel;
        double exchange = isLast ? 0 : contact.Dispersion * vessel.Area * (1 - vessel.Holdup) / Spacing(grid, k);
        double share = typicalFlow / (typicalFlow + exchange);
        double scale = Scales[gases + j];
        double weight = share / (typicalFlow * scale);
        int upstream;
        if (liquidFlow >= 0)
        {
            upstream = here;
        }
        else if (isLast)
        {
            upstream = -1;
        }
        else
        {
            upstream = next;
        }

        residuals[row] =
            weight * (grid.Values[row] - liquidFlow * (upstream < 0 ? liquidFeed[j] : grid.Values[upstream]));
        matrix[row, row] = weight;
        if (upstream >= 0)
        {
            matrix[row, upstream] = -weight * liquidFlow;
        }

        if (!isLast)
        {
            residuals[row] += (1 - share) * (grid.Values[next] - grid.Values[here]) / scale;
            matrix[row, next] += (1 - share) / scale;
            matrix[row, here] -= (1 - share) / scale;
        }
    }
}
