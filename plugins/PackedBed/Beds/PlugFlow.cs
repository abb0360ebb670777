using System.Runtime.CompilerServices;
using ReactorFramework.Numerics;
using ReactorFramework.PackedBed.Ageing;

namespace ReactorFramework.PackedBed.Beds;

/// <summary>
/// The equations of plug flow along one bed: its <see cref="PlugBalances{T}"/>, at its point and behind its wall.
/// The state is the flow of each reacting species, then the temperature, the loss of pressure, the heat taken in and the
/// coolant's temperature. For a gas the loss is P0² - P², which stays smooth as the pressure runs out.
/// </summary>
internal sealed class PlugFlow(BedPoint point) : IOdeSystem
{
    /// <summary>The share of the inlet pressure at which it has run out.</summary>
    public const double Exhausted = 1e-3;

    // The places of the states that follow the temperature, counted from it.
    public const int Loss = 1;
    public const int Heat = 2;
    public const int Coolant = 3;

    private readonly ReactionNetwork network = point.Network;
    private readonly int[] reacting = [.. point.Network.Reacting];
    private readonly PlugBalances<double> balances = new(point.Network);
    private Wall wall;

    public BedPoint Point => point;
    public int Size => reacting.Length + 4;
    public int TemperatureIndex => reacting.Length;
    public int LossIndex => reacting.Length + Loss;
    public int HeatIndex => reacting.Length + Heat;
    public int CoolantIndex => reacting.Length + Coolant;

    public Wall Wall
    {
        get => wall;
        set => wall = value;
    }

    /// <summary>The cross-section at the inlet.</summary>
    public double Area { get; set; }

    /// <summary>How fast the cross-section grows along the flow, as it does in a radial bed.</summary>
    public double AreaGradient { get; set; }

    /// <summary>Null for fresh catalyst.</summary>
    public ActivityField? Activity
    {
        get;
        set
        {
            if (field is not null)
            {
                point.SetActivity(1);
            }

            field = value;
        }
    }

    /// <summary>How far the feed is warmed as it enters. That heat counts as taken in.</summary>
    public double Preheat { get; set; }

    /// <summary>The loss at which the pressure has run out.</summary>
    public double LossLimit =>
        point.IsGas ? InletPressure * InletPressure * (1 - Exhausted * Exhausted) : InletPressure * (1 - Exhausted);

    /// <summary>Whether the heat of the reactions is known, or needed whether it is or not.</summary>
    public bool CountsHeat => !wall.IsIsothermal || network.LacksHeat is null;

    public bool ReadsPosition => AreaGradient != 0 || Activity is not null || !wall.IsPlain;

    private double InletPressure => point.Feed.Pressure;

    /// <summary>Writes the state of the feed.</summary>
    public void Enter(Span<double> y)
    {
        FluidStream feed = point.Feed;
        Compose(feed.Flows, feed.Temperature + Preheat, 0, y);
        if (Preheat != 0)
        {
            y[HeatIndex] = feed.EnthalpyFlow(feed.Temperature + Preheat) - feed.EnthalpyFlow(feed.Temperature);
        }
    }

    /// <summary>Writes a state from the flows of all species, with no heat taken in.</summary>
    public void Compose(ReadOnlySpan<double> flows, double temperature, double loss, Span<double> y)
    {
        for (int k = 0; k < reacting.Length; k++)
        {
            y[k] = flows[reacting[k]];
        }

        y[TemperatureIndex] = temperature;
        y[LossIndex] = loss;
        y[HeatIndex] = 0;
        y[CoolantIndex] = wall.CoolantTemperature;
    }

    public bool FeedsBack(int component) =>
        (component - TemperatureIndex) switch
        {
            0 => !wall.IsIsothermal,
            Loss => point.Friction is not null,
            Heat => wall.Flux is not null,
            Coolant => wall.CoolantResponse != 0 || wall.IsCooledByFeed,
            _ => true,
        };

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Slope(double x, double[] y, double[] slope)
    {
        if (!Locate(x, y))
        {
            slope.AsSpan(0, Size).Fill(double.NaN);
            return;
        }

        // Friction comes first, so that its divisions overlap the exponentials of the rates.
        double gradient = point.Gradient();
        point.ReactForRatesAlone();
        Balance(x, y, gradient, slope);
    }

    /// <summary>The slopes at the point last located, for the rates that it holds and a frictional gradient.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Balance(double x, ReadOnlySpan<double> y, double gradient, Span<double> slope)
    {
        balances.Moles(point.Area, point.Rates, slope);
        slope[LossIndex] = LossSlope(gradient);
        double released = 0;
        if (CountsHeat)
        {
            released = point.Area * point.HeatReleased();
            if (point.EnthalpyPerPressure() is not 0 and var perPressure)
            {
                released += gradient * perPressure;
            }
        }

        if (wall.IsIsothermal)
        {
            balances.Isothermal(released, slope);
            return;
        }

        double coolant = y[CoolantIndex];
        double heat = wall.Flux?.Invoke(x, point.Temperature, y[HeatIndex])
            ?? wall.Law?.Heat(x, coolant)
            ?? PlugBalances<double>.WallHeat(wall.Conductance, coolant, point.Temperature);
        double response = wall.IsCooledByFeed ? 1 / point.Feed.CapacityRate(coolant) : wall.CoolantResponse;
        balances.Energy(released, heat, point.CapacityRate, response, slope);
    }

    /// <summary>The slopes by reaction alone, with no wall and no friction, for one radial point of a tube.</summary>
    public void BalanceWithoutWall(double x, ReadOnlySpan<double> y, Span<double> slope)
    {
        Wall held = wall;
        wall = default;
        Balance(x, y, 0, slope);
        wall = held;
    }

    /// <summary>The slope of the loss for a frictional gradient, at the point last located.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double LossSlope(double gradient) => PlugBalances<double>.LossSlope(point.IsGas, point.Pressure, gradient);

    /// <summary>The coolant's temperature beside a station.</summary>
    public double CoolantAt(ProfilePoint station) =>
        wall.Law?.CoolantAt(station.Position, station.State[CoolantIndex]) ?? station.State[CoolantIndex];

    /// <summary>Moves the point to a state; false if that is not physical.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Locate(double x, ReadOnlySpan<double> y)
    {
        double[] flows = point.Flows;
        int[] species = reacting;
        for (int k = 0; k < species.Length; k++)
        {
            flows[species[k]] = y[k];
        }

        if (Activity is { } activity)
        {
            point.SetActivity(activity.At(x));
        }

        return point.Locate(y[TemperatureIndex], Pressure(y[LossIndex]), AreaAt(x));
    }

    public double AreaAt(double x) => Area + AreaGradient * x;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Pressure(double loss) => PlugBalances<double>.Pressure(point.IsGas, InletPressure, loss);

    /// <summary>The inlet pressure less the local one, without the cancellation of subtracting them.</summary>
    public double PressureDrop(double loss) => point.IsGas ? loss / (InletPressure + Pressure(loss)) : loss;

    /// <summary>The position of a species in the state; -1 if it does not react.</summary>
    public int IndexOf(int species) => Array.IndexOf(reacting, species);

    public double Conversion(int species, ReadOnlySpan<double> y) =>
        1 - Math.Max(0, y[IndexOf(species)]) / point.Feed.Flows[species];
}
