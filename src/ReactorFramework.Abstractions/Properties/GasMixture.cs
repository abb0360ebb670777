namespace ReactorFramework.Abstractions;

/// <summary>
/// Ideal-gas mixing rules. <c>amounts</c> are moles, molar flows, mole fractions or concentrations by species; a species
/// that is absent needs no data. A missing property throws <see cref="MissingPropertyException"/>.
/// </summary>
public static class GasMixture
{
    /// <summary>Σ amount × molar mass.</summary>
    public static double Mass(SpeciesSet species, ReadOnlySpan<double> amounts)
    {
        double sum = 0;
        for (int i = 0; i < amounts.Length; i++)
        {
            sum += amounts[i] > 0 ? amounts[i] * species[i].RequireMolarMass() : 0;
        }

        return sum;
    }

    /// <summary>Σ amount × heat capacity: W/K for molar flows.</summary>
    public static double HeatCapacity(SpeciesSet species, ReadOnlySpan<double> amounts, double temperature)
    {
        if (species.ConstantHeatCapacities is { Length: > 0 } constants)
        {
            return Weighted(amounts, constants);
        }

        foreach (int i in species.WithoutHeatCapacity)
        {
            if (i < amounts.Length && amounts[i] > 0)
            {
                throw species[i].Missing("heat_capacity");
            }
        }

        CurveTable table = species.HeatCapacities;
        Span<double> pure = table.Padded <= 128 ? stackalloc double[table.Padded] : new double[table.Padded];
        table.Evaluate(temperature, amounts, pure);
        return Weighted(amounts, pure);
    }

    /// <summary>Σ amount × enthalpy above 298.15 K, without heats of formation: W for molar flows.</summary>
    public static double Enthalpy(SpeciesSet species, ReadOnlySpan<double> amounts, double temperature)
    {
        double sum = 0;
        for (int i = 0; i < amounts.Length; i++)
        {
            sum += amounts[i] > 0 ? amounts[i] * species[i].RequireHeatCapacity().Enthalpy(temperature) : 0;
        }

        return sum;
    }

    /// <summary>Σ amount × entropy above 298.15 K, at fixed pressure and composition.</summary>
    public static double Entropy(SpeciesSet species, ReadOnlySpan<double> amounts, double temperature)
    {
        double sum = 0;
        for (int i = 0; i < amounts.Length; i++)
        {
            sum += amounts[i] > 0 ? amounts[i] * species[i].RequireHeatCapacity().Entropy(temperature) : 0;
        }

        return sum;
    }

    /// <summary>Wilke (1950): μ = Σ yi μi / Σ yj φij, with φij = [1 + (μi/μj)^½ (Mj/Mi)^¼]² / [8 (1 + Mi/Mj)]^½.</summary>
    public static double Viscosity(SpeciesSet species, ReadOnlySpan<double> amounts, double temperature) =>
        species.Wilke.Mean(amounts, temperature, []);

    /// <summary>
    /// Wassiljewa's rule with Mason and Saxena's factors: λ = Σ yi λi / Σ yj φij, with Wilke's φij. A species without a
    /// conductivity has Eucken's, λ = μ (cp + 1.25 R) / M. With a fixed viscosity the result is scaled in proportion to it,
    /// and if the species have none of their own, Eucken's relation is applied to the mixture.
    /// </summary>
    internal static double ThermalConductivity(
        SpeciesSet species,
        ReadOnlySpan<double> amounts,
        double temperature,
        double? fixedViscosity
    )
    {
        int n = species.Count;
        Span<double> pure = n <= 128 ? stackalloc double[n] : new double[n];
        double total = 0;
        bool haveViscosities = true;
        for (int i = 0; i < n; i++)
        {
            if (amounts[i] > 0)
            {
                Species each = species[i];
                total += amounts[i];
                haveViscosities &= each.Viscosity is not null;
                pure[i] = each.ThermalConductivity?.At(temperature)
                    ?? Eucken(
                        each.Viscosity?.At(temperature) ?? double.NaN,
                        each.RequireHeatCapacity().At(temperature),
                        each.RequireMolarMass()
                    );
            }
        }

        if (fixedViscosity is { } given && !haveViscosities)
        {
            return Eucken(given, HeatCapacity(species, amounts, temperature) / total, Mass(species, amounts) / total);
        }

        double scale = fixedViscosity is null ? 1 : fixedViscosity.Value / Viscosity(species, amounts, temperature);
        return scale * species.Wilke.Mean(amounts, temperature, pure);

        static double Eucken(double viscosity, double heatCapacity, double molarMass) =>
            viscosity * (heatCapacity + 1.25 * Physics.GasConstant) / molarMass;
    }

    /// <summary>Fuller, Schettler and Giddings (1966): D = 1.43e-7 T^1.75 / (P √M (Va^⅓ + Vb^⅓)²), with P in bar and M the harmonic mean in g/mol.</summary>
    public static double BinaryDiffusivity(Species a, Species b, double temperature, double pressure) =>
        FullerState(temperature, pressure) / FullerPair(a, b);

    /// <summary>Of one species through the rest, by Blanc's rule; its self-diffusivity when it is alone.</summary>
    public static double Diffusivity(
        SpeciesSet species,
        int index,
        ReadOnlySpan<double> amounts,
        double temperature,
        double pressure
    )
    {
        double others = 0;
        double resistance = 0;
        ReadOnlySpan<double> pairs = species.FullerPairs.AsSpan(index * species.Count, species.Count);
        for (int j = 0; j < amounts.Length; j++)
        {
            if (j != index && amounts[j] > 0)
            {
                others += amounts[j];
                resistance += amounts[j] * (pairs[j] > 0 ? pairs[j] : FullerPair(species[index], species[j]));
            }
        }

        return FullerState(temperature, pressure)
            / (others > 0 ? resistance / others : FullerPair(species[index], species[index]));
    }

    /// <summary>The part of Fuller's formula that depends on the pair alone, by rows; 0 where a species lacks data.</summary>
    internal static double[] TabulateFullerPairs(SpeciesSet species)
    {
        return [.. species.SelectMany(a => species.Select(b => HasData(a) && HasData(b) ? FullerPair(a, b) : 0))];

        static bool HasData(Species each) => each is { MolarMass: not null, DiffusionVolume: not null };
    }

    internal static string DescribeViscosity(Species species) =>
        $"'viscosity' on the gas stream, or for species {species.Name}";

    internal static string DescribeDiffusivity(Species species) =>
        $"'diffusivity' on the gas stream, or 'diffusion_volume' for species {species.Name}";

    private static double Weighted(ReadOnlySpan<double> amounts, ReadOnlySpan<double> values)
    {
        double sum = 0;
        for (int i = 0; i < amounts.Length; i++)
        {
            sum += amounts[i] > 0 ? amounts[i] * values[i] : 0;
        }

        return sum;
    }

    private static double FullerState(double temperature, double pressure) =>
        1.43e-7 * temperature * Math.Sqrt(temperature * Math.Sqrt(temperature)) / (pressure / 1e5);

    private static double FullerPair(Species a, Species b)
    {
        double volumes = Root(a) + Root(b);
        return Math.Sqrt(2000 / (1 / a.RequireMolarMass() + 1 / b.RequireMolarMass())) * volumes * volumes;

        static double Root(Species species) =>
            Math.Cbrt(species.DiffusionVolume ?? throw new MissingPropertyException(DescribeDiffusivity(species)));
    }
}
