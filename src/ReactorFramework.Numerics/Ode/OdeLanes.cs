using System.Runtime.CompilerServices;

namespace ReactorFramework.Numerics;

/// <summary>The equations dy/dx = f(x, y) of several problems, with one in each lane, and the way of each from step to step.</summary>
public interface IOdeLaneSystem
{
    /// <summary>What each problem's own <see cref="IOdeSystem.Slope"/> gives, in the lanes that are wanted. The others may hold anything.</summary>
    void Slope(in Lanes x, Lanes[] y, Lanes[] slope, LaneSet wanted);

    /// <summary>The end that a problem's next step goes towards.</summary>
    double NextEnd(int lane);

    /// <summary>Takes in the step that a problem's integrator has just ended; true if another is to follow.</summary>
    bool TakeStep(int lane, OdeStatus status);
}

/// <summary>
/// Steps several <see cref="OdeIntegrator"/>s at once. Each keeps its own steps and its own method, and gets the very numbers that
/// it would alone. An integrator can interpolate only within <see cref="IOdeLaneSystem.TakeStep"/>.
/// </summary>
public sealed class OdeLanes : ISlopes<Lanes>
{
    private readonly OdeStep<Lanes> step;
    private readonly DormandPrince<Lanes> explicitMethod;
    private readonly Rosenbrock<Lanes> stiffMethod;
    private readonly OdeIntegrator[] integrators = new OdeIntegrator[Lanes.Count];
    private readonly LaneRows starts;
    private readonly LaneRows startSlopes;
    private readonly LaneRows ends;
    private readonly LaneRows endSlopes;
    private IOdeLaneSystem? system;

    // The problems that have an attempt to make, and those among them for which it is being made.
    private LaneSet running;
    private LaneSet attempting;

    /// <param name="size">The number of equations of each problem.</param>
    public OdeLanes(int size)
    {
        step = new(size);
        explicitMethod = new(step);
        stiffMethod = new(step);
        starts = new(size);
        startSlopes = new(size);
        ends = new(size);
        endSlopes = new(size);
    }

    /// <summary>Whether two problems can share lanes: the same components must feed back in both.</summary>
    public bool AreAlike(IOdeSystem first, IOdeSystem second)
    {
        bool alike = first.ReadsPosition == second.ReadsPosition;
        for (int i = 0; i < step.Size; i++)
        {
            alike &= first.FeedsBack(i) == second.FeedsBack(i);
        }

        return alike;
    }

    /// <summary>Steps until every problem has ended.</summary>
    /// <param name="equations">The problems together.</param>
    /// <param name="started">An integrator for each lane, just started on its own system. Those must be alike.</param>
    public void Integrate(IOdeLaneSystem equations, ReadOnlySpan<OdeIntegrator> started)
    {
        system = equations;
        Start(started);
        running = LaneSet.First(started.Length);
        foreach (int lane in running)
        {
            BeginStep(lane);
        }

        while (!running.IsEmpty)
        {
            Attempt();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    void ISlopes<Lanes>.Slope(in Lanes x, Lanes[] y, Lanes[] slope) => system!.Slope(x, y, slope, attempting);

    private void Start(ReadOnlySpan<OdeIntegrator> started)
    {
        Lanes relative = default;
        for (int lane = 0; lane < Lanes.Count; lane++)
        {
            // A spare lane repeats a problem, so that it holds ordinary numbers. Nothing of it is kept.
            bool isSpare = lane >= started.Length;
            integrators[lane] = started[isSpare ? 0 : lane];
            OdeStep<double> own = integrators[lane].Ends;
            starts.Set(lane, own.Y);
            startSlopes.Set(lane, own.Slope);
            ends.Set(lane, isSpare ? null : own.NextY);
            endSlopes.Set(lane, isSpare ? null : own.NextSlope);
            Lanes.Write(own.Absolute, step.Absolute, lane);
            Lanes.At(ref relative, lane) = own.Relative;
        }

        step.Relative = relative;
        stiffMethod.Jacobian.Start(started[0].System);
    }

    // The explicit attempts go first, so that problems which turn stiff at different steps still take their stiff ones together.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Attempt()
    {
        Lanes x = default;
        Lanes h = default;
        Lanes firstH = 1;
        LaneSet plain = running;
        foreach (int lane in running)
        {
            StepControl control = integrators[lane].Control;
            Lanes.At(ref x, lane) = control.X;
            Lanes.At(ref h, lane) = control.H;
            Lanes.At(ref firstH, lane) = control.FirstH;
            plain = control.IsStiff ? plain.Without(lane) : plain;
        }

        attempting = plain.IsEmpty ? running : plain;
        starts.Gather(step.Y);
        startSlopes.Gather(step.Slope);
        step.X = x;

        // An idle lane takes a step of next to no length, and so stays on ordinary numbers.
        step.H = LaneMath.Select<Lanes>(attempting, h, 1e-100);
        if (plain.IsEmpty)
        {
            stiffMethod.Jacobian.Update(this, firstH);
            stiffMethod.Attempt(this);
            Judge(stiffMethod.Error, stiffMethod.Jacobian.SpectralBound, stiffMethod);
        }
        else
        {
            explicitMethod.Attempt(this);
            Judge(explicitMethod.Error, explicitMethod.Stiffness, explicitMethod);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Judge(Lanes error, Lanes stiffness, IInterpolant method)
    {
        ends.Scatter(step.NextY);
        endSlopes.Scatter(step.NextSlope);
        foreach (int lane in attempting)
        {
            OdeStatus? status = integrators[lane]
                .Judge(Lanes.At(ref error, lane), Lanes.At(ref stiffness, lane), method, lane);
            if (status is not null && Continues(lane, status.Value))
            {
                BeginStep(lane);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void BeginStep(int lane)
    {
        OdeStatus? status;
        do
        {
            status = integrators[lane].BeginStep(system!.NextEnd(lane));
        } while (status is not null && Continues(lane, status.Value));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Continues(int lane, OdeStatus status)
    {
        if (system!.TakeStep(lane, status))
        {
            return true;
        }

        running = running.Without(lane);
        ends.Set(lane, null);
        endSlopes.Set(lane, null);
        return false;
    }
}
