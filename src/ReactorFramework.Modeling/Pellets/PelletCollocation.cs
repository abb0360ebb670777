namespace ReactorFramework.Modeling;

/// <summary>
/// The quick solver, for smooth profiles. It chooses a grid, and keeps its <see cref="CollocationProfile"/> and that
/// profile's factors from call to call. It declines what it cannot resolve, and any profile that might be an ignited one.
/// </summary>
internal sealed class PelletCollocation(PelletEquations equations)
{
    private const int MostSteps = 40;
    private const int MostLinearisations = 12;
    private const double SmoothTolerance = 1e-11;
    private const double RoughTolerance = 3e-8;
    private const int FirstPatience = 24;
    private const int LongestRest = 16;
    private const double NearAnswer = 0.1;

    /// <summary>Fresh factors cost about so many steps.</summary>
    private const int StepsWorthFactors = 8;

    private readonly CollocationGrid?[] grids = new CollocationGrid?[CollocationGrid.Levels.Length];

    private readonly CollocationProfile profile = new(equations);
    private readonly CollocationChecks checks = new(equations);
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

    public double[] Mean => profile.Mean;
    public double[] Surface => profile.Surface;

    /// <summary>The answers may be rough, since no differences are taken between them.</summary>
    public bool MayBeRough { get; set; }

    /// <summary>In this solve, a field has somewhere sped up its own change, which several solutions require.</summary>
    public bool IsSelfAccelerating => profile.IsSelfAccelerating;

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

        profile.IsSelfAccelerating = false;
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
        isWarm = !IsHopeless && ConvergeFrom(start) && !checks.MayBeIgnited(profile);
        return isWarm && checks.IsResolved(profile);
    }

    private bool SolveOnFinerGrids()
    {
        while (true)
        {
            isWarm = (isWarm && Converge(isLinearised: true)) || ConvergeFrom(equations.Outside);
            if (isWarm && checks.MayBeIgnited(profile))
            {
                isWarm = false;
                break;
            }

            if (isWarm && checks.IsResolved(profile))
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
        profile.Grid = grids[level] ??= new(level, exponent, equations.Reactions);
        isWarm = false;
    }

    private bool ConvergeFrom(ReadOnlySpan<double> start)
    {
        profile.Fill(start);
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
                profile.Evaluate();
            }
            else if (++linearisations > MostLinearisations || !profile.Linearise())
            {
                return false;
            }

            double change = profile.Step();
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
}
