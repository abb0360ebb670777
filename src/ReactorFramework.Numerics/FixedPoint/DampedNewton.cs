namespace ReactorFramework.Numerics;

/// <summary>
/// Newton's method with Broyden's updates. A step is shortened until the next correction is smaller than its own,
/// which is Deuflhard's natural monotonicity test. The residual would be a poor judge, since at a high recycle it is
/// small however far off the point is.
/// </summary>
/// <param name="map">The equations.</param>
/// <param name="slopes">A Jacobian from a nearby point, if there is one.</param>
internal sealed class DampedNewton(FixedPointMap map, Linearization? slopes = null)
{
    private const double LongestStep = 4;
    private const int MostShortenings = 7;
    private const int MostShortSteps = 5;

    // Steps that keep landing where the map has no value are pressing against the edge of what is possible.
    private const int MostFailures = 10;

    // How near the solution a point must be, by Newton's own estimate, for a residual of mere noise to be accepted.
    private const double NoiseCorrection = 2e-5;

    private int failures;

    public int MostSteps { get; init; } = 40;
    public double Tolerance { get; init; } = FixedPointSolver.Tolerance;

    /// <summary>It also ends once the mismatch and the length of the next correction are both below this.</summary>
    public double Roughness { get; init; }

    /// <summary>The Jacobian as the last step left it.</summary>
    public Linearization? Slopes => slopes;

    /// <summary>The solution; null if the method does not reach one from this start.</summary>
    public Iterate? Solve(Iterate at)
    {
        int shortSteps = 0;
        for (int step = 0; map.Mismatch(at) > Tolerance; step++)
        {
            slopes ??= Linearization.At(map, at);
            if (slopes is null)
            {
                return null;
            }

            Func<double[], double[]> inverse = slopes.Inverse(map, at);
            double[] correction = inverse(map.Residual(at));
            double length = map.Length(correction, at);
            if (length < Roughness && map.Mismatch(at) < Roughness)
            {
                return at;
            }

            bool isNoise = map.Mismatch(at) <= FixedPointSolver.NoiseTolerance && length <= NoiseCorrection;
            if (step == MostSteps || shortSteps == MostShortSteps || failures >= MostFailures)
            {
                return isNoise ? at : null;
            }

            if (
                Descend(at, inverse, correction, isNoise || !slopes.IsFresh ? 1 : MostShortenings)
                is not var (next, fraction, contraction)
            )
            {
                // So near the tolerance, a fresh Jacobian would only chase the noise.
                if (slopes.IsFresh || (isNoise && map.Mismatch(at) <= 10 * Tolerance))
                {
                    return isNoise ? at : null;
                }

                slopes = null;
                continue;
            }

            shortSteps += fraction < 0.2 && fraction * length < 0.2 ? 1 : 0;
            if (contraction <= 0.6)
            {
                slopes.Update(map, at, next);
            }
            else if (!map.AcceptsAnySolution || !slopes.TryMend(map, at, next))
            {
                slopes = null;
            }

            at = next;
        }

        return at;
    }

    private (Iterate Next, double Fraction, double Contraction)? Descend(
        Iterate at,
        Func<double[], double[]> inverse,
        double[] correction,
        int tries
    )
    {
        double length = map.Length(correction, at);
        double fraction = Math.Min(1, LongestStep / length);
        for (int attempt = 0; attempt < tries && length > 0; attempt++, fraction /= 2.5)
        {
            if (map.Move(at, correction, fraction) is not { } next)
            {
                failures++;
                continue;
            }

            double contraction = map.Length(inverse(map.Residual(next)), at) / length;
            if (contraction < 1 - fraction / 4 || map.Mismatch(next) < 0.3 * map.Mismatch(at))
            {
                return (next, fraction, contraction);
            }
        }

        return null;
    }
}
