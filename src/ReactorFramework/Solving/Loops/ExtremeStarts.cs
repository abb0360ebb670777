using ReactorFramework.Numerics;
using ReactorFramework.Planning;

namespace ReactorFramework.Solving;

/// <summary>
/// The two starts from which a loop's other steady states are sought: full of hot product, and full of cold reactant. Where a
/// unit has no answer at an extreme itself, the start is as near to it as it can be, on the way from the solution.
/// </summary>
internal sealed class ExtremeStarts(LoopProblem problem, LoopStarts starts, Iterate found)
{
    // Shares of the square of a gas's pressure that are left at a start. Below the first, that explains a failure twice as far
    // on. Below the second it is sure to run out there, since friction grows at least in proportion to the flow.
    private const double Low = 0.7;
    private const double RunningOut = 0.45;

    private static readonly StandIn[] Extremes = [new(0.999, IsAdiabatic: true), new(0, IsAdiabatic: false)];

    // Of the way to an extreme.
    private static readonly double[] Shares = [0.028125, 0.05625, 0.1125, 0.225, 0.45, 0.9];

    private readonly StreamPlan[] outlets = [.. problem.Loop.Units.SelectMany(unit => unit.AllOutlets)];

    /// <summary>The hot start and then the cold one, each null if there is none.</summary>
    public IEnumerable<Iterate?> All()
    {
        if (problem.Latest != found)
        {
            problem.Evaluate(found.X);
        }

        double[] pressures = GasPressures();
        foreach (StandIn extreme in Extremes)
        {
            if (starts.Balance(extreme) is not { } balance)
            {
                yield return null;
                continue;
            }

            double[] point =
            [
                .. found.X.Select((value, i) => i < problem.FirstStream || problem.IsPressure(i) ? value : balance[i]),
            ];
            yield return (extreme.IsAdiabatic ? problem.Evaluate(Hotter(point)) : Towards(point, 1))
                ?? Nearest(point, extreme.IsAdiabatic, pressures);
        }
    }

    // An extreme that fails often recycles many times the solution's flow, and a pass in which the pressure runs out is the
    // slowest of all. So the way is followed outwards, and no further than the pressure lasts.
    private Iterate? Nearest(double[] extreme, bool isHot, double[] pressures)
    {
        Iterate? furthest = null;
        double left = 1;
        foreach (double share in Shares)
        {
            if (Towards(extreme, share) is { } next)
            {
                furthest = next;
                IEnumerable<double> ratios = GasPressures().Zip(pressures, (now, before) => now / before);
                left = Math.Pow(ratios.Where(double.IsFinite).Append(1).Min(), 2);
            }
            else if (left < Low)
            {
                return furthest;
            }

            if (left < RunningOut && share < Shares[^1])
            {
                return furthest;
            }
        }

        // The hot extreme itself has been tried only at a still higher temperature.
        return (isHot ? Towards(extreme, 1) : null) ?? furthest;
    }

    private Iterate? Towards(double[] extreme, double share) =>
        problem.Evaluate([.. found.X.Select((value, i) => value + share * (extreme[i] - value))]);

    // By outlet, in the last pass; NaN for what is not a gas.
    private double[] GasPressures() =>
        Array.ConvertAll(outlets, outlet =>
            problem.Workspace.State.Streams[outlet.Index] is GasStream { IsEmpty: false } gas
                ? gas.Pressure
                : double.NaN
        );

    // A stand-in has no pressure drop, and so leaves out the heat that a compressor adds in making it up.
    private double[] Hotter(double[] point)
    {
        double[] hotter = [.. point];
        foreach (int temperature in problem.Streams.Select(stream => stream.Offset))
        {
            hotter[temperature] = Math.Max(point[temperature], found.X[temperature]);
            hotter[temperature] += 1.5 * problem.Magnitude(temperature, new(hotter, hotter));
        }

        return hotter;
    }
}
