using ReactorFramework.Numerics;

namespace ReactorFramework.Modeling.GasLiquid;

/// <summary>
/// A mixed batch of liquid through time. The gas passes in seconds, so at each moment it is in its steady state:
/// <code>
/// VL dC/dt = absorbed + Σ ν extent,        ρ cp VL dT/dt = Q(T) - the duty that would hold T
/// </code>
/// The state is the followed species' amounts per volume of the charge, the temperature, the heat that has gone in, and the
/// amount of each solute that has been absorbed.
/// </summary>
internal sealed class BatchBalances : IOdeSystem
{
    private readonly VesselSolver solver;
    private readonly HeatExchange exchange;
    private readonly double height;
    private readonly LiquidStream charge;
    private readonly double[] mirrored;
    private readonly double largestAmount;

    // The slopes depend on neither the time nor the totals, so a Jacobian asks for the same ones several times.
    private readonly Queue<(double[] State, double[] Slopes)> recent = [];

    public BatchBalances(VesselSolver solver, HeatExchange exchange, double height)
    {
        this.solver = solver;
        this.exchange = exchange;
        this.height = height;
        LiquidStream feed = solver.Feeds.LiquidFeed;
        charge = feed.At(exchange.Temperature ?? feed.Temperature, feed.Pressure);
        First = OperatingPoint.Of(solver.Solve(height, charge.Temperature, moment: charge));
        Species = First.Solution.Contact.Dissolved;
        KnowsHeat = First.LacksDuty is null;
        Start = new double[Species.Length + 2 + First.Solution.Contact.Solutes.Length];
        for (int j = 0; j < Species.Length; j++)
        {
            Start[j] = charge.Concentration(Species[j]);
        }

        Start[TemperatureIndex] = charge.Temperature;
        largestAmount = Start[..Species.Length]
            .Concat(First.Solution.Contact.Solutes.Select(Saturation))
            .DefaultIfEmpty()
            .Max();
        mirrored = new double[Start.Length];
    }

    public OperatingPoint First { get; }
    public int[] Species { get; }
    public double[] Start { get; }
    public bool KnowsHeat { get; }
    public int TemperatureIndex => Species.Length;
    public int HeatIndex => Species.Length + 1;
    public int AbsorbedIndex => Species.Length + 2;

    /// <summary>Why the last trial state had no solution, if it had none.</summary>
    public NoSolutionException? Failure { get; private set; }

    /// <summary>The vessel at one moment.</summary>
    public OperatingPoint At(ReadOnlySpan<double> state)
    {
        double[] concentrations = charge.Concentrations.ToArray();
        for (int j = 0; j < Species.Length; j++)
        {
            concentrations[Species[j]] = Math.Max(state[j], 0);
        }

        LiquidStream liquid = charge.WithConcentrations(concentrations).At(state[TemperatureIndex], charge.Pressure);
        return OperatingPoint.Of(solver.Solve(height, liquid.Temperature, moment: liquid));
    }

    public void Slope(double x, double[] y, double[] slope)
    {
        double[] state = y[..(exchange.IsIsothermal ? TemperatureIndex : HeatIndex)];
        foreach ((double[] earlier, double[] slopes) in recent)
        {
            if (earlier.AsSpan().SequenceEqual(state))
            {
                slopes.CopyTo(slope, 0);
                Failure = null;
                return;
            }
        }

        FindSlope(y, slope);
        if (Failure is null)
        {
            recent.Enqueue((state, slope[..Start.Length]));
        }

        if (recent.Count > Start.Length)
        {
            recent.Dequeue();
        }
    }

    private double Saturation(Solute solute) => solute.Henry * solver.Feeds.Gas.Pressure;

    private void FindSlope(double[] y, double[] slope)
    {
        try
        {
            // The stages of a step that is far too long for a fast reaction are not worth solving.
            if (y.Take(Species.Length).Any(amount => amount < -largestAmount))
            {
                throw new NotConvergedException("a concentration falls far below zero");
            }

            Fill(y, slope);
            Failure = null;
            if (y.Take(Species.Length).Any(amount => amount < 0))
            {
                Restore(y, slope);
            }
        }
        catch (NoSolutionException problem)
        {
            Failure = problem;
            slope.AsSpan(0, Start.Length).Fill(double.NaN);
        }
    }

    // Below zero the slopes carry on as they arrive, f(-C) = 2 f(0) - f(C), which brings a concentration back without a corner.
    private void Restore(double[] y, double[] slope)
    {
        Span<double> above = stackalloc double[Start.Length];
        for (int v = 0; v < above.Length; v++)
        {
            above[v] = v < Species.Length ? Math.Abs(y[v]) : y[v];
        }

        Fill(above, mirrored);
        for (int v = 0; v < above.Length; v++)
        {
            slope[v] = 2 * slope[v] - mirrored[v];
        }
    }

    private void Fill(ReadOnlySpan<double> state, double[] slope)
    {
        double temperature = state[TemperatureIndex];
        if (!(temperature > 0.3 * charge.Temperature && temperature < 5 * charge.Temperature))
        {
            throw new NoSolutionException("the temperature runs away");
        }

        OperatingPoint point = At(state);
        GasLiquidSolution solution = point.Solution;
        double volume = First.Solution.Vessel.LiquidVolume;
        for (int j = 0; j < Species.Length; j++)
        {
            slope[j] = (solution.Absorbed(Species[j]) + solution.Formed(Species[j])) / volume;
        }

        for (int i = 0; i < solution.Contact.Solutes.Length; i++)
        {
            slope[AbsorbedIndex + i] = solution.Absorbed(Species[i]);
        }

        if (exchange.IsIsothermal)
        {
            slope[TemperatureIndex] = 0;
            slope[HeatIndex] = KnowsHeat ? point.Duty() : 0;
            return;
        }

        double capacity = volume * charge.Density * solution.Feeds.Liquid.SpecificHeatCapacity;
        slope[HeatIndex] = exchange.HeatAt(temperature);
        slope[TemperatureIndex] = (slope[HeatIndex] - point.Duty()) / capacity;
    }
}
