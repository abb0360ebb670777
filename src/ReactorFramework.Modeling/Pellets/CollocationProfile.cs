using System.Runtime.Intrinsics;
using ReactorFramework.Numerics;

namespace ReactorFramework.Modeling;

/// <summary>
/// A pellet's fields and rates at the collocation points, and Newton's step towards their solution. The fields follow from the
/// rates, u = outside + G S r, so there is one unknown for each reaction and point, however many species there are. Every profile
/// lies point after point in memory, and is worked on a vector at a time.
/// </summary>
internal sealed class CollocationProfile(PelletEquations equations)
{
    private const int MostPoints = 24;
    private const int Width = CollocationGrid.Width;

    private readonly int n = equations.Size;
    private readonly int m = equations.Reactions;
    private readonly double[] fields = new double[MostPoints * equations.Size];
    private readonly double[] implied = new double[MostPoints * equations.Size];
    private readonly double[] rates = new double[MostPoints * equations.Reactions];
    private readonly double[] corrections = new double[MostPoints * equations.Reactions];
    private readonly double[] responses = new double[MostPoints * equations.Reactions];
    private readonly double[] slopes = new double[MostPoints * equations.Dependences.Length];
    private readonly int[] reads = new int[equations.Dependences.Length];

    // At one point: the fields, and the derivatives by reaction and then by field.
    private readonly double[] local = new double[equations.Size];
    private readonly double[] derivatives = new double[equations.Reactions * equations.Size];
    private int readCount;

    public CollocationGrid Grid { get; set; } = null!;
    public double[] Mean { get; } = new double[equations.Reactions];
    public double[] Surface { get; } = new double[equations.Size];

    /// <summary>A field has somewhere sped up its own change.</summary>
    public bool IsSelfAccelerating { get; set; }

    /// <summary>The places among the equations' dependences of the derivatives that are not zero.</summary>
    public ReadOnlySpan<int> Reads => reads.AsSpan(0, readCount);

    public Span<double> Field(int field) => Of(fields, field);

    public Span<double> Rate(int reaction) => Of(rates, reaction);

    /// <summary>The derivative at one of those places.</summary>
    public Span<double> Slope(int dependence) => Of(slopes, dependence);

    /// <summary>Gives every point the same fields.</summary>
    public void Fill(ReadOnlySpan<double> start)
    {
        for (int a = 0; a < n; a++)
        {
            Field(a).Fill(start[a]);
        }
    }

    /// <summary>Brings the rates up to date with the fields.</summary>
    public void Evaluate()
    {
        for (int k = 0; k < Grid.Count; k++)
        {
            Keep(k, equations.Rates(FieldsAt(k)));
        }
    }

    /// <summary>The same, and factors I - (dr/du) G S. False if that fails, or if its determinant shows an unstable profile.</summary>
    public bool Linearise()
    {
        int count = Grid.Count;
        (int Reaction, int Field)[] dependences = equations.Dependences;
        for (int k = 0; k < count; k++)
        {
            double[] localRates = equations.Linearise(FieldsAt(k), derivatives);
            Keep(k, localRates);
            IsSelfAccelerating = IsSelfAccelerating || Accelerates(localRates);
            for (int d = 0; d < dependences.Length; d++)
            {
                slopes[d * count + k] = derivatives[dependences[d].Reaction * n + dependences[d].Field];
            }
        }

        Grid.Matrix.Clear();
        for (int j = 0; j < m; j++)
        {
            Span<double> diagonal = Grid.Matrix.Block(j, j);
            for (int k = 0; k < count; k++)
            {
                diagonal[k * count + k] = 1;
            }
        }

        readCount = 0;
        for (int d = 0; d < dependences.Length; d++)
        {
            if (IsAnyNotZero(Slope(d)))
            {
                reads[readCount++] = d;
                Couple(d);
            }
        }

        return Grid.Matrix.Factor() && Grid.Matrix.HasPositiveDeterminant;
    }

    /// <summary>One step of Newton's method. Returns the largest change of a field, relative to that field's size.</summary>
    public double Step()
    {
        int count = Grid.Count;
        Imply();
        Span<double> correction = corrections.AsSpan(0, m * count);
        correction.Clear();
        foreach (int d in Reads)
        {
            (int j, int a) = equations.Dependences[d];
            for (int k = 0; k < count; k += Width)
            {
                Vector256<double> gap =
                    Vector256.Create(implied, a * count + k) - Vector256.Create(fields, a * count + k);
                Vector256<double> change = Vector256.Create(slopes, d * count + k) * gap;
                (Vector256.Create(corrections, j * count + k) + change).CopyTo(corrections, j * count + k);
            }
        }

        Grid.Matrix.Solve(correction);
        SmallMatrix.AddMultiple(rates.AsSpan(0, correction.Length), 1, correction);
        Imply();
        double largest = 0;
        for (int a = 0; a < n; a++)
        {
            largest = Math.Max(largest, Move(a));
        }

        return largest;
    }

    private static bool IsAnyNotZero(ReadOnlySpan<double> values)
    {
        foreach (double value in values)
        {
            if (value != 0)
            {
                return true;
            }
        }

        return false;
    }

    private Span<double> Of(double[] profiles, int index) => profiles.AsSpan(index * Grid.Count, Grid.Count);

    private double[] FieldsAt(int point)
    {
        for (int a = 0, at = point; a < local.Length; a++, at += Grid.Count)
        {
            local[a] = fields[at];
        }

        return local;
    }

    private void Keep(int point, double[] localRates)
    {
        for (int j = 0, at = point; j < localRates.Length; j++, at += Grid.Count)
        {
            rates[at] = localRates[j];
        }
    }

    // How a reaction answers to each of the others, through a field that it reads and they change.
    private void Couple(int dependence)
    {
        (int reaction, int field) = equations.Dependences[dependence];
        int count = Grid.Count;
        double pores = equations.DiffusionTime;
        double film = 1 / equations.Film?[field] ?? 0;
        foreach (int other in equations.Changing[field])
        {
            double coefficient = equations.Stoichiometry[field * m + other];
            Span<double> block = coefficient == 0 ? [] : Grid.Matrix.Block(reaction, other);
            for (int k = 0; k * count < block.Length; k++)
            {
                double gain = -slopes[dependence * count + k] * coefficient;
                Span<double> row = block.Slice(k * count, count);
                SmallMatrix.AddMultiple(row, gain * pores, Grid.Green.AsSpan(k * count));
                if (film != 0)
                {
                    SmallMatrix.AddMultiple(row, gain * film, Grid.Weights);
                }
            }
        }
    }

    // At the point whose fields and derivatives are in hand.
    private bool Accelerates(double[] localRates)
    {
        for (int a = 0; a < n; a++)
        {
            double slope = 0;
            double gross = 0;
            foreach (int j in equations.Changing[a])
            {
                double nu = equations.Stoichiometry[a * m + j];
                slope += nu * derivatives[j * n + a];
                gross += Math.Abs(nu * localRates[j]);
            }

            if (slope > 0 && slope * local[a] > 1e-3 * gross)
            {
                return true;
            }
        }

        return false;
    }

    private double Move(int field)
    {
        int first = field * Grid.Count;
        int end = first + Grid.Count;
        Vector256<double> sizes = Vector256.Create(equations.Outside[field] + 1e-290);
        Vector256<double> moves = Vector256<double>.Zero;
        Vector256<double> total = Vector256<double>.Zero;
        for (int at = first; at < end; at += Width)
        {
            Vector256<double> next = Vector256.Create(implied, at);
            Vector256<double> move = Vector256.Abs(next - Vector256.Create(fields, at));
            sizes = Vector256.MaxNative(sizes, next);
            moves = Vector256.MaxNative(moves, move);
            total += move;
        }

        double size = double.MaxNative(double.MaxNative(sizes[0], sizes[1]), double.MaxNative(sizes[2], sizes[3]));
        double moved = double.MaxNative(double.MaxNative(moves[0], moves[1]), double.MaxNative(moves[2], moves[3]));
        for (int at = first; at < end; at += Width)
        {
            // A polynomial dips a little below zero where a reactant is spent. A deep dip is an overshoot.
            Vector256<double> next = Vector256.Create(implied, at);
            Vector256<double> isOvershoot = Vector256.LessThan(next, Vector256.Create(-0.01 * size));
            Vector256.ConditionalSelect(isOvershoot, 0.1 * Vector256.Create(fields, at), next).CopyTo(fields, at);
        }

        bool isWild = !double.IsFinite(Vector256.Sum(total)) || (equations.IsTemperature(field) && moved > 0.2 * size);
        return isWild ? double.NaN : moved / size;
    }

    // The means, and the fields that the present rates would give.
    private void Imply()
    {
        int count = Grid.Count;
        for (int j = 0; j < m; j++)
        {
            Mean[j] = Grid.Respond(Rate(j), Of(responses, j));
        }

        double diffusionTime = equations.DiffusionTime;
        double[] stoichiometry = equations.Stoichiometry;
        for (int a = 0; a < n; a++)
        {
            int[] changing = equations.Changing[a];
            Surface[a] = equations.Outside[a];
            if (equations.Film is { } film)
            {
                foreach (int j in changing)
                {
                    Surface[a] += stoichiometry[a * m + j] * Mean[j] / film[a];
                }
            }

            for (int k = 0; k < count; k += Width)
            {
                Vector256<double> sum = Vector256.Create(Surface[a]);
                foreach (int j in changing)
                {
                    sum += diffusionTime * stoichiometry[a * m + j] * Vector256.Create(responses, j * count + k);
                }

                sum.CopyTo(implied, a * count + k);
            }
        }
    }
}
