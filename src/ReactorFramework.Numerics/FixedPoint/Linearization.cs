using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace ReactorFramework.Numerics;

/// <summary>
/// The Jacobian J = dF/dx of a map's residual, by forward differences and then by Broyden's updates. It covers the
/// variables that are neither held nor idle; any other simply takes the value that comes round.
/// </summary>
internal sealed class Linearization
{
    private const double Perturbation = 1e-5;

    // A mode that changes more slowly than this is neutral, as the pressure level of a loop can be.
    private const double Neutral = 1e-8;

    // Finding it afresh takes an evaluation for each variable. This share of that may first go on steps that it mispredicts.
    private const double MendingShare = 0.25;

    private readonly int[] active;
    private readonly Matrix<double> jacobian;
    private int mendings;

    private Linearization(int[] active, Matrix<double> jacobian)
    {
        this.active = active;
        this.jacobian = jacobian;
    }

    /// <summary>It comes from differences at the current point, and has not been updated since.</summary>
    public bool IsFresh { get; private set; } = true;

    /// <summary>Null if the map has no value on either side of the point in some variable.</summary>
    public static Linearization? At(FixedPointMap map, Iterate at, Predicate<int>? covers = null)
    {
        covers ??= i => !map.IsHeld(i) && !map.IsIdle(i, at);
        int[] active = [.. Enumerable.Range(0, at.X.Length).Where(i => covers(i))];
        Matrix<double> jacobian = Matrix<double>.Build.Dense(active.Length, active.Length);
        for (int column = 0; column < active.Length; column++)
        {
            int j = active[column];
            double change = Perturbation * map.Magnitude(j, at);
            if ((Perturb(map, at, j, change) ?? Perturb(map, at, j, -change)) is not { } near)
            {
                if (at.G[j] != at.X[j])
                {
                    return null;
                }

                // A variable that is right, and can have no other value, stays as it is.
                jacobian[column, column] = -1;
                continue;
            }

            for (int row = 0; row < active.Length; row++)
            {
                int i = active[row];
                jacobian[row, column] = (near.G[i] - at.G[i]) / (near.X[j] - at.X[j]) - (i == j ? 1 : 0);
            }
        }

        return new(active, jacobian);
    }

    /// <summary>A copy, to start from at a nearby point.</summary>
    public Linearization Reused() => new(active, jacobian.Clone()) { IsFresh = false };

    /// <summary>A copy that covers the variables which move at another point. Of one that it lacks, g is taken to be independent.</summary>
    public Linearization ReusedAt(FixedPointMap map, Iterate at)
    {
        int[] covered =
        [
            .. Enumerable
                .Range(0, at.X.Length)
                .Where(i => !map.IsHeld(i) && (active.Contains(i) || !map.IsIdle(i, at))),
        ];
        int[] places = Array.ConvertAll(covered, i => Array.IndexOf(active, i));
        Matrix<double> copy = Matrix<double>.Build.Dense(covered.Length, covered.Length, Element);
        return new(covered, copy) { IsFresh = false };

        double Element(int row, int column)
        {
            double independent = row == column ? -1 : 0;
            return places[row] < 0 || places[column] < 0 ? independent : jacobian[places[row], places[column]];
        }
    }

    /// <summary>
    /// The function that turns a residual F into the step s with (shift I - J) s = F. With no shift that is Newton's
    /// step, the shortest one if a mode is neutral.
    /// </summary>
    public Func<double[], double[]> Inverse(FixedPointMap map, Iterate at, double shift = 0)
    {
        if (active.Length == 0)
        {
            return residual => [.. residual];
        }

        double[] sizes = Magnitudes(map, at);
        Svd<double> parts = (shift * Matrix<double>.Build.DenseIdentity(active.Length) - Scaled(sizes)).Svd();
        return residual =>
        {
            Vector<double> scaled = Vector<double>.Build.Dense(active.Length, k => residual[active[k]] / sizes[k]);
            Vector<double> modes = parts.U.TransposeThisAndMultiply(scaled);
            modes.MapIndexedInplace((k, value) => parts.S[k] > Neutral ? value / parts.S[k] : 0);
            Vector<double> change = parts.VT.TransposeThisAndMultiply(modes);
            double[] step = [.. residual];
            for (int k = 0; k < active.Length; k++)
            {
                step[active[k]] = change[k] * sizes[k];
            }

            return step;
        };
    }

    /// <summary>What the linear model failed to predict of the residual after a step: F(to) - F(from) - J s.</summary>
    public double[] Defect(Iterate from, Iterate to)
    {
        double[] defect = new double[from.X.Length];
        for (int row = 0; row < active.Length; row++)
        {
            int i = active[row];
            defect[i] = to.G[i] - to.X[i] - (from.G[i] - from.X[i]);
            for (int column = 0; column < active.Length; column++)
            {
                defect[i] -= jacobian[row, column] * (to.X[active[column]] - from.X[active[column]]);
            }
        }

        return defect;
    }

    /// <summary>Broyden's update: the least change in J that makes it predict this step.</summary>
    public void Update(FixedPointMap map, Iterate from, Iterate to)
    {
        IsFresh = false;
        double[] sizes = Magnitudes(map, from);
        double[] defect = Defect(from, to);
        double[] step = [.. active.Select((i, k) => (to.X[i] - from.X[i]) / sizes[k])];
        double squared = step.Sum(part => part * part);
        if (squared > 0)
        {
            jacobian.MapIndexedInplace(
                (row, column, value) => value + defect[active[row]] * step[column] / (sizes[column] * squared),
                Zeros.Include
            );
        }
    }

    /// <summary>Updates it after a step that it has predicted badly; false if there have been so many that it should be renewed.</summary>
    public bool TryMend(FixedPointMap map, Iterate from, Iterate to)
    {
        if (++mendings > MendingShare * active.Length)
        {
            return false;
        }

        Update(map, from, to);
        return true;
    }

    /// <summary>
    /// The largest real eigenvalue of J: the growth of a disturbance in one pass, positive if the point repels.
    /// Variables that are <paramref name="instant"/> follow the others at once, and are eliminated first.
    /// </summary>
    public double Growth(FixedPointMap map, Iterate at, Predicate<int>? instant = null)
    {
        Matrix<double> matrix = Scaled(Magnitudes(map, at));
        for (int k = active.Length - 1; k >= 0 && instant is not null; k--)
        {
            if (instant(active[k]))
            {
                if (Math.Abs(matrix[k, k]) > Neutral)
                {
                    matrix -= matrix.Column(k).OuterProduct(matrix.Row(k)) / matrix[k, k];
                }

                matrix = matrix.RemoveRow(k).RemoveColumn(k);
            }
        }

        return matrix.RowCount == 0
            ? -1
            : matrix
                .Evd()
                .EigenValues.Where(value => value.Imaginary == 0)
                .Select(value => value.Real)
                .DefaultIfEmpty(-1)
                .Max();
    }

    private static Iterate? Perturb(FixedPointMap map, Iterate at, int index, double change)
    {
        double[] x = [.. at.X];
        x[index] = map.Limit(index, x[index] + change, x[index]);
        return x[index] == at.X[index] ? null : map.Evaluate(x);
    }

    private double[] Magnitudes(FixedPointMap map, Iterate at) => Array.ConvertAll(active, i => map.Magnitude(i, at));

    private Matrix<double> Scaled(double[] sizes) =>
        Matrix<double>.Build.Dense(active.Length, active.Length, (row, column) =>
            jacobian[row, column] * sizes[column] / sizes[row]
        );
}
