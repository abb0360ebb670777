using System.Runtime.CompilerServices;
using ReactorFramework.Numerics;

namespace ReactorFramework.PackedBed.Beds;

/// <summary>
/// Marches the same bed of several designs at once. Each keeps its own steps, so each profile is what
/// <see cref="FixedBed.March(double, bool, bool)"/> would give.
/// </summary>
/// <param name="model">Any one of the beds.</param>
internal sealed class BedLanes(FixedBed model) : IOdeLaneSystem
{
    private readonly ReactingFluidLanes? fluid = ReactingFluidLanes.For(model.Point);
    private readonly PlugBalances<Lanes> balances = new(model.Network);
    private readonly OdeLanes stepper = new(model.Flow.Size);
    private readonly int[] reacting = [.. model.Network.Reacting];
    private readonly BedMarch[] marches = new BedMarch[Lanes.Count];
    private readonly BedPoint[] points = new BedPoint[Lanes.Count];
    private readonly OdeIntegrator[] integrators = new OdeIntegrator[Lanes.Count];
    private readonly Model<PackedFlow>?[] frictions = new Model<PackedFlow>[Lanes.Count];

    // The designs differ only in numbers, so these hold for all.
    private bool isGas;
    private bool isIsothermal;
    private bool countsHeat;
    private bool hasPellets;

    private Lanes inletPressure;
    private Lanes area;
    private Lanes perArea;
    private Lanes effectiveness;
    private Lanes conductance;
    private Lanes coolantResponse;
    private Lanes friction;

    /// <summary>Lanes serve beds of one cross-section, with no pellet to solve, fresh catalyst and a plain wall.</summary>
    public bool Serves(FixedBed bed, FixedBed beside) =>
        fluid is not null
        && bed.Point.FixedEffectiveness is not null
        && !bed.Flow.ReadsPosition
        && stepper.AreAlike(bed.Flow, beside.Flow);

    /// <summary>Takes the marches that have begun to their ends.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Finish(ReadOnlySpan<FixedBed> designs)
    {
        for (int lane = 0; lane < Lanes.Count; lane++)
        {
            Load(lane, designs[lane < designs.Length ? lane : 0]);
        }

        isGas = points[0].IsGas;
        isIsothermal = designs[0].Flow.Wall.IsIsothermal;
        countsHeat = designs[0].Flow.CountsHeat;
        hasPellets = points[0].Pellet is not null;
        friction = 0;
        fluid!.Start(points.AsSpan(0, designs.Length));
        stepper.Integrate(this, integrators.AsSpan(0, designs.Length));
    }

    public double NextEnd(int lane) => marches[lane].NextEnd();

    public bool TakeStep(int lane, OdeStatus status) => marches[lane].TakeStep(status);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Slope(in Lanes x, Lanes[] y, Lanes[] slope, LaneSet wanted)
    {
        Lanes[] flows = fluid!.Flows;
        int temperature = reacting.Length;
        for (int k = 0; k < reacting.Length; k++)
        {
            flows[reacting[k]] = y[k];
        }

        Lanes pressure = PlugBalances<Lanes>.Pressure(isGas, inletPressure, y[temperature + PlugFlow.Loss]);
        fluid.MoveTo(y[temperature], pressure, wanted);
        fluid.React();
        if (hasPellets)
        {
            PlugBalances<Lanes>.Observe(fluid.Rates, effectiveness);
        }

        if (frictions[0] is not null)
        {
            AskFriction(fluid);
        }

        Balance(fluid, y, slope);
        slope[temperature + PlugFlow.Loss] = PlugBalances<Lanes>.LossSlope(isGas, pressure, friction);
        if (fluid.Physical != wanted)
        {
            Refuse(slope, wanted.Without(fluid.Physical));
        }
    }

    private static void Refuse(Lanes[] slope, LaneSet unphysical)
    {
        for (int i = 0; i < slope.Length; i++)
        {
            slope[i] = LaneMath.Select(unphysical, double.NaN, slope[i]);
        }
    }

    private void Load(int lane, FixedBed bed)
    {
        marches[lane] = bed.Marching;
        points[lane] = bed.Point;
        integrators[lane] = bed.Marching.Integrator;
        frictions[lane] = bed.Point.Friction;
        Lanes.At(ref inletPressure, lane) = bed.Feed.Pressure;
        Lanes.At(ref area, lane) = bed.Flow.Area;
        Lanes.At(ref perArea, lane) = 1 / bed.Flow.Area;
        Lanes.At(ref effectiveness, lane) = bed.Point.FixedEffectiveness!.Value;
        Lanes.At(ref conductance, lane) = bed.Flow.Wall.Conductance;
        Lanes.At(ref coolantResponse, lane) = bed.Flow.Wall.CoolantResponse;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Balance(ReactingFluidLanes fluid, Lanes[] y, Lanes[] slope)
    {
        balances.Moles(area, fluid.Rates, slope);
        Lanes released = countsHeat ? area * fluid.HeatReleased() : default;
        if (isIsothermal)
        {
            balances.Isothermal(released, slope);
            return;
        }

        Lanes heat = PlugBalances<Lanes>.WallHeat(
            conductance,
            y[reacting.Length + PlugFlow.Coolant],
            y[reacting.Length]
        );
        balances.Energy(released, heat, fluid.CapacityRate(), coolantResponse, slope);
    }

    // The model may be anybody's, so it is asked for one design at a time.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AskFriction(ReactingFluidLanes fluid)
    {
        Lanes velocity = fluid.VolumeFlow * perArea;
        Lanes density = fluid.Density();
        Lanes viscosity = fluid.Viscosity();
        foreach (int lane in fluid.Physical)
        {
            PackedFlow here = points[lane]
                .FlowOf(Lanes.At(ref velocity, lane), Lanes.At(ref density, lane), Lanes.At(ref viscosity, lane));
            Lanes.At(ref friction, lane) = frictions[lane]!.Evaluate(here);
        }
    }
}
