namespace ReactorFramework.Modeling.GasLiquid;

/// <summary>
/// The solved balances of both phases. With z along the gas's path, ε the holdup and E the enhancement factor:
/// <code>
/// N = a (henry y P - C) / (1 / (E kL) + henry R T / kG)          for each transferred species
/// dF/dz = -A N                                                   in the gas
/// (1 - ε) Ez d²C/dz² - uL dC/dz + N + (1 - ε) Σ ν r = 0          in the liquid
/// </code>
/// The vessel is cut into mixed cells. These are halved again and again, and the outlets are extrapolated to cells of no size by
/// Richardson's method until they settle. Extrapolation is linear, so the species still balance.
/// </summary>
public sealed class GasLiquidSolution
{
    private const int FewestCells = 8;
    private const int MostCells = 2048;
    private const int MostCellsWithFilms = 256;
    private const int HighestOrder = 4;

    // The values at the end of the outlets' vector, counted from its end.
    private const int Extras = 3;

    private readonly CellSolver solver;
    private readonly int solutes;
    private readonly int followed;
    private readonly double[] scales;
    private readonly double[] ends;

    // The concentrations of the last followed species, which a batch keeps and the cells leave out.
    private readonly double[] held;
    private CellGrid coarse;
    private CellGrid fine;

    internal GasLiquidSolution(ContactingProblem contact, IUnitContext unit)
    {
        Contact = contact;
        solutes = contact.Solutes.Length;
        followed = contact.Dissolved.Length;
        held = [.. contact.Dissolved.Skip(contact.Layout.Liquids).Select(contact.Feeds.Liquid.Concentration)];
        CellBalances balances = new(contact, unit);
        Sources = balances.Sources;
        solver = new(balances, unit);
        scales = balances.OutletScales;
        coarse = balances.Start();
        fine = coarse;
        ends = [contact.Feeds.Gas.MolarFlow, contact.Feeds.Temperature, contact.Feeds.Temperature];
        if (followed == 0 && contact.Heat is null)
        {
            return;
        }

        double[][] row = [];
        double change = 1;
        Inoculum inoculum = new(contact, contact.Network);
        bool isSolved = solver.TrySolve(fine);
        if (inoculum.Grow(solver, balances.Start(), isSolved ? fine : null) is { } grown)
        {
            fine = grown;
            isSolved = true;
        }

        double tolerance = Tolerance(contact);
        bool isAdaptive = contact.Charge is null;
        while (isSolved && (row.Length < 3 || (isAdaptive && change > tolerance)) && TryRefine())
        {
            if (fine.Cells >= FewestCells)
            {
                row = Extrapolate(row, Ends(fine));
                double[] best = Array.FindLast(row, IsPhysical)!;
                if (row.Length == 1)
                {
                    change = 1;
                    Error = 1;
                }
                else
                {
                    change = Difference(best, ends, 1e-4);
                    Error = Difference(best, ends, 1e-1);
                }

                ends = best;
            }
        }

        if (row.Length < 3)
        {
            throw new NotConvergedException(
                $"the solver gave up: the balances of gas and liquid reach no steady state at a height of {Measure.Length.Format(contact.Vessel.Height)}; "
                    + "check that every rate law is finite at zero concentration, and that no reaction grows without limit"
            );
        }

        for (int v = 0; v < solutes + 3 * followed; v++)
        {
            ends[v] = Math.Max(0, ends[v]);
        }

        WashedOut = inoculum.WashedOut(LiquidOut);
    }

    public GasLiquidFeeds Feeds => Contact.Feeds;
    public GasLiquidVessel Vessel => Contact.Vessel;

    /// <summary>The species that cross the interface.</summary>
    public IReadOnlyList<int> TransferredSpecies => Contact.Dissolved[..solutes];

    internal ContactingProblem Contact { get; }
    internal SourceTerms Sources { get; }

    /// <summary>The relative change of the outlets at the last halving; that of a trace counts against a tenth of its feed.</summary>
    internal double Error { get; }

    /// <summary>The species that speed up their own formation, are not fed, and cannot hold on.</summary>
    internal int[] WashedOut { get; } = [];

    /// <summary>By solute.</summary>
    internal ReadOnlySpan<double> GasOut => ends.AsSpan(0, solutes);

    /// <summary>Concentrations by followed species; for a batch, their means.</summary>
    internal ReadOnlySpan<double> LiquidOut => ends.AsSpan(solutes, followed);

    internal ReadOnlySpan<double> LiquidAtGasInlet => ends.AsSpan(solutes + followed, followed);
    internal ReadOnlySpan<double> LiquidAtGasOutlet => ends.AsSpan(solutes + 2 * followed, followed);

    /// <summary>By reaction, in mol/s.</summary>
    internal ReadOnlySpan<double> Extents => ends.AsSpan(solutes + 3 * followed, Contact.Network.Count);

    /// <summary>The gas's molar flow, averaged over the height.</summary>
    internal double MeanGasFlow => ends[^Extras];

    internal double MeanTemperature => ends[^2];
    internal double TemperatureAtGasOutlet => ends[^1];
    internal double TemperatureAtGasInlet => Temperature(LiquidAt(fine, 0));
    internal double MaxTemperature => Enumerable.Range(0, fine.Cells).Max(k => Temperature(fine.Liquid(k)));

    /// <summary>The solutes' flows that go with the gas's composition just inside its inlet.</summary>
    internal double[] GasAtInlet =>
        Contact.Passages is [{ Dispersion: > 0 }]
            ? WholeGas(fine, 0)
            : Array.ConvertAll(Contact.Solutes, solute => Contact.Feeds.Gas.Flows[solute.Species]);

    /// <summary>That of a transferred species, per volume of dispersion and without enhancement.</summary>
    public double Kla(int species) => Contact.Solutes[Place(species)].Kla;

    /// <summary>The concentration of a species in the liquid that leaves; in a batch, its mean.</summary>
    public double OutletConcentration(int species) =>
        Place(species) < 0 ? Feeds.Liquid.Concentration(species) : LiquidOut[Place(species)];

    /// <summary>The flow of a species from the gas into the liquid.</summary>
    public double Absorbed(int species) =>
        Place(species) is var i && i >= 0 && i < solutes ? Contact.Feeds.Gas.Flows[species] - GasOut[i] : 0;

    /// <summary>The flow of a species that the reactions make.</summary>
    public double Formed(int species)
    {
        double sum = 0;
        for (int r = 0; r < Extents.Length; r++)
        {
            sum += Contact.Kinetics.Reactions[r].Stoichiometry[species] * Extents[r];
        }

        return sum;
    }

    /// <summary>The gas that leaves, at a temperature.</summary>
    internal GasStream GasOutlet(double temperature)
    {
        double[] flows = Feeds.Gas.Flows.ToArray();
        for (int i = 0; i < solutes; i++)
        {
            flows[Contact.Dissolved[i]] = GasOut[i];
        }

        return Feeds.Gas.With(temperature, Vessel.OutletPressure, flows);
    }

    /// <summary>The liquid that leaves, or the batch, at a temperature.</summary>
    internal LiquidStream LiquidOutlet(double temperature)
    {
        double[] concentrations = Feeds.Liquid.Concentrations.ToArray();
        for (int j = 0; j < Contact.Balanced; j++)
        {
            concentrations[Contact.Dissolved[j]] = LiquidOut[j];
        }

        double pressure = Vessel.IsCountercurrent ? Vessel.InletPressure : Vessel.OutletPressure;
        return Feeds.Liquid.WithConcentrations(concentrations).At(temperature, pressure);
    }

    /// <summary>One less all that leaves over all that enters; NaN when none enters.</summary>
    internal double Conversion(int species)
    {
        GasStream gas = Contact.Feeds.Gas;
        LiquidStream liquid = Contact.Feeds.Liquid;
        int j = Place(species);
        double enters = gas.Flows[species] + liquid.Flows[species];
        double leaves =
            j < 0 ? enters : (j < solutes ? GasOut[j] : gas.Flows[species]) + liquid.VolumeFlow * LiquidOut[j];
        bool isConserved = j < Contact.Balanced && !Contact.Kinetics.ReactingSpecies.Contains(species);
        if (enters == 0)
        {
            return double.NaN;
        }

        if (isConserved)
        {
            return 0;
        }

        return 1 - leaves / enters;
    }

    /// <summary>The share of a solute that is taken out of the phase that loses it; NaN when that phase brings none.</summary>
    internal double Removal(int species)
    {
        double absorbed = Absorbed(species);
        double inGas = Contact.Feeds.Gas.Flows[species];
        double inLiquid = Contact.Feeds.Liquid.Flows[species];
        if (absorbed >= 0 && inGas > 0)
        {
            return absorbed / inGas;
        }

        if (inLiquid > 0)
        {
            return -absorbed / inLiquid;
        }

        return double.NaN;
    }

    /// <summary>The solutes' flows in the gas, and the liquid's concentrations and any temperature, at levels from the gas inlet to its outlet.</summary>
    internal (double Position, double[] Gas, double[] Liquid)[] Levels()
    {
        const int MostIntervals = 64;
        for (bool isFiner = true; isFiner && coarse.Cells < 2 * MostIntervals; )
        {
            isFiner = TryRefine();
        }

        int intervals = Math.Min(coarse.Cells, MostIntervals);
        (double, double[], double[])[] levels = new (double, double[], double[])[intervals + 1];
        for (int level = 0; level <= intervals; level++)
        {
            int face = level * coarse.Cells / intervals;
            double[] gas = face == 0 ? GasAtInlet : Blend(WholeGas(coarse, face - 1), WholeGas(fine, 2 * face - 1));
            levels[level] = (coarse.Face(face), gas, Blend(LiquidAt(coarse, face), LiquidAt(fine, 2 * face)));
        }

        return levels;

        static double[] Blend(ReadOnlySpan<double> rough, ReadOnlySpan<double> better)
        {
            double[] blend = better.ToArray();
            for (int v = 0; v < blend.Length; v++)
            {
                blend[v] = Math.Max(2 * better[v] - rough[v], better[v] / 2);
            }

            return blend;
        }
    }

    // A solved film is itself good to only a few thousandths, and is costly, as a pellet is.
    private static double Tolerance(ContactingProblem contact) =>
        contact switch
        {
            { IsFilmSolved: true } => 5e-4,
            { Catalyst: not null } => 1e-4,
            _ => 2e-5,
        };

    private int Place(int species) => Array.IndexOf(Contact.Dissolved, species);

    private bool TryRefine()
    {
        if (
            fine.Cells >= (Contact.IsFilmSolved ? MostCellsWithFilms : MostCells)
            || solver.Refine(fine, coarse) is not { } finer
        )
        {
            return false;
        }

        coarse = fine;
        fine = finer;
        return true;
    }

    // The liquid that crosses a face. In plug flow the feed does so unchanged; a mixed or dispersed one is diluted as it enters.
    private ReadOnlySpan<double> LiquidAt(CellGrid grid, int face)
    {
        int upstream = Contact.LiquidFlow < 0 ? face : face - 1;
        int cell = Math.Clamp(upstream, 0, grid.Cells - 1);
        if (cell == upstream || Contact.Dispersion != 0)
        {
            return held.Length == 0 ? grid.Liquid(cell) : (double[])[.. grid.Liquid(cell), .. held];
        }

        double[] feed = Array.ConvertAll(Contact.Dissolved, Contact.Feeds.Liquid.Concentration);
        return Contact.Heat is null ? feed : [.. feed, Feeds.LiquidFeed.Temperature];
    }

    private double Temperature(ReadOnlySpan<double> liquid) => Contact.Heat is null ? Feeds.Temperature : liquid[^1];

    // The solutes' flows in all passages together.
    private double[] WholeGas(CellGrid grid, int cell)
    {
        double[] flows = new double[solutes];
        ReadOnlySpan<double> byPassage = grid.Gas(cell);
        for (int g = 0; g < byPassage.Length; g++)
        {
            flows[g % solutes] += byPassage[g];
        }

        return flows;
    }

    private double[] Ends(CellGrid grid)
    {
        double[] mean = new double[followed];
        held.CopyTo(mean, followed - held.Length);
        double[] extents = new double[Sources.Rates.Length];
        double gasFlow = 0;
        double temperature = 0;
        for (int k = 0; k < grid.Cells; k++)
        {
            double width = grid.Width(k);
            Sources.FindRates(grid.Gas(k), grid.Liquid(k), Contact.PressureAt(grid.Face(k + 1)));
            gasFlow += width * Sources.TotalFlow(grid.Gas(k));
            temperature += width * Temperature(grid.Liquid(k));
            for (int j = 0; j < followed - held.Length; j++)
            {
                mean[j] += width * grid.Liquid(k)[j];
            }

            for (int r = 0; r < extents.Length; r++)
            {
                extents[r] += width * Contact.Vessel.Volume * Sources.Rates[r];
            }
        }

        ReadOnlySpan<double> first = LiquidAt(grid, 0)[..followed];
        ReadOnlySpan<double> last = LiquidAt(grid, grid.Cells)[..followed];
        ReadOnlySpan<double> leaving;
        if (Contact.LiquidFlow == 0)
        {
            leaving = mean;
        }
        else if (Contact.LiquidFlow < 0)
        {
            leaving = first;
        }
        else
        {
            leaving = last;
        }

        double[] gas = WholeGas(grid, grid.Cells - 1);
        double lastTemperature = Temperature(grid.Liquid(grid.Cells - 1));
        return [.. gas, .. leaving, .. first, .. last, .. extents, gasFlow, temperature, lastTemperature];
    }

    // The next row of Richardson's table, for an error in whole powers of the cell size.
    private static double[][] Extrapolate(double[][] above, double[] raw)
    {
        double[][] row = new double[Math.Min(above.Length, HighestOrder) + 1][];
        row[0] = raw;
        for (int order = 1; order < row.Length; order++)
        {
            row[order] = new double[raw.Length];
            for (int v = 0; v < raw.Length; v++)
            {
                row[order][v] = row[order - 1][v] + (row[order - 1][v] - above[order - 1][v]) / ((1 << order) - 1);
            }
        }

        return row;
    }

    // Extrapolation can overshoot zero for a species that is all but used up; a lower order is then taken.
    private bool IsPhysical(double[] estimate)
    {
        bool sound = true;
        for (int v = 0; v < scales.Length; v++)
        {
            sound &= estimate[v] >= -1e-9 * scales[v];
        }

        return sound;
    }

    private double Difference(double[] estimate, double[] previous, double trace)
    {
        // A tenth of a kelvin counts as a thousandth.
        double worst = Math.Abs(estimate[^2] - previous[^2]) / 100;
        for (int v = 0; v < scales.Length; v++)
        {
            // Of a gas, both what is left and what has dissolved must be right.
            double size =
                v < solutes
                    ? Math.Min(estimate[v], Math.Abs(Contact.Feeds.Gas.Flows[Contact.Dissolved[v]] - estimate[v]))
                    : estimate[v];
            worst = Math.Max(worst, Math.Abs(estimate[v] - previous[v]) / (Math.Abs(size) + trace * scales[v]));
        }

        return worst;
    }
}
