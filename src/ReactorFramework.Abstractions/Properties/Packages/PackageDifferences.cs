namespace ReactorFramework.Abstractions;

/// <summary>The slopes of a package's departure enthalpy, for one that does not give them itself.</summary>
internal static class PackageDifferences
{
    // Central differences at this relative step are good to about 1e-8, and smooth enough for an integrator.
    private const double Step = 1e-4;

    public static double HeatCapacity(
        IPropertyPackage package,
        Phases phase,
        double temperature,
        double pressure,
        ReadOnlySpan<double> x
    )
    {
        double above = package.DepartureEnthalpy(phase, temperature * (1 + Step), pressure, x);
        double below = package.DepartureEnthalpy(phase, temperature * (1 - Step), pressure, x);
        return (above - below) / (2 * Step * temperature);
    }

    public static double EnthalpyPerPressure(
        IPropertyPackage package,
        Phases phase,
        double temperature,
        double pressure,
        ReadOnlySpan<double> x
    )
    {
        double above = package.DepartureEnthalpy(phase, temperature, pressure * (1 + Step), x);
        double below = package.DepartureEnthalpy(phase, temperature, pressure * (1 - Step), x);
        return (above - below) / (2 * Step * pressure);
    }

    /// <summary>h̄i = -R T² ∂ln φi/∂T.</summary>
    public static void PartialEnthalpies(
        IPropertyPackage package,
        Phases phase,
        double temperature,
        double pressure,
        ReadOnlySpan<double> x,
        Span<double> enthalpies
    )
    {
        Span<double> below = x.Length <= Departures.StackLimit ? stackalloc double[x.Length] : new double[x.Length];
        package.Evaluate(phase, temperature * (1 + Step), pressure, x, enthalpies);
        package.Evaluate(phase, temperature * (1 - Step), pressure, x, below);
        for (int i = 0; i < x.Length; i++)
        {
            enthalpies[i] = -Physics.GasConstant * temperature * (enthalpies[i] - below[i]) / (2 * Step);
        }
    }
}
