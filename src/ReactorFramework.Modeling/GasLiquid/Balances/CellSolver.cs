using ReactorFramework.Numerics;

namespace ReactorFramework.Modeling.GasLiquid;

/// <summary>Brings a chain of cells to its steady state: by Newton's method, or where that fails by following a start-up.</summary>
internal sealed class CellSolver(CellBalances balances, IUnitContext unit)
{
    private const double Tolerance = 1e-8;

    // A step below this is the last if the one after it, shrinking at the same rate, would be well within the tolerance.
    private const double ShortStep = 1e-6;

    // Fewer cells than this show no trend with their size.
    private const int FewestToPredict = 8;

    /// <summary>The solution with every cell cut in two; null if there is none.</summary>
    /// <param name="grid">A solution.</param>
    /// <param name="coarser">The one with half its cells.</param>
    public CellGrid? Refine(CellGrid grid, CellGrid coarser)
    {
        if (grid.Cells >= FewestToPredict && grid.Predicted(coarser) is var predicted && Newton(predicted, [], 0, 8))
        {
            return predicted;
        }

        CellGrid finer = grid.Halved();
        return TrySolve(finer) ? finer : null;
    }

    public bool TrySolve(CellGrid grid)
    {
        double[] start = [.. grid.Values];
        if (Newton(grid, start, 0, 100))
        {
            return true;
        }

        start.CopyTo(grid.Values, 0);
        return TryStartUp(grid);
    }

    /// <summary>Follows the cells through time, by implicit steps that grow longer.</summary>
    public bool TryStartUp(CellGrid grid)
    {
        double[] earlier = [.. grid.Values];
        double inertia = 1e3;
        for (int step = 0; step < 120 && inertia < 1e16; step++)
        {
            earlier.CopyTo(grid.Values, 0);
            bool isSteady = inertia < 1e-4;
            if (!Newton(grid, earlier, isSteady ? 0 : inertia, 30))
            {
                inertia *= 7;
                continue;
            }

            if (isSteady)
            {
                return true;
            }

            grid.Values.CopyTo(earlier, 0);
            inertia /= 4;
        }

        return false;
    }

    private bool Newton(CellGrid grid, double[] earlier, double inertia, int passes)
    {
        (BandedMatrix matrix, double[] step) = unit.Scratch(static _ => new Storage()).For(grid);
        double previous = 0;
        for (int pass = 0; pass < passes; pass++)
        {
            unit.Cancellation.ThrowIfCancellationRequested();
            if (!balances.TryLinearise(grid, earlier, inertia, matrix, step) || !matrix.Factor())
            {
                return false;
            }

            matrix.Solve(step);
            double change = Advance(grid, step);
            bool isLast = change <= Tolerance || (change <= ShortStep && change * change <= Tolerance / 10 * previous);
            if (isLast || !double.IsFinite(change))
            {
                return isLast;
            }

            previous = change;
        }

        return false;
    }

    // Takes the step, except that no amount falls below a thousandth of what it was. Returns the largest relative step.
    private double Advance(CellGrid grid, double[] step)
    {
        double[] values = grid.Values;
        double change = 0;
        for (int v = 0; v < grid.Block; v++)
        {
            bool isAmount = v < balances.Scales.Length;
            for (int at = v; at < values.Length; at += grid.Block)
            {
                double next = values[at] - step[at];
                if (isAmount)
                {
                    next = Math.Max(next, 1e-3 * values[at]);
                    change = Math.Max(change, Math.Abs(step[at]) / (next + 1e-5 * balances.Scales[v]));
                }

                values[at] = next;
            }
        }

        return change;
    }

    private sealed class Storage
    {
        private readonly Dictionary<(int Cells, CellLayout Layout), (BandedMatrix, double[])> byShape = [];

        public (BandedMatrix Matrix, double[] Vector) For(CellGrid grid)
        {
            if (!byShape.TryGetValue((grid.Cells, grid.Layout), out (BandedMatrix, double[]) kept))
            {
                int size = grid.Values.Length;
                kept = (new(size, grid.Block, grid.Layout.Reach), new double[size]);
                byShape[(grid.Cells, grid.Layout)] = kept;
            }

            return kept;
        }
    }
}
