namespace ReactorFramework.Abstractions;

/// <summary>
/// Michelsen's tangent-plane test. Phases with the fugacities di = ln(fi / P) are stable if no composition w has a negative
/// distance Σ wi (ln wi + ln φi(w) - di). Its minima are sought by substituting ln Wi = di - ln φi(w), from an ideal gas,
/// from an ideal solution, from each species that can be a liquid by itself, and near a critical point from close beside that phase.
/// </summary>
internal sealed class StabilityTest(FlashFeed feed)
{
    /// <summary>A distance must be below this to count, so that a phase which a flash has just saturated is stable.</summary>
    public const double Threshold = -1e-9;

    private const int MostSteps = 300;

    private readonly int[] present = feed.Present;
    private readonly double[] tangent = new double[feed.Present.Length];
    private readonly double[] logAmounts = new double[feed.Present.Length];
    private readonly double[] step = new double[feed.Present.Length];
    private readonly Substitution substitution = new(feed.Present.Length);
    private readonly EquilibriumPhase trial = new(Phases.Gas, feed.Species.Count);
    private List<EquilibriumPhase> phases = [];
    private double temperature;
    private double pressure;
    private EquilibriumPhase? nearCritical;

    /// <summary>The distance of the phase that was last found.</summary>
    public double Distance { get; private set; }

    /// <summary>A phase whose appearance would lower the Gibbs energy of these, which are in equilibrium; null if there is none.</summary>
    public EquilibriumPhase? FindNewPhase(List<EquilibriumPhase> existing, double atTemperature, double atPressure)
    {
        LayTangentPlane(existing, atTemperature, atPressure);

        // Even beside a gas: a dense fluid that is called one may yet be below its bubble point.
        if (FromIdealGas())
        {
            return trial.Copy();
        }

        if (FromIdealSolution())
        {
            return trial.Copy();
        }

        foreach (int species in present.Length > 1 ? present : [])
        {
            if (!(temperature > 1.1 * feed.Species[species].CriticalTemperature) && FromPureLiquid(species))
            {
                return trial.Copy();
            }
        }

        foreach (int species in nearCritical is null ? [] : present)
        {
            if (FromNearby(species, 1.5) || FromNearby(species, 1.05))
            {
                return trial.Copy();
            }
        }

        return null;
    }

    /// <summary>The minimum of the distance that lies next to a phase, of either sign; null if it is one of the state's own.</summary>
    public EquilibriumPhase? FindNearest(PhaseSplit state, EquilibriumPhase start)
    {
        LayTangentPlane(state.Parts, state.Temperature, state.Pressure);
        for (int k = 0; k < present.Length; k++)
        {
            logAmounts[k] = Math.Log(1e-300 + start.Fractions[present[k]]);
        }

        Descend(start.Kind, wantsDistance: true);
        return IsTrivial() ? null : trial.Copy();
    }

    // There the second phase is so close by that the other starts step over it.
    private bool IsNearCritical(EquilibriumPhase phase)
    {
        double critical = 0;
        foreach (int i in present)
        {
            critical += phase.Fractions[i] * (feed.Species[i].CriticalTemperature ?? double.NaN);
        }

        return present.Length > 1
            && phase.Compressibility is > 0.05 and < 0.7
            && temperature / critical is > 0.85 and < 1.2;
    }

    // The phase that is near its critical point, with more of one species.
    private bool FromNearby(int species, double enrichment)
    {
        for (int k = 0; k < present.Length; k++)
        {
            logAmounts[k] = Math.Log(
                1e-300 + nearCritical!.Fractions[present[k]] * (present[k] == species ? enrichment : 1)
            );
        }

        return Descend(Phases.Fluid);
    }

    // Each fugacity is read in the phase that is richest in that species, where it has all its digits.
    private void LayTangentPlane(List<EquilibriumPhase> existing, double atTemperature, double atPressure)
    {
        phases = existing;
        temperature = atTemperature;
        pressure = atPressure;
        nearCritical = phases.Find(IsNearCritical);
        for (int k = 0; k < present.Length; k++)
        {
            EquilibriumPhase richest = phases[0];
            foreach (EquilibriumPhase phase in phases)
            {
                richest = phase.Fractions[present[k]] > richest.Fractions[present[k]] ? phase : richest;
            }

            tangent[k] = richest.LogFugacity(present[k]);
        }
    }

    private bool FromIdealGas()
    {
        tangent.CopyTo(logAmounts, 0);
        return Descend(Phases.Gas);
    }

    private bool FromIdealSolution()
    {
        for (int k = 0; k < present.Length; k++)
        {
            int species = present[k];
            double logRatio = CorrespondingStates.Of(feed.Species[species])?.LogEquilibriumRatio(temperature, pressure)
                ?? new Departures(feed.Package, Phases.Liquid).PureLogFugacityCoefficient(
                    species,
                    feed.Species.Count,
                    temperature,
                    pressure
                );

            // In a dense fluid the mole fractions are a better guide than the fugacities.
            double start =
                phases.Count == 1 && phases[0].Kind == Phases.Gas ? tangent[k] - phases[0].LogPhi[species] : tangent[k];
            logAmounts[k] = start - logRatio;
        }

        return Descend(Phases.Liquid);
    }

    private bool FromPureLiquid(int species)
    {
        Array.Clear(trial.Fractions);
        trial.Fractions[species] = 1;
        trial.Kind = Phases.Liquid;
        trial.Evaluate(feed.Package, temperature, pressure);
        for (int k = 0; k < present.Length; k++)
        {
            logAmounts[k] = tangent[k] - trial.LogPhi[present[k]];
        }

        return Descend(Phases.Liquid);
    }

    // True if it ends at a negative distance.
    private bool Descend(Phases kind, bool wantsDistance = false)
    {
        substitution.Restart();
        trial.Kind = kind;
        for (int pass = 1; ; pass++)
        {
            Normalise();
            Phases found = trial.Evaluate(feed.Package, temperature, pressure);
            double distance = 0;
            for (int k = 0; k < present.Length; k++)
            {
                step[k] = tangent[k] - trial.LogPhi[present[k]] - logAmounts[k];
                distance -= trial.Fractions[present[k]] * step[k];
            }

            if (!double.IsFinite(distance))
            {
                throw new NotConvergedException(
                    $"{feed.Package.Name} gives no fugacities for a trial {kind.ToString().ToLowerInvariant()} at {FlashFeed.Describe(temperature, pressure)}"
                );
            }

            // The part of the step that all species share changes no mole fraction.
            double largest = 0;
            for (int k = 0; k < present.Length; k++)
            {
                step[k] += distance;
                largest = Math.Max(largest, Math.Abs(step[k]));
            }

            // The distance can fall by about the square of the step, times the slowness of the iteration.
            bool isUnstable = distance < Threshold;
            double enough = isUnstable && !wantsDistance ? 0.1 : 1e-3;
            bool settled = largest < 0.1 && largest * largest < enough * Math.Abs(distance) + 1e-15;
            if (settled || pass == MostSteps || (!isUnstable && IsTrivial()))
            {
                trial.Kind = found;
                Distance = distance;
                return isUnstable;
            }

            substitution.Advance(logAmounts, step, distance);
        }
    }

    private bool IsTrivial()
    {
        foreach (EquilibriumPhase phase in phases)
        {
            if (trial.IsLike(phase, nearCritical is null ? 3e-3 : 2e-4))
            {
                return true;
            }
        }

        return false;
    }

    private void Normalise()
    {
        double largest = double.NegativeInfinity;
        foreach (double logAmount in logAmounts)
        {
            largest = logAmount > largest ? logAmount : largest;
        }

        double total = 0;
        for (int k = 0; k < present.Length; k++)
        {
            total += trial.Fractions[present[k]] = Math.Exp(logAmounts[k] - largest);
        }

        double logTotal = largest + Math.Log(total);
        for (int k = 0; k < present.Length; k++)
        {
            trial.Fractions[present[k]] /= total;
            logAmounts[k] -= logTotal;
        }
    }
}
