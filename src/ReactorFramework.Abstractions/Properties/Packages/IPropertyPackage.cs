namespace ReactorFramework.Abstractions;

/// <summary>
/// The one source of a fluid's density, enthalpy and fugacities, for the species of one flowsheet. Streams, rate laws and
/// flashes are built on it, so a unit asks its streams and not the package. One instance serves every thread, and should
/// allocate nothing per call. Mole fractions are by species and add up to 1; a species that is absent needs no data.
/// </summary>
public interface IPropertyPackage
{
    /// <summary>Its name in flowsheets.</summary>
    string Name { get; }

    /// <summary>The compressibility factor and the fugacity coefficients of one phase, where fi = xi φi P.</summary>
    /// <param name="phase">
    /// The state to take where there are two: gas, liquid, or <see cref="Phases.Fluid"/> for that of less Gibbs energy.
    /// </param>
    /// <param name="temperature">In K.</param>
    /// <param name="pressure">In Pa.</param>
    /// <param name="moleFractions">By species.</param>
    /// <param name="logFugacityCoefficients">
    /// Receives ln φ by species, at infinite dilution for one that is absent, or NaN if that lacks data. When it is empty,
    /// only the compressibility factor is wanted.
    /// </param>
    /// <exception cref="MissingPropertyException">A species that is present lacks data.</exception>
    PhaseState Evaluate(
        Phases phase,
        double temperature,
        double pressure,
        ReadOnlySpan<double> moleFractions,
        Span<double> logFugacityCoefficients
    );

    /// <summary>
    /// The molar enthalpy of a gas or a liquid less that of the ideal gas at the same temperature. It must equal
    /// -R T² Σ xi ∂ln φi/∂T.
    /// </summary>
    double DepartureEnthalpy(Phases phase, double temperature, double pressure, ReadOnlySpan<double> moleFractions);

    /// <summary>The slope of <see cref="DepartureEnthalpy"/> with temperature. By default it is a central difference.</summary>
    double DepartureHeatCapacity(
        Phases phase,
        double temperature,
        double pressure,
        ReadOnlySpan<double> moleFractions
    ) => PackageDifferences.HeatCapacity(this, phase, temperature, pressure, moleFractions);

    /// <summary>The slope of <see cref="DepartureEnthalpy"/> with pressure. By default it is a central difference.</summary>
    double EnthalpyPerPressure(Phases phase, double temperature, double pressure, ReadOnlySpan<double> moleFractions) =>
        PackageDifferences.EnthalpyPerPressure(this, phase, temperature, pressure, moleFractions);

    /// <summary>
    /// Writes each species' partial molar <see cref="DepartureEnthalpy"/>, -R T² ∂ln φi/∂T, or NaN for an absent one that
    /// lacks data. By default it is a central difference.
    /// </summary>
    void PartialDepartureEnthalpies(
        Phases phase,
        double temperature,
        double pressure,
        ReadOnlySpan<double> moleFractions,
        Span<double> enthalpies
    ) => PackageDifferences.PartialEnthalpies(this, phase, temperature, pressure, moleFractions, enthalpies);

    /// <summary>Reasons to doubt the package in a gas or a liquid of a converged solve, such as a missing pair. A sentence each.</summary>
    IEnumerable<string> Review(Phases phase, double temperature, double pressure, double[] moleFractions) => [];
}

/// <summary>What a package found a fluid to be.</summary>
/// <param name="Phase">Gas or liquid. Where there is only one state, it may not be the one that was asked for.</param>
/// <param name="Compressibility">
/// Z = P v / (R T). A gas takes its density from it; a liquid's comes from its species' own densities.
/// </param>
public readonly record struct PhaseState(Phases Phase, double Compressibility);
