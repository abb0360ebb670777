using System.Runtime.CompilerServices;

namespace ReactorFramework.Numerics;

/// <summary>
/// An adaptive integrator with events and dense output. It starts with an explicit method, and changes to a stiff one and
/// back as the equations demand. Steps allocate nothing, and one instance serves any number of problems, one at a time.
/// </summary>
public sealed class OdeIntegrator : ISlopes<double>
{
    private readonly OdeStep<double> step;
    private readonly DormandPrince<double> explicitMethod;
    private readonly double[] probe;
    private Rosenbrock<double>? stiffMethod;
    private bool knowsStructure;

    // Of the last step, with the lane that it was taken in; null before the first, and after a failure.
    private IInterpolant? interpolant;
    private int lane;

    /// <param name="size">The number of equations.</param>
    public OdeIntegrator(int size)
    {
        step = new(size) { Relative = 1e-7 };
        Array.Fill(step.Absolute, 1e-12);
        explicitMethod = new(step);
        probe = new double[size];
    }

    public double RelativeTolerance
    {
        get => step.Relative;
        set => step.Relative = value;
    }

    /// <summary>By component: the error that does not matter when the value is near zero. Each must be positive.</summary>
    public Span<double> AbsoluteTolerance => step.Absolute;

    public int MaxSteps { get; set; } = 200_000;

    /// <summary>Where the last step ended.</summary>
    public double X => Control.X;

    /// <summary>Where the last step began.</summary>
    public double PreviousX { get; private set; }

    public ReadOnlySpan<double> State => step.NextY;
    public ReadOnlySpan<double> Slope => step.NextSlope;
    public ReadOnlySpan<double> PreviousState => step.Y;
    public ReadOnlySpan<double> PreviousSlope => step.Slope;

    /// <summary>The steps accepted since <see cref="Start"/>.</summary>
    public int Steps => Control.Steps;

    /// <summary>Whether the last step was taken by the stiff method.</summary>
    public bool IsStiff => Control.IsStiff;

    internal StepControl Control { get; } = new();
    internal OdeStep<double> Ends => step;
    internal IOdeSystem System { get; private set; } = null!;

    /// <summary>Begins a problem. Nothing of an earlier one affects it.</summary>
    public void Start(IOdeSystem equations, double x, ReadOnlySpan<double> state)
    {
        System = equations;
        knowsStructure = false;
        interpolant = null;
        state[..step.Size].CopyTo(step.NextY);
        equations.Slope(x, step.NextY, step.NextSlope);
        Control.Start(x);
        PreviousX = x;
    }

    /// <summary>Takes one step towards <paramref name="end"/>, on either side. After a failure the state is that of the last good step.</summary>
    public OdeStatus Step(double end)
    {
        if (System is null)
        {
            throw new InvalidOperationException("Call Start first.");
        }

        bool isLinearised = false;
        OdeStatus? status = BeginStep(end);
        while (status is null)
        {
            step.X = X;
            step.H = Control.H;
            if (IsStiff)
            {
                Rosenbrock<double> stiff = isLinearised ? stiffMethod! : Linearise();
                isLinearised = true;
                stiff.Attempt(this);
                status = Judge(stiff.Error, stiff.Jacobian.SpectralBound, stiff, lane: 0);
            }
            else
            {
                explicitMethod.Attempt(this);
                status = Judge(explicitMethod.Error, explicitMethod.Stiffness, explicitMethod, lane: 0);
            }
        }

        return status.Value;
    }

    /// <summary>Integrates from <paramref name="start"/> towards <paramref name="end"/>, or until an event.</summary>
    /// <param name="equations">The system.</param>
    /// <param name="start">The first x.</param>
    /// <param name="end">The last x.</param>
    /// <param name="state">The state at the start; receives the state at <paramref name="reached"/>.</param>
    /// <param name="reached">Where it stopped.</param>
    /// <param name="until">An event that ends it early.</param>
    public OdeStatus Integrate(
        IOdeSystem equations,
        double start,
        double end,
        Span<double> state,
        out double reached,
        IOdeEvent? until = null
    )
    {
        Start(equations, start, state);
        OdeStatus status;
        do
        {
            status = Step(end);
            if (
                until is not null
                && status is OdeStatus.Stepped or OdeStatus.ReachedEnd
                && TryLocate(until, out reached)
            )
            {
                Interpolate(reached, state);
                return OdeStatus.Event;
            }
        } while (status == OdeStatus.Stepped);

        reached = X;
        State.CopyTo(state);
        return status;
    }

    /// <summary>One component anywhere within the last step.</summary>
    public double Interpolate(double x, int component)
    {
        if (interpolant is null || x == X)
        {
            return step.NextY[component];
        }

        return interpolant.At(lane, component, (x - PreviousX) / Control.H);
    }

    /// <summary>The state anywhere within the last step.</summary>
    public void Interpolate(double x, Span<double> state)
    {
        if (x == X)
        {
            State.CopyTo(state);
            return;
        }

        for (int i = 0; i < step.Size; i++)
        {
            state[i] = Interpolate(x, i);
        }
    }

    /// <summary>Finds where an event changes sign or reaches zero in the last step, if its ends show that it does.</summary>
    public bool TryLocate(IOdeEvent happening, out double x)
    {
        x = X;
        if (interpolant is null)
        {
            return false;
        }

        double a = PreviousX;
        double atA = happening.Value(a, PreviousState);
        double atX = happening.Value(x, State);
        if (!(atA < 0 ? atX >= 0 : atA > 0 && atX <= 0))
        {
            return false;
        }

        // The Illinois method. MathNet's Brent would need a closure for each call.
        for (
            int pass = 0;
            pass < 100 && atX != 0 && Math.Abs(x - a) > 1e-14 * Math.Max(Math.Abs(x), Math.Abs(a));
            pass++
        )
        {
            double middle = x - atX * (x - a) / (atX - atA);
            Interpolate(middle, probe);
            double value = happening.Value(middle, probe);
            if (value < 0 != atX < 0)
            {
                a = x;
                atA = atX;
            }
            else
            {
                atA = atA / 2;
            }

            x = middle;
            atX = value;
        }

        return true;
    }

    /// <summary>Finds a maximum of one component inside the last step, if its slope turns from rising to falling there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryFindPeak(int component, out double x, out double value)
    {
        x = X;
        value = step.NextY[component];
        double taken = interpolant is null ? 0 : Control.H;
        if (!(taken * step.Slope[component] > 0 && taken * step.NextSlope[component] <= 0))
        {
            return false;
        }

        x = FindPeak(component);
        value = Interpolate(x, component);
        return true;
    }

    void ISlopes<double>.Slope(in double x, double[] y, double[] slope) => System.Slope(x, y, slope);

    /// <summary>Makes the last step's far end the near end of the next; null if <see cref="Control"/> then has an attempt.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal OdeStatus? BeginStep(double end)
    {
        if (X == end || Steps >= MaxSteps)
        {
            return X == end ? OdeStatus.ReachedEnd : OdeStatus.TooManySteps;
        }

        Copy(step.NextY, step.Y);
        Copy(step.NextSlope, step.Slope);
        PreviousX = X;
        if (Steps == 0)
        {
            Control.Propose(FirstStep(end - X));
        }

        return Control.BeginStep(end) ? null : Fail();
    }

    /// <summary>Accepts the attempt whose far end has been filled; null if <see cref="Control"/> has a shorter one instead.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal OdeStatus? Judge(double error, double stiffness, IInterpolant method, int lane)
    {
        error = Control.Weigh(error);
        if (!(error <= 1))
        {
            return Control.Retry(error) ? null : Fail();
        }

        interpolant = method;
        this.lane = lane;
        Control.Accept(error, stiffness);
        return Control.IsLast ? OdeStatus.ReachedEnd : OdeStatus.Stepped;
    }

    // These arrays are so short that a loop beats a call.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Copy(double[] from, double[] to)
    {
        for (int i = 0; i < from.Length; i++)
        {
            to[i] = from[i];
        }
    }

    // Both interpolants are polynomials of degree four at most, so five values give the one in use exactly.
    private double FindPeak(int component)
    {
        double quarter = Control.H / 4;
        double quarters = Quartic.Peak(
            step.Y[component],
            Interpolate(PreviousX + quarter, component),
            Interpolate(PreviousX + 2 * quarter, component),
            Interpolate(PreviousX + 3 * quarter, component),
            step.NextY[component]
        );
        return PreviousX + quarter * quarters;
    }

    private OdeStatus Fail()
    {
        Copy(step.Y, step.NextY);
        Copy(step.Slope, step.NextSlope);
        interpolant = null;
        return OdeStatus.StepTooSmall;
    }

    private Rosenbrock<double> Linearise()
    {
        stiffMethod ??= new(step);
        if (!knowsStructure)
        {
            stiffMethod.Jacobian.Start(System);
            knowsStructure = true;
        }

        stiffMethod.Jacobian.Update(this, Control.FirstH);
        return stiffMethod;
    }

    // A few hundredths of the distance over which the fastest component changes by its own size.
    private double FirstStep(double remaining)
    {
        double first = 0.05 * Math.Abs(remaining);
        for (int i = 0; i < step.Size; i++)
        {
            if (Math.Abs(step.Y[i]) * step.Relative > step.Absolute[i])
            {
                first = Math.Min(first, 0.02 * Math.Abs(step.Y[i] / step.Slope[i]));
            }
        }

        return first;
    }
}
