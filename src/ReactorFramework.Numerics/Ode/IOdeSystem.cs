namespace ReactorFramework.Numerics;

/// <summary>The equations dy/dx = f(x, y).</summary>
public interface IOdeSystem
{
    /// <summary>
    /// Writes f(x, y) into <paramref name="slope"/>. The arrays may be longer than the system; leave the rest alone. Where a
    /// trial state makes no sense, write NaN and the integrator takes a shorter step.
    /// </summary>
    void Slope(double x, double[] y, double[] slope);

    /// <summary>False if f does not depend on x, which saves the stiff method a derivative.</summary>
    bool ReadsPosition => true;

    /// <summary>False for a component that stays constant or that f does not depend on. The stiff method leaves it out of its matrix.</summary>
    bool FeedsBack(int component) => true;
}

/// <summary>A function of the state whose change of sign ends an integration.</summary>
public interface IOdeEvent
{
    double Value(double x, ReadOnlySpan<double> y);
}

/// <summary>How a step or an integration ended.</summary>
public enum OdeStatus
{
    /// <summary>A step was taken, and the end is still ahead.</summary>
    Stepped,
    ReachedEnd,

    /// <summary>The event changed sign.</summary>
    Event,

    /// <summary>No step, however short, met the tolerance: the solution is singular, or the slope is not finite.</summary>
    StepTooSmall,
    TooManySteps,
}
