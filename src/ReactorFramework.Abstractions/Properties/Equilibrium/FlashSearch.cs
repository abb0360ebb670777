namespace ReactorFramework.Abstractions;

/// <summary>
/// Finds the temperature or pressure at which a flash has some enthalpy, entropy or vapour fraction. It brackets the answer
/// and narrows the bracket, so every state that it returns is one that it was given. Where the quantity jumps, as when
/// a pure fluid boils, the lever rule joins the two sides.
/// </summary>
/// <param name="flashAt">The flash at a value of the unknown.</param>
/// <param name="excess">The quantity less its target. It mostly rises with the unknown.</param>
/// <param name="tolerance">An excess that counts as none.</param>
internal sealed class FlashSearch(Func<double, PhaseSplit> flashAt, Func<PhaseSplit, double> excess, double tolerance)
{
    private const double NarrowestBracket = 1e-12;

    private Point? below;
    private Point? above;

    /// <summary>The state with too little of the quantity, if the search has ended on a jump.</summary>
    public PhaseSplit? Below => below?.State;

    /// <summary>The state with too much.</summary>
    public PhaseSplit? Above => above?.State;

    /// <summary>The state; null if there is none in the range.</summary>
    /// <param name="start">A guess at the unknown, which is a logarithm.</param>
    /// <param name="range">Its lowest and highest values.</param>
    /// <param name="longestStep">The longest step towards a bracket.</param>
    public PhaseSplit? Find(double start, (double Low, double High) range, double longestStep)
    {
        Point near = At(Math.Clamp(start, range.Low, range.High));
        double step = -Math.Sign(near.Excess) * longestStep / 8;
        while (Math.Abs(near.Excess) > tolerance)
        {
            double next = Math.Clamp(near.Unknown + step, range.Low, range.High);
            if (next == near.Unknown)
            {
                return null;
            }

            Point far = At(next);
            if (far.Excess < 0 != near.Excess < 0)
            {
                return Narrow(near, far);
            }

            near = far;
            step = Math.Clamp(2 * step, -longestStep, longestStep);
        }

        return near.State;
    }

    /// <summary>
    /// Every answer that shows between the points of a grid, the nearest to the start first. It is for a quantity that falls
    /// in places, as the vapour fraction does in retrograde condensation. A point where the flash fails is passed over.
    /// </summary>
    public IEnumerable<PhaseSplit> Scan(double start, (double Low, double High) range, double step)
    {
        Point? centre = TryAt(start);
        Point?[] last = [centre, centre];
        for (int distance = 1; distance * step < range.High - range.Low; distance++)
        {
            for (int side = 0; side < 2; side++)
            {
                double unknown = start + (2 * side - 1) * distance * step;
                Point? next = unknown >= range.Low && unknown <= range.High ? TryAt(unknown) : null;
                if (last[side] is { } near && next is { } far && near.Excess < 0 != far.Excess < 0)
                {
                    yield return Narrow(near, far);
                }

                last[side] = next;
            }
        }
    }

    // The secant through the last two points, or bisection when that leaves the bracket or gains too little.
    private PhaseSplit Narrow(Point previous, Point latest)
    {
        Point low = previous.Excess < 0 ? previous : latest;
        Point high = previous.Excess < 0 ? latest : previous;
        below = above = null;
        bool gaining = true;
        while (Math.Abs(high.Unknown - low.Unknown) > NarrowestBracket)
        {
            if (Math.Abs(latest.Excess) <= tolerance)
            {
                return latest.State;
            }

            double slope = (latest.Excess - previous.Excess) / (latest.Unknown - previous.Unknown);
            double secant = latest.Unknown - latest.Excess / slope;
            bool useSecant = gaining && (secant - low.Unknown) * (high.Unknown - secant) > 0;
            Point next = At(useSecant ? secant : (low.Unknown + high.Unknown) / 2);
            Point replaced = next.Excess < 0 ? low : high;
            gaining = Math.Abs(next.Excess) < 0.7 * Math.Abs(replaced.Excess);
            low = next.Excess < 0 ? next : low;
            high = next.Excess < 0 ? high : next;
            previous = latest;
            latest = next;
        }

        below = low;
        above = high;
        return low.State.Towards(high.State, low.Excess / (low.Excess - high.Excess));
    }

    private Point? TryAt(double unknown)
    {
        try
        {
            return At(unknown);
        }
        catch (NoSolutionException)
        {
            return null;
        }
    }

    private Point At(double unknown)
    {
        PhaseSplit state = flashAt(unknown);
        double found = excess(state);
        return double.IsFinite(found)
            ? new(unknown, state, found)
            : throw new NotConvergedException(
                $"the flash has no enthalpy or entropy at {FlashFeed.Describe(state.Temperature, state.Pressure)}; check the species' data there"
            );
    }

    private readonly record struct Point(double Unknown, PhaseSplit State, double Excess);
}
