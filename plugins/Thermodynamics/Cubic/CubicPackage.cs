using System.Numerics;
using ReactorFramework.Thermodynamics.Pairs;

namespace ReactorFramework.Thermodynamics.Cubic;

/// <summary>
/// The cubic equation P = R T / (v - b) - a / D for some species, where D = (v + δ1 b) (v + δ2 b). Below, A = a P / (R T)²,
/// B = b P / (R T), L = ln((Z + δ1 B) / (Z + δ2 B)) / (δ1 - δ2), and a prime is a slope with temperature.
/// </summary>
internal sealed class CubicPackage : IPropertyPackage
{
    private const double R = Physics.GasConstant;

    // Up to this many vectors, a value for each species is kept on the stack.
    private const int StackLimit = 8;

    private readonly IReadOnlyList<Species> species;
    private readonly PairTable pairs;
    private readonly MixingRule rule;
    private readonly int[] incomplete;
    private readonly double delta1;
    private readonly double delta2;

    // a / (b R T) and v / b at the critical point of a pure fluid.
    private readonly double criticalAttraction;
    private readonly double criticalVolume;

    public CubicPackage(CubicMethod method, IReadOnlyList<Species> species, PairTable pairs)
    {
        this.species = species;
        this.pairs = pairs;
        Name = method.Name;
        delta1 = method.Delta1;
        delta2 = method.Delta2;
        criticalAttraction = method.OmegaA / method.OmegaB;
        criticalVolume = (1 + (1 - delta1 - delta2) * method.OmegaB) / (3 * method.OmegaB);
        rule = new(method, species, pairs);
        incomplete = [.. Enumerable.Range(0, species.Count).Where(i => MissingKey(species[i]) is not null)];
    }

    public string Name { get; }

    /// <summary>ln φi = (bi / b) (Z - 1) - ln(Z - B) - (2 Σj xj aij - a bi / b) L / (b R T).</summary>
    public PhaseState Evaluate(
        Phases phase,
        double temperature,
        double pressure,
        ReadOnlySpan<double> moleFractions,
        Span<double> logFugacityCoefficients
    )
    {
        Span<Vector<double>> work = Blocks(stackalloc Vector<double>[StackLimit]);
        Mixture mixture = Mix(temperature, moleFractions, work);
        Root root = Solve(phase, mixture, temperature, pressure);
        if (!logFugacityCoefficients.IsEmpty)
        {
            double perCovolume = 1 / mixture.B;
            double attraction = Logarithm(root) * (perCovolume / (R * temperature));
            double bySize = (root.Compressibility - 1 + mixture.A * attraction) * perCovolume;
            double repulsion = Math.Log(root.FreeVolume);
            ReadOnlySpan<double> partial = MixingRule.BySpecies(work);
            ReadOnlySpan<double> covolumes = rule.Covolumes;
            for (int i = 0; i < moleFractions.Length; i++)
            {
                logFugacityCoefficients[i] = covolumes[i] * bySize - repulsion - 2 * partial[i] * attraction;
            }

            MarkIncomplete(logFugacityCoefficients);
        }

        // A liquid is both colder and denser than the critical point of a pure fluid with the mixture's a and b.
        bool isCold = mixture.A > criticalAttraction * mixture.B * R * temperature;
        bool isDense = root.Compressibility < criticalVolume * root.Covolume;
        return new(isCold && isDense ? Phases.Liquid : Phases.Gas, root.Compressibility);
    }

    /// <summary>h - h(ideal gas) = R T (Z - 1) + (T a' - a) L / b.</summary>
    public double DepartureEnthalpy(
        Phases phase,
        double temperature,
        double pressure,
        ReadOnlySpan<double> moleFractions
    )
    {
        Span<Vector<double>> work = Blocks(stackalloc Vector<double>[StackLimit]);
        Mixture mixture = Mix(temperature, moleFractions, work);
        Root root = Solve(phase, mixture, temperature, pressure);
        double slope = rule.Differentiate(temperature, moleFractions, work).Slope;
        return R * temperature * (root.Compressibility - 1)
            + (temperature * slope - mixture.A) * Logarithm(root) / mixture.B;
    }

    /// <summary>cp - cp(ideal gas) = T a'' L / b - T (∂P/∂T)² / (∂P/∂v) - R.</summary>
    public double DepartureHeatCapacity(
        Phases phase,
        double temperature,
        double pressure,
        ReadOnlySpan<double> moleFractions
    )
    {
        Span<Vector<double>> work = Blocks(stackalloc Vector<double>[StackLimit]);
        Mixture mixture = Mix(temperature, moleFractions, work);
        Root root = Solve(phase, mixture, temperature, pressure);
        (double slope, double curvature) = rule.Differentiate(temperature, moleFractions, work);
        PressureSlopes slopes = Slopes(mixture, root, temperature, pressure);
        double byTemperature = slopes.ByTemperature(slope);
        return temperature * (curvature * Logarithm(root) / mixture.B - byTemperature * byTemperature / slopes.ByVolume)
            - R;
    }

    /// <summary>∂h/∂P = v + T (∂P/∂T) / (∂P/∂v).</summary>
    public double EnthalpyPerPressure(
        Phases phase,
        double temperature,
        double pressure,
        ReadOnlySpan<double> moleFractions
    )
    {
        Span<Vector<double>> work = Blocks(stackalloc Vector<double>[StackLimit]);
        Mixture mixture = Mix(temperature, moleFractions, work);
        Root root = Solve(phase, mixture, temperature, pressure);
        double slope = rule.Differentiate(temperature, moleFractions, work).Slope;
        PressureSlopes slopes = Slopes(mixture, root, temperature, pressure);
        return slopes.Volume + temperature * slopes.ByTemperature(slope) / slopes.ByVolume;
    }

    /// <summary>
    /// h̄i = P v̄i - R T + 2 Σj xj (T aij' - aij) L / b + (T a' - a) (bi (v / D - L / b) / b - v̄i / D), where v̄i is the partial
    /// molar volume.
    /// </summary>
    public void PartialDepartureEnthalpies(
        Phases phase,
        double temperature,
        double pressure,
        ReadOnlySpan<double> moleFractions,
        Span<double> enthalpies
    )
    {
        Span<Vector<double>> work = Blocks(stackalloc Vector<double>[StackLimit]);
        Span<Vector<double>> slopeWork = Blocks(stackalloc Vector<double>[StackLimit]);
        Mixture mixture = Mix(temperature, moleFractions, work);
        Root root = Solve(phase, mixture, temperature, pressure);
        double energy = temperature * rule.Differentiate(temperature, moleFractions, slopeWork).Slope - mixture.A;
        PressureSlopes slopes = Slopes(mixture, root, temperature, pressure);
        double byAttraction = Logarithm(root) / mixture.B;
        double bySize = energy * (slopes.Volume * slopes.PerDenominator - byAttraction) / mixture.B;
        double byPressure = (energy * slopes.PerDenominator - pressure) / slopes.ByVolume;
        ReadOnlySpan<double> partial = MixingRule.BySpecies(work);
        ReadOnlySpan<double> partialSlopes = MixingRule.BySpecies(slopeWork);
        ReadOnlySpan<double> covolumes = rule.Covolumes;
        for (int i = 0; i < moleFractions.Length; i++)
        {
            // v̄i = -(∂P/∂ni) / (∂P/∂v).
            double ofVolume = byPressure * slopes.ByAmount(covolumes[i], partial[i]);
            double ofAttraction = 2 * (temperature * partialSlopes[i] - partial[i]) * byAttraction;
            enthalpies[i] = ofVolume - R * temperature + ofAttraction + covolumes[i] * bySize;
        }

        MarkIncomplete(enthalpies);
    }

    public IEnumerable<string> Review(Phases phase, double temperature, double pressure, double[] moleFractions) =>
        phase == Phases.Liquid ? pairs.Review(temperature, moleFractions, PairMatters, "'kij'") : [];

    private bool PairMatters(int solvent, int solute) =>
        Families.IsPolar(species[solvent])
        || Families.IsPolar(species[solute])
        || Families.IsAcidGas(species[solvent]) != Families.IsAcidGas(species[solute]);

    private Span<Vector<double>> Blocks(Span<Vector<double>> onStack) =>
        rule.Blocks <= StackLimit ? onStack[..rule.Blocks] : new Vector<double>[rule.Blocks];

    private void MarkIncomplete(Span<double> bySpecies)
    {
        foreach (int i in incomplete)
        {
            bySpecies[i] = double.NaN;
        }
    }

    private Mixture Mix(double temperature, ReadOnlySpan<double> x, Span<Vector<double>> partial)
    {
        foreach (int i in incomplete)
        {
            if (x[i] > 0)
            {
                throw species[i].Missing(MissingKey(species[i])!);
            }
        }

        return rule.Mix(temperature, x, partial);
    }

    private PressureSlopes Slopes(Mixture mixture, Root root, double temperature, double pressure) =>
        new(mixture, temperature, root.FreeVolume * R * temperature / pressure, delta1, delta2);

    private Root Solve(Phases phase, Mixture mixture, double temperature, double pressure)
    {
        double perEnergy = 1 / (R * temperature);
        double attraction = mixture.A * pressure * perEnergy * perEnergy;
        double covolume = mixture.B * pressure * perEnergy;
        CubicRoots roots = new(attraction, (1 + delta1) * covolume, (1 + delta2) * covolume);
        if (!roots.HasDense || (roots.HasDilute && phase == Phases.Gas))
        {
            return new(roots.Dilute, covolume);
        }

        Root dense = new(roots.Dense, covolume);
        if (!roots.HasDilute || phase == Phases.Liquid)
        {
            return dense;
        }

        // The residual Gibbs energy over R T is Z - 1 - ln(Z - B) - A L / B.
        Root dilute = new(roots.Dilute, covolume);
        double excess =
            dense.FreeVolume
            - dilute.FreeVolume
            - Math.Log(dense.FreeVolume / dilute.FreeVolume)
            - attraction / covolume * (Logarithm(dense) - Logarithm(dilute));
        return excess < 0 ? dense : dilute;
    }

    private double Logarithm(Root root) =>
        Math.Log((root.Compressibility + delta1 * root.Covolume) / (root.Compressibility + delta2 * root.Covolume))
        * (1 / (delta1 - delta2));

    private static string? MissingKey(Species species) =>
        species switch
        {
            { CriticalTemperature: null } => "critical_temperature",
            { CriticalPressure: null } => "critical_pressure",
            { AcentricFactor: null } => "acentric_factor",
            _ => null,
        };

    /// <summary>Z - B, and B.</summary>
    private readonly record struct Root(double FreeVolume, double Covolume)
    {
        public double Compressibility => FreeVolume + Covolume;
    }
}
