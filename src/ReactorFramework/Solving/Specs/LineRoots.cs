using ReactorFramework.Numerics;

namespace ReactorFramework.Solving;

/// <summary>The changes of sign of a function on [0, 1] that is NaN over parts of it.</summary>
internal static class LineRoots
{
    private const int CoarseIntervals = 8,
        FineIntervals = 64,
        EdgeBisections = 30;

    // Each value is a whole solve, and below these the search would only chase that solve's own noise.
    private const double Accuracy = 1e-11,
        AsGoodAsZero = 1e-9;

    /// <param name="function">The function.</param>
    /// <param name="looksClosely">Whether a finer scan follows one that shows nothing.</param>
    public static List<double> Find(Func<double, double> function, bool looksClosely = true)
    {
        Dictionary<double, double> known = [];
        List<double> roots = Scan(Cached, CoarseIntervals);
        return roots.Count > 0 || !looksClosely ? roots : Scan(Cached, FineIntervals);

        double Cached(double x) =>
            known.TryGetValue(x, out double value)
                ? value
                : known[x] = function(x) is var found && Math.Abs(found) < AsGoodAsZero ? 0 : found;
    }

    private static List<double> Scan(Func<double, double> function, int intervals)
    {
        double[] grid = [.. Enumerable.Range(0, intervals + 1).Select(i => (double)i / intervals)];
        List<double> roots = RootSearch.FindAll(function, grid, Accuracy);

        // A root can lie between the last point that solves and the edge of the part that does not.
        for (int i = 0; i < intervals && roots.Count == 0; i++)
        {
            (double good, double bad) = double.IsNaN(function(grid[i]))
                ? (grid[i + 1], grid[i])
                : (grid[i], grid[i + 1]);
            for (
                int pass = 0;
                pass < EdgeBisections
                    && roots.Count == 0
                    && !double.IsNaN(function(good))
                    && double.IsNaN(function(bad));
                pass++
            )
            {
                double middle = (good + bad) / 2;
                roots.AddRange(RootSearch.FindAll(function, [good, middle], Accuracy));
                (good, bad) = double.IsNaN(function(middle)) ? (good, middle) : (middle, bad);
            }
        }

        return roots;
    }
}
