using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using ReactorFramework.Numerics;

namespace ReactorFramework.Modeling;

/// <summary>
/// The <see cref="ReactingFluid"/> of several designs at once, for an <see cref="ILaneOperation"/>. Each lane gets the very numbers
/// that its own fluid would. It serves ideal gases and dilute liquids, with the rate laws at the fluid's own state.
/// </summary>
public sealed class ReactingFluidLanes
{
    private readonly KineticsLanes kinetics;
    private readonly FluidPoint<Lanes> point;
    private readonly ReactingFluid[] designs = new ReactingFluid[Lanes.Count];
    private readonly LaneRows ownFlows;
    private readonly GasLanes? gas;

    // The lanes whose properties those mixing rules do not give.
    private LaneSet notMixed;
    private LaneSet fixesViscosity;
    private bool isIdealGas;
    private bool isLinear;
    private bool sharesFlows;
    private bool knowsMassFlow;
    private Lanes volumePerMole;
    private Lanes massFlow;
    private Lanes temperature;
    private Lanes pressure;
    private Lanes volumeFlow;
    private Lanes viscosity;
    private Lanes capacityRate;

    private ReactingFluidLanes(KineticsLanes kinetics, ReactingFluid fluid)
    {
        this.kinetics = kinetics;
        point = new(fluid.Flows.Length, fluid.Rates.Length);
        ownFlows = new(fluid.Flows.Length);
        gas = fluid.Feed.IsIdealGas ? new(fluid.Feed.Species) : null;
    }

    public Lanes[] Flows => point.Flows;

    /// <summary>The rate of each reaction per volume of reactor, after <see cref="React"/>.</summary>
    public Lanes[] Rates => point.Rates;

    public Lanes VolumeFlow => point.VolumeFlow;

    /// <summary>The lanes that the last <see cref="MoveTo"/> wanted and found physical. The others may hold anything.</summary>
    public LaneSet Physical { get; private set; }

    /// <summary>Working memory for fluids like this one, to be kept in <see cref="IUnitContext.Scratch"/>; null if lanes cannot serve it.</summary>
    public static ReactingFluidLanes? For(ReactingFluid fluid) =>
        !fluid.Feed.FollowsPackage && fluid.Network.Kinetics.NewLanes() is { } kinetics ? new(kinetics, fluid) : null;

    /// <summary>Takes up the same unit's fluid from each design, after its own start.</summary>
    public void Start(ReadOnlySpan<ReactingFluid> fluids)
    {
        isIdealGas = !double.IsNaN(fluids[0].VolumePerMole);
        isLinear = fluids[0].IsLinear;
        knowsMassFlow = false;
        notMixed = default;
        for (int lane = 0; lane < Lanes.Count; lane++)
        {
            // A spare lane repeats a design, so that it holds ordinary numbers.
            ReactingFluid fluid = designs[lane] = fluids[lane < fluids.Length ? lane : 0];
            if (fluid.IsLinear != isLinear)
            {
                throw new ArgumentException("These are not the same unit's fluids.", nameof(fluids));
            }

            ownFlows.Set(lane, lane < fluids.Length ? fluid.Flows : null);
            kinetics.Load(lane, fluid.Network.Kinetics);
            Lanes.Write(fluid.Flows, point.Flows, lane);
            Lanes.Write(fluid.Point.PerVolume, point.PerVolume, lane);
            Lanes.Write(fluid.Point.Capacities, point.Capacities, lane);
            Lanes.Write(fluid.Point.HeatsAtZero, point.HeatsAtZero, lane);
            Lanes.Write(fluid.Point.HeatSlopes, point.HeatSlopes, lane);
            Lanes.At(ref volumePerMole, lane) = fluid.VolumePerMole;
            Lanes.At(ref viscosity, lane) = fluid.FixedViscosity;
            notMixed = fluid.Feed.Species == gas?.Species ? notMixed : notMixed.With(lane);
            fixesViscosity = double.IsNaN(fluid.FixedViscosity)
                ? fixesViscosity.Without(lane)
                : fixesViscosity.With(lane);
        }
    }

    /// <summary>Moves to a state with the present <see cref="Flows"/>, and sets <see cref="Physical"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void MoveTo(in Lanes temperature, in Lanes pressure, LaneSet wanted)
    {
        this.temperature = temperature;
        this.pressure = pressure;
        sharesFlows = false;
        Physical = wanted & temperature.Between(ReactingFluid.Coldest, ReactingFluid.Hottest);
        if (isIdealGas)
        {
            point.SpreadAsIdealGas(volumePerMole, temperature, pressure);
        }
        else
        {
            AskVolumes();
            point.Spread(volumeFlow, 1 / volumeFlow);
        }

        Physical &= point.PerVolumeFlow.Between(1 / ReactingFluid.Vast, ReactingFluid.Vast);
    }

    /// <summary>Sets <see cref="Rates"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void React()
    {
        Copy(Vectors(point.Concentrations), kinetics.Concentrations);
        Copy(kinetics.React(temperature.Values, pressure.Values, Physical.Bits), Vectors(point.Rates));
        point.ToReactorVolume(point.Rates);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes Density()
    {
        if (!knowsMassFlow)
        {
            AskMassFlows();
        }

        return massFlow * point.PerVolumeFlow;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes Viscosity()
    {
        if (fixesViscosity != LaneSet.First(Lanes.Count))
        {
            AskViscosities();
        }

        return viscosity;
    }

    /// <summary>Flow times heat capacity, in W/K.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Lanes CapacityRate()
    {
        if (isLinear)
        {
            return point.LinearCapacityRate();
        }

        AskCapacityRates();
        return capacityRate;
    }

    /// <summary>-Σ rj ΔHj: the heat that the present rates give off, per volume of reactor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Lanes HeatReleased()
    {
        if (!isLinear)
        {
            Copy(kinetics.Enthalpies(temperature.Values, Physical.Bits), Vectors(point.Heats));
        }

        return point.HeatReleased(isLinear, temperature);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Span<Vector512<double>> Vectors(Lanes[] lanes) =>
        MemoryMarshal.Cast<Lanes, Vector512<double>>(lanes.AsSpan());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Copy(ReadOnlySpan<Vector512<double>> from, Span<Vector512<double>> to)
    {
        for (int i = 0; i < from.Length; i++)
        {
            to[i] = from[i];
        }
    }

    // Gives each design's fluid the flows of its lane, so that its own feed can be asked.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private LaneSet Share(LaneSet lanes)
    {
        if (!sharesFlows && !lanes.IsEmpty)
        {
            ownFlows.Scatter(point.Flows);
            sharesFlows = true;
        }

        return lanes;
    }

    private void AskVolumes()
    {
        foreach (int lane in Share(Physical))
        {
            ReactingFluid fluid = designs[lane];
            Lanes.At(ref volumeFlow, lane) = fluid.Feed.VolumeFlowAt(
                fluid.Flows,
                TemperatureIn(lane),
                PressureIn(lane)
            );
        }
    }

    private void AskMassFlows()
    {
        for (int lane = 0; lane < Lanes.Count; lane++)
        {
            Lanes.At(ref massFlow, lane) = designs[lane].MassFlow;
        }

        knowsMassFlow = true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AskViscosities()
    {
        LaneSet own = Physical & (notMixed | fixesViscosity);
        if (Physical.Without(own) is { IsEmpty: false } mixed)
        {
            own |= new LaneSet(
                gas!.Viscosity(Vectors(point.Flows), temperature.Values, mixed.Bits, out Vector512<double> mean)
            );
            viscosity = new(mean);
        }

        foreach (int lane in Share(own))
        {
            ReactingFluid fluid = designs[lane];
            Lanes.At(ref viscosity, lane) = fluid.Feed.ViscosityAt(fluid.Flows, TemperatureIn(lane));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AskCapacityRates()
    {
        LaneSet own = Physical & notMixed;
        if (Physical.Without(own) is { IsEmpty: false } mixed)
        {
            own |= new LaneSet(
                gas!.HeatCapacity(Vectors(point.Flows), temperature.Values, mixed.Bits, out Vector512<double> sum)
            );
            capacityRate = new(sum);
        }

        foreach (int lane in Share(own))
        {
            ReactingFluid fluid = designs[lane];
            Lanes.At(ref capacityRate, lane) = fluid.Feed.CapacityRateAt(
                fluid.Flows,
                TemperatureIn(lane),
                PressureIn(lane)
            );
        }
    }

    private double TemperatureIn(int lane) => Lanes.At(ref temperature, lane);

    private double PressureIn(int lane) => Lanes.At(ref pressure, lane);
}
