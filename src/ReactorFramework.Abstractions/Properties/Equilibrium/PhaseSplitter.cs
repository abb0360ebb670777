namespace ReactorFramework.Abstractions;

/// <summary>
/// Brings a given set of phases to equal fugacities, by substituting their fugacity coefficients into the material balance.
/// Phases that vanish, or that become one, are dropped.
/// </summary>
internal sealed class PhaseSplitter(FlashFeed feed)
{
    /// <summary>A gas and two liquids, and a fourth phase that may displace one of them.</summary>
    public const int MostPhases = 4;

    private const double Tolerance = 2e-11;
    private const int MostPasses = 3000;
    private const int PassesBetweenNewton = 30;

    // The curvature along the growth of a smaller phase is lost in the error of the differences.
    private const double LeastShareForNewton = 1e-5;

    private readonly int[] present = feed.Present;
    private readonly double[] overall = Array.ConvertAll(feed.Present, i => feed.Fractions[i]);

    // A row of the species that are present, for each phase.
    private readonly double[] logPhi = new double[MostPhases * feed.Present.Length];
    private readonly double[] ratios = new double[MostPhases * feed.Present.Length];
    private readonly double[] step = new double[MostPhases * feed.Present.Length];
    private readonly Substitution substitution = new(MostPhases * feed.Present.Length);

    /// <summary>False if it does not converge.</summary>
    public bool Converge(
        List<EquilibriumPhase> phases,
        double temperature,
        double pressure,
        int mostPasses = MostPasses
    )
    {
        Restart(phases);
        for (int pass = 1; pass <= mostPasses; pass++)
        {
            if (phases.Count == 1)
            {
                phases[0] = feed.AsOnePhase(Phases.Fluid, temperature, pressure);
                return true;
            }

            double gibbs = Distribute(phases);
            gibbs += Evaluate(phases, temperature, pressure, out double mismatch);
            if (DropTwin(phases))
            {
                Restart(phases);
            }
            else if (mismatch < Tolerance)
            {
                if (phases.RemoveAll(phase => phase.Share == 0) == 0 || phases.Count > 1)
                {
                    return true;
                }
            }
            else if (pass % PassesBetweenNewton == 0)
            {
                if (pass > PassesBetweenNewton || phases.Count(phase => phase.Share > 0) > 1)
                {
                    phases.RemoveAll(phase => phase.Share == 0);
                }

                if (phases.TrueForAll(phase => phase.Share > LeastShareForNewton))
                {
                    new GibbsMinimiser(feed, phases, temperature, pressure).Improve();
                }

                Restart(phases);
            }
            else
            {
                int size = phases.Count * present.Length;
                substitution.Advance(logPhi.AsSpan(0, size), step.AsSpan(0, size), gibbs);
            }
        }

        return false;
    }

    private void Restart(List<EquilibriumPhase> phases)
    {
        substitution.Restart();
        for (int k = 0; k < phases.Count; k++)
        {
            for (int i = 0; i < present.Length; i++)
            {
                logPhi[k * present.Length + i] = phases[k].LogPhi[present[i]];
            }
        }
    }

    // Sets the shares and compositions for the assumed coefficients. Returns Σ zi ln(fi / P) as those coefficients have it.
    private double Distribute(List<EquilibriumPhase> phases)
    {
        int n = present.Length;
        int count = phases.Count;
        double gibbs = 0;
        for (int i = 0; i < n; i++)
        {
            // Each species' ratios are scaled to its largest, so that none overflows.
            double least = logPhi[i];
            for (int k = 1; k < count; k++)
            {
                least = logPhi[k * n + i] < least ? logPhi[k * n + i] : least;
            }

            for (int k = 0; k < count; k++)
            {
                double excess = logPhi[k * n + i] - least;
                ratios[k * n + i] = excess == 0 ? 1 : Math.Exp(-Math.Min(excess, 300));
            }

            gibbs += overall[i] * least;
        }

        Span<double> shares = stackalloc double[count];
        for (int k = 0; k < count; k++)
        {
            shares[k] = phases[k].Share;
        }

        PhaseShares.Solve(overall, ratios, shares);
        for (int i = 0; i < n; i++)
        {
            double sum = 0;
            for (int k = 0; k < count; k++)
            {
                sum += shares[k] * ratios[k * n + i];
            }

            double scale = overall[i] / sum;
            gibbs += overall[i] * Math.Log(scale);
            for (int k = 0; k < count; k++)
            {
                phases[k].Fractions[present[i]] = scale * ratios[k * n + i];
            }
        }

        for (int k = 0; k < count; k++)
        {
            phases[k].Share = shares[k] * Departures.Normalise(phases[k].Fractions, phases[k].Fractions);
        }

        return gibbs;
    }

    // Finds the coefficients at the new compositions. Returns what their change adds to the Gibbs energy.
    private double Evaluate(List<EquilibriumPhase> phases, double temperature, double pressure, out double mismatch)
    {
        double gibbs = 0;
        mismatch = 0;
        for (int k = 0; k < phases.Count; k++)
        {
            EquilibriumPhase phase = phases[k];
            phase.Evaluate(feed.Package, temperature, pressure);
            for (int i = 0; i < present.Length; i++)
            {
                int at = k * present.Length + i;
                step[at] = phase.LogPhi[present[i]] - logPhi[at];
                gibbs += phase.Share * phase.Fractions[present[i]] * step[at];
                mismatch = Math.Max(mismatch, Math.Abs(step[at]));
            }
        }

        return gibbs;
    }

    private static bool DropTwin(List<EquilibriumPhase> phases)
    {
        for (int k = 1; k < phases.Count; k++)
        {
            for (int l = 0; l < k; l++)
            {
                if (phases[k].IsLike(phases[l], 1e-4))
                {
                    phases[l].Share += phases[k].Share;
                    phases.RemoveAt(k);
                    return true;
                }
            }
        }

        return false;
    }
}
