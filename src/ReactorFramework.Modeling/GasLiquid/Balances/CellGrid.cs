namespace ReactorFramework.Modeling.GasLiquid;

/// <summary>How many values of each kind a cell has, in their order.</summary>
/// <param name="Gases">For each passage, its solutes' flows. In back-mixed gas they are the flows that go with its composition.</param>
/// <param name="Liquids">The concentrations that are not held, and last any temperature. As many carried flows follow them.</param>
/// <param name="BackMixed">The net flows of the solutes that back-mixed gas carries on.</param>
internal readonly record struct CellLayout(int Gases, int Liquids, int BackMixed)
{
    /// <summary>The values on which absorption and reaction depend.</summary>
    public int State => Gases + Liquids;

    public int Block => Gases + 2 * Liquids + BackMixed;

    /// <summary>How far to the right of its diagonal a row of the Jacobian reaches.</summary>
    public int Reach => BackMixed > 0 ? Block : State;
}

/// <summary>
/// The state of a reactor cut into mixed cells along the gas's path. Each cell has the solutes' flows in the gas that leaves
/// it, its liquid's concentrations, and the flows that are carried on to the next cell by convection and dispersion.
/// </summary>
internal sealed class CellGrid
{
    private readonly double[] faces;

    public CellGrid(int cells, CellLayout layout)
    {
        Cells = cells;
        Layout = layout;
        Block = layout.Block;
        Values = new double[cells * Block];
        faces = new double[cells + 1];
        for (int k = 1; k <= cells; k++)
        {
            // Cells are finest at the ends, where the fronts are. The spacing is smooth, as extrapolation needs.
            double t = (double)k / cells;
            faces[k] = t - double.SinPi(2 * t) / (2 * Math.PI);
        }
    }

    public int Cells { get; }
    public CellLayout Layout { get; }

    /// <summary>The number of values in a cell.</summary>
    public int Block { get; }

    public double[] Values { get; }

    /// <summary>From 0 at the gas inlet to 1 at its outlet. Cell k lies between faces k and k + 1.</summary>
    public double Face(int k) => faces[k];

    public double Width(int cell) => faces[cell + 1] - faces[cell];

    public Span<double> Gas(int cell) => Values.AsSpan(cell * Block, Layout.Gases);

    public Span<double> Liquid(int cell) => Values.AsSpan(cell * Block + Layout.Gases, Layout.Liquids);

    /// <summary>The same state with every cell cut in two.</summary>
    public CellGrid Halved()
    {
        CellGrid finer = new(2 * Cells, Layout);
        for (int k = 0; k < finer.Cells; k++)
        {
            Values.AsSpan(k / 2 * Block, Block).CopyTo(finer.Values.AsSpan(k * Block));
        }

        return finer;
    }

    /// <summary>
    /// What the state should be with every cell cut in two. Its error is in proportion to the cells' size, so it moves on by
    /// half of its change from the grid before.
    /// </summary>
    public CellGrid Predicted(CellGrid coarser)
    {
        // At a front the trend does not hold, and no value may change by more than this factor.
        const double MostChange = 2;
        CellGrid finer = new(2 * Cells, Layout);
        for (int k = 0; k < finer.Cells; k++)
        {
            double position = (k + 0.5) / finer.Cells;
            Span<double> cell = finer.Values.AsSpan(k * Block, Block);
            AddInterpolated(position, 1.5, cell);
            coarser.AddInterpolated(position, -0.5, cell);
            for (int v = 0; v < cell.Length; v++)
            {
                double parent = Values[k / 2 * Block + v];
                double ratio = cell[v] / parent;
                cell[v] = ratio is > 1 / MostChange and < MostChange ? cell[v] : parent;
            }
        }

        return finer;
    }

    // Adds a multiple of the state at a share of the way through the cells, which is straight between their middles.
    private void AddInterpolated(double position, double multiple, Span<double> sum)
    {
        double place = position * Cells - 0.5;
        int below = Math.Clamp((int)place, 0, Cells - 2);
        double share = place - below;
        ReadOnlySpan<double> first = Values.AsSpan(below * Block, Block);
        ReadOnlySpan<double> second = Values.AsSpan((below + 1) * Block, Block);
        for (int v = 0; v < sum.Length; v++)
        {
            sum[v] += multiple * (first[v] + share * (second[v] - first[v]));
        }
    }
}
