using ReactorFramework.Numerics;

namespace ReactorFramework.Modeling;

/// <summary>
/// The quick solver, for smooth profiles. The fields at a few points follow from the rates there, u = outside + G S r, so
/// Newton's method works on one unknown for each reaction and point, however many species there are. It keeps its profile and
/// its factors from call to call. It declines what it cannot resolve, and any profile that might be an ignited one.
/// </summary>
internal sealed class PelletCollocation(PelletEquations equations)
{
    private const int MostPoints = 24;
    private const int MostSteps = 40;
    private const int MostLinearisations = 12;
    private const double SmoothTolerance = 1e-11;
    private const double RoughTolerance = 3e-8;
    private const int FirstPatience = 24;
    private const int LongestRest = 16;
    private const double NearAnswer = 0.1;

    /// <summary>Fresh factors cost about so many steps.</summary>
    private const int StepsWorthFactors = 8;

    /// <summary>The error of the profile of a rate. That of its mean is about the square.</summary>
    private const double Resolution = 1e-3;

    private readonly int n = equations.Size;
    private readonly int m = equations.Reactions;
    private readonly CollocationGrid?[] grids = new CollocationGrid?[CollocationGrid.Levels.Length];

    // Fields are by point and then by field; rates by reaction and then by point; derivatives by point, reaction and field.
    private readonly double[] fields = new double[MostPoints * equations.Size];
    private readonly double[] implied = new double[MostPoints * equations.Size];
    private readonly double[] rates = new double[MostPoints * equations.Reactions];
    private readonly double[] corrections = new double[MostPoints * equations.Reactions];
    private readonly double[] responses = new double[MostPoints * equations.Reactions];
    private readonly double[] derivatives = new double[MostPoints * equations.Reactions * equations.Size];
    private readonly double[] centre = new double[equations.Size];
    private readonly double[] noise = new double[equations.Reactions];

    // The derivatives that are not zero.
    private readonly List<(int Reaction, int Field)> reads = [];
    private CollocationGrid grid = null!;
    private double exponent = double.NaN;
    private int level;
    private bool isWarm;
    private int calls;
    private int failures;

    // For rough answers: the calls to sit out after a failure, and the call at which a coarser grid is next tried.
    private int rest;
    private int restLeft;
    private int patience;
    private int coarsenAt;

    public double[] Mean { get; } = new double[equations.Reactions];
    public double[] Surface { get; } = new double[equations.Size];

    /// <summary>The answers may be rough, since no differences are taken between them.</summary>
    public bool MayBeRough { get; set; }

    /// <summary>In this solve, a field has somewhere sped up its own change, which several solutions require.</summary>
    public bool IsSelfAccelerating { get; private set; }

    // Where it keeps failing, as at a dead core, trying costs more than it saves.
    private bool IsHopeless => !MayBeRough && failures > 20 + calls / 10;

    private double Tolerance => MayBeRough ? RoughTolerance : SmoothTolerance;

    /// <summary>Forgets the last solve.</summary>
    public void Start()
    {
        if (exponent != equations.Law.Particle.Exponent)
        {
            exponent = equations.Law.Particle.Exponent;
            Array.Clear(grids);
        }

        IsSelfAccelerating = false;
        calls = 0;
        failures = 0;
        rest = 0;
        restLeft = 0;
        patience = FirstPatience;
        coarsenAt = patience;
        Refine(0);
    }

    /// <summary>Solves; false if it declines. Unless they may be rough, the grid only grows finer, so that the rates stay smooth.</summary>
    public bool Solve()
    {
        if (IsHopeless)
        {
            return false;
        }

        calls++;
        if (!MayBeRough)
        {
            bool isSolved = SolveOnFinerGrids();
            failures += isWarm ? 0 : 1;
            return isSolved;
        }

        if (restLeft > 0)
        {
            restLeft--;
            return false;
        }

        // A bed's hardest pellets are often in one short stretch.
        int before = level;
        bool coarsens = calls >= coarsenAt && level > 0 && isWarm;
        if (coarsens)
        {
            Refine(level - 1);
        }

        bool succeeds = SolveOnFinerGrids();
        if (coarsens)
        {
            patience = level < before ? FirstPatience : 2 * patience;
            coarsenAt = calls + patience;
        }

        rest = isWarm ? 0 : Math.Min(2 * rest + 1, LongestRest);
        restLeft = rest / 2;
        return succeeds;
    }

    /// <summary>Solves on the present grid from other fields; false unless it comes to a profile that is not ignited.</summary>
    public bool SolveFrom(ReadOnlySpan<double> start)
    {
        isWarm = !IsHopeless && ConvergeFrom(start) && !MayBeIgnited();
        return isWarm && IsResolved();
    }

    private bool SolveOnFinerGrids()
    {
        while (true)
        {
            isWarm = (isWarm && Converge(isLinearised: true)) || ConvergeFrom(equations.Outside);
            if (isWarm && MayBeIgnited())
            {
                isWarm = false;
                break;
            }

            if (isWarm && IsResolved())
            {
                return true;
            }

            if (level + 1 == grids.Length)
            {
                break;
            }

            Refine(level + 1);
        }

        return false;
    }

    private void Refine(int to)
    {
        level = to;
        grid = grids[level] ??= new(level, exponent, m);
        isWarm = false;
    }

    private bool ConvergeFrom(ReadOnlySpan<double> start)
    {
        for (int k = 0; k < grid.Count; k++)
        {
            start.CopyTo(fields.AsSpan(k * n));
        }

        return Converge(isLinearised: false);
    }

    private bool Converge(bool isLinearised)
    {
        int linearisations = 0;
        double earlier = double.NaN;
        for (int pass = 0; pass < MostSteps; pass++)
        {
            if (isLinearised)
            {
                Evaluate();
            }
            else if (++linearisations > MostLinearisations || !Linearise())
            {
                return false;
            }

            double change = Step();
            if (!double.IsFinite(change))
            {
                return false;
            }

            double contraction = change / earlier;
            double remaining = change * (contraction < 0.5 ? contraction / (1 - contraction) : 1);
            bool isAtRounding = change < 1e3 * SmoothTolerance && contraction > 0.5 && !isLinearised;
            if (remaining < Tolerance || isAtRounding)
            {
                return true;
            }

            // Far from the answer one fresh step is followed by another. Near it, the new factors are given a trial.
            double stepsLeft =
                contraction < 1 ? Math.Log(Tolerance / remaining) / Math.Log(contraction) : double.PositiveInfinity;
            isLinearised = isLinearised ? pass == 0 || stepsLeft < StepsWorthFactors : change < NearAnswer;
            earlier = change;
        }

        return false;
    }

    private void Evaluate()
    {
        for (int k = 0; k < grid.Count; k++)
        {
            Keep(k, equations.Rates(fields.AsSpan(k * n, n)));
        }
    }

    private void Keep(int point, double[] local)
    {
        for (int j = 0; j < local.Length; j++)
        {
            rates[j * grid.Count + point] = local[j];
        }
    }

    // Factors I - (dr/du) G S. A determinant that is not positive belongs to an unstable profile.
    private bool Linearise()
    {
        int count = grid.Count;
        for (int k = 0; k < count; k++)
        {
            Keep(k, equations.Linearise(fields.AsSpan(k * n, n), derivatives.AsSpan(k * m * n, m * n)));
            IsSelfAccelerating = IsSelfAccelerating || AcceleratesAt(k);
        }

        ListReads();
        grid.Matrix.Clear();
        for (int j = 0; j < m; j++)
        {
            Span<double> diagonal = grid.Matrix.Block(j, j);
            for (int k = 0; k < count; k++)
            {
                diagonal[k * count + k] = 1;
            }
        }

        foreach ((int j, int a) in reads)
        {
            foreach (int other in equations.Changing[a])
            {
                if (equations.Stoichiometry[a * m + other] != 0)
                {
                    Couple(j, a, other);
                }
            }
        }

        return grid.Matrix.Factor() && grid.Matrix.HasPositiveDeterminant;
    }

    private void ListReads()
    {
        reads.Clear();
        foreach ((int j, int a) in equations.Dependences)
        {
            for (int k = 0; k < grid.Count; k++)
            {
                if (derivatives[(k * m + j) * n + a] != 0)
                {
                    reads.Add((j, a));
                    break;
                }
            }
        }
    }

    // How one reaction answers to another, through a field that the first reads and the second changes.
    private void Couple(int reaction, int field, int other)
    {
        int count = grid.Count;
        Span<double> block = grid.Matrix.Block(reaction, other);
        double pores = equations.DiffusionTime;
        double film = 1 / equations.Film?[field] ?? 0;
        double[] green = grid.Green;
        double[] weights = grid.Weights;
        for (int k = 0; k < count; k++)
        {
            double gain = derivatives[(k * m + reaction) * n + field] * equations.Stoichiometry[field * m + other];
            for (int l = 0; l < count; l++)
            {
                block[k * count + l] -= gain * (pores * green[k * count + l] + film * weights[l]);
            }
        }
    }

    private bool AcceleratesAt(int k)
    {
        for (int a = 0; a < n; a++)
        {
            double slope = 0;
            double gross = 0;
            foreach (int j in equations.Changing[a])
            {
                double nu = equations.Stoichiometry[a * m + j];
                slope += nu * derivatives[(k * m + j) * n + a];
                gross += Math.Abs(nu * rates[j * grid.Count + k]);
            }

            if (slope > 0 && slope * fields[k * n + a] > 1e-3 * gross)
            {
                return true;
            }
        }

        return false;
    }

    // One step of Newton's method. Returns the largest change of a field, relative to that field's size.
    private double Step()
    {
        int count = grid.Count;
        Imply();
        Span<double> correction = corrections.AsSpan(0, m * count);
        correction.Clear();
        foreach ((int j, int a) in reads)
        {
            for (int k = 0, at = a; k < count; k++, at += n)
            {
                correction[j * count + k] += derivatives[(k * m + j) * n + a] * (implied[at] - fields[at]);
            }
        }

        grid.Matrix.Solve(correction);
        for (int at = 0; at < correction.Length; at++)
        {
            rates[at] += correction[at];
        }

        Imply();
        double change = 0;
        for (int a = 0; a < n; a++)
        {
            change = Math.Max(change, Move(a));
        }

        return change;
    }

    private double Move(int field)
    {
        double size = equations.Outside[field] + 1e-290;
        double moved = 0;
        int end = grid.Count * n;
        for (int at = field; at < end; at += n)
        {
            size = double.MaxNative(size, implied[at]);
        }

        for (int at = field; at < end; at += n)
        {
            moved = Math.Max(moved, Math.Abs(implied[at] - fields[at]));

            // A polynomial dips a little below zero where a reactant is spent. A deep dip is an overshoot.
            fields[at] = implied[at] < -0.01 * size ? 0.1 * fields[at] : implied[at];
        }

        return equations.IsTemperature(field) && moved > 0.2 * size ? double.NaN : moved / size;
    }

    // The means, and the fields that the present rates would give.
    private void Imply()
    {
        int count = grid.Count;
        for (int j = 0; j < m; j++)
        {
            ReadOnlySpan<double> profile = rates.AsSpan(j * count, count);
            SmallMatrix.Multiply(grid.Green, profile, responses.AsSpan(j * count, count));
            SmallMatrix.Multiply(grid.Weights, profile, Mean.AsSpan(j, 1));
        }

        double[] stoichiometry = equations.Stoichiometry;
        equations.Outside.CopyTo(Surface, 0);
        if (equations.Film is { } film)
        {
            foreach ((int a, int j) in equations.Sources)
            {
                Surface[a] += stoichiometry[a * m + j] * Mean[j] / film[a];
            }
        }

        for (int k = 0; k < count; k++)
        {
            Surface.AsSpan().CopyTo(implied.AsSpan(k * n));
        }

        double diffusionTime = equations.DiffusionTime;
        foreach ((int a, int j) in equations.Sources)
        {
            double gain = diffusionTime * stoichiometry[a * m + j];
            ReadOnlySpan<double> response = responses.AsSpan(j * count, count);
            for (int k = 0, at = a; k < response.Length; k++, at += n)
            {
                implied[at] += gain * response[k];
            }
        }
    }

    // Two tests: the series of each rate has died away, and it carries on to the rate that the surface really has.
    private bool IsResolved()
    {
        int count = grid.Count;
        Array.Fill(noise, 1e-200);
        foreach ((int j, int a) in reads)
        {
            noise[j] += 1e-9 * Math.Abs(derivatives[((count - 1) * m + j) * n + a] * fields[(count - 1) * n + a]);
        }

        double[] atSurface = equations.Rates(Surface);
        for (int j = 0; j < m; j++)
        {
            double gross = 0;
            double largest = 0;
            double lastTerm = 0;
            double carried = 0;
            for (int k = 0; k < count; k++)
            {
                double rate = rates[j * count + k];
                gross += grid.Weights[k] * Math.Abs(rate);
                largest = double.MaxNative(largest, Math.Abs(rate));
                lastTerm += grid.LastTerm[k] * rate;
                carried += grid.ToSurface[k] * rate;
            }

            bool hasDiedAway = Math.Abs(lastTerm) <= Resolution * gross + noise[j];
            if (!hasDiedAway || !(Math.Abs(carried - atSurface[j]) <= Resolution * largest + noise[j]))
            {
                return false;
            }
        }

        return !HidesDeadCore();
    }

    // A rate of low order keeps its value up to the edge of a dead core, which may lie within the innermost point.
    private bool HidesDeadCore()
    {
        bool runsOut = false;
        for (int a = 0; a < n; a++)
        {
            centre[a] = 0;
            for (int k = 0; k < grid.Count; k++)
            {
                centre[a] += grid.ToCentre[k] * fields[k * n + a];
            }

            runsOut |= centre[a] < 0 && fields[a] > 0;
        }

        double[] atCentre = runsOut ? equations.Rates(centre) : [];
        for (int j = 0; j < atCentre.Length; j++)
        {
            double inner = rates[j * grid.Count];
            double outer = rates[(j + 1) * grid.Count - 1];
            if (Math.Abs(atCentre[j] - inner) > 0.05 * Math.Max(Math.Abs(outer), Math.Abs(Mean[j])) + noise[j])
            {
                return true;
            }
        }

        return false;
    }

    // Somewhere the reactions run at over twice their rate in the bulk fluid.
    private bool MayBeIgnited()
    {
        if (!IsSelfAccelerating)
        {
            return false;
        }

        double limit = 2 * equations.GrossRate(equations.Outside);
        foreach ((int j, int a) in reads)
        {
            limit += 1e-9 * Math.Abs(derivatives[j * n + a] * fields[a]);
        }

        for (int k = 0; k < grid.Count; k++)
        {
            double gross = 0;
            for (int j = 0; j < m; j++)
            {
                gross += Math.Abs(rates[j * grid.Count + k]);
            }

            if (gross > limit)
            {
                return true;
            }
        }

        return false;
    }
}
