namespace ReactorFramework.Abstractions;

/// <summary>
/// The flash at a given temperature and pressure. It starts from one phase, and adds each phase that the stability test finds
/// until there is none. Then it checks its own answer.
/// </summary>
internal sealed class IsothermalFlash(FlashFeed feed)
{
    private const int MostRounds = 8;

    // A start from a neighbouring state that takes longer than this was not near enough.
    private const int MostFollowingPasses = 29;

    // Whether a smaller phase is there at all is left to the stability test, so that it does not depend on the start.
    private const double LeastFollowedShare = 1e-6;

    private readonly StabilityTest stability = new(feed);
    private PhaseSplitter? splitter;

    /// <exception cref="NoSolutionException">It does not converge, or finds three liquids.</exception>
    public PhaseSplit Solve(double temperature, double pressure)
    {
        EquilibriumPhase whole = feed.AsOnePhase(Phases.Fluid, temperature, pressure);
        List<EquilibriumPhase> phases = [whole];
        double undivided = double.NaN;
        for (int round = 0; stability.FindNewPhase(phases, temperature, pressure) is { } found; round++)
        {
            undivided = round == 0 ? whole.Gibbs() : undivided;
            if (phases.Count == PhaseSplitter.MostPhases)
            {
                throw TooManyLiquids(temperature, pressure);
            }

            phases.Add(found);
            splitter ??= new(feed);
            if (round == MostRounds || !splitter.Converge(phases, temperature, pressure))
            {
                throw Failure("did not converge", temperature, pressure);
            }
        }

        if (phases.Count > 1)
        {
            Name(phases, temperature, pressure);
            if (Flaw(phases, undivided) is { } flaw)
            {
                throw Failure($"failed its own check: {flaw}", temperature, pressure);
            }
        }

        return new(feed, temperature, pressure, phases);
    }

    /// <summary>The same answer, sooner if it has the phases of a neighbouring state.</summary>
    public PhaseSplit Solve(double temperature, double pressure, PhaseSplit? near) =>
        near is { Parts.Count: > 1 } && Follow(near.Parts, temperature, pressure) is { } followed && Confirms(followed)
            ? followed
            : Solve(temperature, pressure);

    /// <summary>
    /// Brings the phases of a neighbouring state to equilibrium here; null if that does not converge. A phase may vanish but
    /// none is looked for, so the answer may be metastable.
    /// </summary>
    public PhaseSplit? Follow(List<EquilibriumPhase> near, double temperature, double pressure)
    {
        if (near.Count == 1)
        {
            return new(feed, temperature, pressure, [feed.AsOnePhase(Phases.Fluid, temperature, pressure)]);
        }

        List<EquilibriumPhase> phases = near.ConvertAll(phase => phase.Copy());
        foreach (EquilibriumPhase phase in phases)
        {
            phase.Evaluate(feed.Package, temperature, pressure);
        }

        splitter ??= new(feed);
        return splitter.Converge(phases, temperature, pressure, MostFollowingPasses)
            ? new(feed, temperature, pressure, phases)
            : null;
    }

    /// <summary>Whether a state that was followed passes the stability test and the checks of a flash.</summary>
    public bool Confirms(PhaseSplit state)
    {
        (_, double temperature, double pressure, List<EquilibriumPhase> phases) = state;
        if (
            phases.Exists(phase => !(phase.Share > LeastFollowedShare))
            || stability.FindNewPhase(phases, temperature, pressure) is not null
        )
        {
            return false;
        }

        if (phases.Count == 1)
        {
            return true;
        }

        Name(phases, temperature, pressure);
        return Flaw(phases, feed.AsOnePhase(Phases.Fluid, temperature, pressure).Gibbs()) is null;
    }

    // Near a critical point a package may call two phases gas. Only the lighter is.
    private void Name(List<EquilibriumPhase> phases, double temperature, double pressure)
    {
        EquilibriumPhase? gas = null;
        foreach (EquilibriumPhase phase in phases)
        {
            phase.Kind = feed.Package.Evaluate(phase.Kind, temperature, pressure, phase.Fractions, []).Phase;
            if (phase.Kind == Phases.Gas && (gas is null || Density(phase) < Density(gas)))
            {
                gas = phase;
            }
        }

        foreach (EquilibriumPhase phase in phases)
        {
            phase.Kind = phase == gas ? Phases.Gas : Phases.Liquid;
        }

        if (phases.Count - (gas is null ? 0 : 1) > 2)
        {
            throw TooManyLiquids(temperature, pressure);
        }
    }

    // In proportion to the mass density, or without molar masses to the molar density.
    private double Density(EquilibriumPhase phase)
    {
        bool haveMasses = Array.TrueForAll(feed.Present, i => feed.Species[i].MolarMass is not null);
        return (haveMasses ? GasMixture.Mass(feed.Species, phase.Fractions) : 1) / phase.Compressibility;
    }

    private string? Flaw(List<EquilibriumPhase> phases, double undivided)
    {
        double gibbs = 0;
        foreach (int i in feed.Present)
        {
            double amount = 0;
            double lowest = double.PositiveInfinity;
            double highest = double.NegativeInfinity;
            foreach (EquilibriumPhase phase in phases)
            {
                if (phase.Fractions[i] > 1e-100 * feed.Fractions[i])
                {
                    double logFugacity = phase.LogFugacity(i);
                    amount += phase.Share * phase.Fractions[i];
                    gibbs += phase.Share * phase.Fractions[i] * logFugacity;
                    lowest = Math.Min(lowest, logFugacity);
                    highest = Math.Max(highest, logFugacity);
                }
            }

            if (!(Math.Abs(amount - feed.Fractions[i]) <= 1e-9 * feed.Fractions[i]))
            {
                return $"the balance of {feed.Species[i].Name} does not close";
            }

            if (!(highest - lowest <= 1e-7))
            {
                return $"the fugacities of {feed.Species[i].Name} differ between the phases";
            }
        }

        return gibbs <= undivided + 1e-10 ? null : "the Gibbs energy has risen";
    }

    private static NoSolutionException TooManyLiquids(double temperature, double pressure) =>
        new($"three liquids form at {FlashFeed.Describe(temperature, pressure)}, and a stream can hold only two");

    private NotConvergedException Failure(string what, double temperature, double pressure) =>
        new($"the {feed.Package.Name} flash at {FlashFeed.Describe(temperature, pressure)} {what}");
}
