namespace ReactorFramework.Numerics;

/// <summary>
/// Follows the start-up dx/dt = g(x) - x, with time counted in passes, by implicit Euler steps (I / Δt - J) s = F.
/// The steps lengthen as long as the linear model holds, so a slow recycle fills in a few dozen of them, and
/// an ignition is followed and not jumped. It ends at a stable state.
/// </summary>
internal sealed class PseudoTransient(FixedPointMap map)
{
    private const int MostSteps = 250;
    private const int MostFailures = 12;
    private const int PlainPasses = 2;
    private const double ShortestTime = 1e-3;
    private const double LongestTime = 1e9;
    private const double LongestStep = 1;

    // A step's error is accepted below this share of the step, or below a length that lets it cross a small jump in a model.
    private const double ErrorShare = 0.4;
    private const double SmallError = 2e-3;

    // Newton's method takes over when its correction is this short.
    private const double NearlySteady = 1e-4;

    /// <summary>Ends the march early, as when it has come near a state that is known.</summary>
    public Predicate<Iterate> Until { get; init; } = _ => false;

    /// <summary>
    /// A Jacobian from elsewhere, which serves for as long as it predicts the steps. With one, the march takes fewer passes
    /// but loses its way more often.
    /// </summary>
    public Linearization? Slopes { get; init; }

    /// <summary>The last point reached, steady or not.</summary>
    public Iterate Run(Iterate at)
    {
        for (int pass = 0; pass < PlainPasses && !Until(at); pass++)
        {
            at = Wegstein.Advance(map, at, map.Residual(at)) ?? at;
        }

        Linearization? slopes = Slopes?.ReusedAt(map, at);
        double time = 1;
        int failures = 0;
        for (int step = 0; step < MostSteps && time > ShortestTime && failures < MostFailures && !Until(at); step++)
        {
            slopes ??= Linearization.At(map, at);
            if (slopes is null)
            {
                break;
            }

            if (map.Mismatch(at) <= FixedPointSolver.Tolerance)
            {
                break;
            }

            // A step that is long beside a growing mode would run backwards, onto the unstable state.
            double growth = slopes.Growth(map, at);
            bool isCurbed = growth * time > 0.5;
            double taken = isCurbed ? 0.5 / growth : time;
            Func<double[], double[]> inverse = slopes.Inverse(map, at, 1 / taken);
            double[] change = inverse(map.Residual(at));
            double length = map.Length(change, at);
            if (
                !isCurbed
                && length < NearlySteady
                && map.Length(slopes.Inverse(map, at)(map.Residual(at)), at) < NearlySteady
                && map.Mismatch(at) < 10 * NearlySteady
            )
            {
                break;
            }

            if (length > LongestStep)
            {
                time = taken / Math.Max(2, length / LongestStep);
                continue;
            }

            Iterate? next = map.Move(at, change);
            failures += next is null ? 1 : 0;
            double error = next is null ? double.PositiveInfinity : map.Length(inverse(slopes.Defect(at, next)), at);
            if (next is null || error > Math.Max(ErrorShare * length, SmallError))
            {
                if (Slopes is not null && !slopes.IsFresh && next is not null && slopes.TryMend(map, at, next))
                {
                    time = taken;
                    continue;
                }

                time = slopes.IsFresh || next is null ? taken / 4 : taken;
                slopes = slopes.IsFresh ? slopes : null;
                continue;
            }

            slopes.Update(map, at, next);
            at = next;
            time = Math.Min(LongestTime, taken * (error < ErrorShare * length / 2 ? 4 : 1.5));

            // The updates can invent a growing mode.
            slopes = isCurbed && step % 4 == 0 ? null : slopes;
        }

        return at;
    }
}
