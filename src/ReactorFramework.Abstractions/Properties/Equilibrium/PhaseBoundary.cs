namespace ReactorFramework.Abstractions;

/// <summary>Locates the temperatures at which a feed's phases change, at one pressure.</summary>
internal sealed class PhaseBoundary(FlashFeed feed, IsothermalFlash flash)
{
    // In K: how closely a change of phase is located.
    private const double Resolution = 1e-8;
    private const int MostSteps = 12;

    private readonly StabilityTest stability = new(feed);

    /// <summary>Adds the two sides of each change of phases between two states, from cold to hot.</summary>
    public void FindAll(PhaseSplit cold, PhaseSplit hot, List<PhaseSplit> sides)
    {
        if (cold.Kinds == hot.Kinds)
        {
            return;
        }

        if (hot.Temperature - cold.Temperature < Resolution)
        {
            sides.AddRange(cold, hot);
        }
        else if (Saturate(cold, hot) is var (coldSide, hotSide))
        {
            sides.AddRange(coldSide, hotSide);
        }
        else if (Saturate(hot, cold) is var (hotter, colder))
        {
            sides.AddRange(colder, hotter);
        }
        else
        {
            PhaseSplit middle = flash.Solve((cold.Temperature + hot.Temperature) / 2, cold.Pressure);
            FindAll(cold, middle, sides);
            FindAll(middle, hot, sides);
        }
    }

    // Where one state has a phase more than the other, that phase appears when its tangent-plane distance is zero. The
    // distance is nearly straight in 1 / T, and so found by secants. Null if it is not as simple as that.
    private (PhaseSplit With, PhaseSplit Without)? Saturate(PhaseSplit with, PhaseSplit without)
    {
        if (Extra(with, without) is not { } phase)
        {
            return null;
        }

        double start = 1 / with.Temperature;
        double end = 1 / without.Temperature;
        double inverse = start;
        (double Inverse, double Distance) last = default;
        PhaseSplit state = without;
        for (int step = 0; step < MostSteps && (inverse - start) * (end - inverse) >= 0; step++)
        {
            if (
                flash.Follow(state.Parts, 1 / inverse, with.Pressure) is not { } followed
                || followed.Kinds != without.Kinds
                || stability.FindNearest(followed, phase) is not { } nearest
            )
            {
                return null;
            }

            state = followed;
            phase = nearest;
            double distance = stability.Distance;
            double change =
                step == 0 ? (end - start) / 10 : distance * (last.Inverse - inverse) / (distance - last.Distance);
            if (step > 0 && Math.Abs(change) < Resolution * inverse * inverse)
            {
                PhaseSplit saturated = state with { Parts = [.. state.Parts, phase] };
                return saturated.Kinds == with.Kinds && flash.Confirms(state) ? (saturated, state) : null;
            }

            last = (inverse, distance);
            inverse += change;
        }

        return null;
    }

    // The phase that has no counterpart in the other state. Of two liquids, it is the less like the one that is there.
    private EquilibriumPhase? Extra(PhaseSplit with, PhaseSplit without) =>
        with.Parts.Count != without.Parts.Count + 1
            ? null
            : with.Parts.MaxBy(phase =>
                without.Parts.Min(other =>
                    other.Kind == phase.Kind ? Difference(phase, other) : double.PositiveInfinity
                )
            );

    private double Difference(EquilibriumPhase one, EquilibriumPhase other) =>
        feed.Present.Sum(i => Math.Abs(one.Fractions[i] - other.Fractions[i]));
}
