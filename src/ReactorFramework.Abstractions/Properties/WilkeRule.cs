using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace ReactorFramework.Abstractions;

/// <summary>
/// Wilke's mean for one set of species: Σ yi vi / Σ yj φij, with φij = (1 + ri / rj)² [8 (1 + Mi/Mj)]^-½ and r = (μ / M^½)^½. It is
/// worked out at every point of a bed, so its vectors hold eight species of one design, or one species of eight designs.
/// </summary>
internal sealed class WilkeRule
{
    private const int Width = 8;
    private const int MostOnStack = 128;

    private readonly SpeciesSet species;
    private readonly int padded;
    private readonly double[] rootMasses;
    private readonly int[] lacking;

    // [8 (1 + Mi/Mj)]^-½, with a padded row of every i for each j. A missing molar mass reads as 1.
    private readonly double[] pairs;

    public WilkeRule(SpeciesSet species)
    {
        this.species = species;
        padded = (species.Count + Width - 1) / Width * Width;
        Func<double, double>?[] curves = [.. species.Select(RootCurve)];
        Roots = new(curves);
        lacking = [.. Enumerable.Range(0, species.Count).Where(i => curves[i] is null)];
        rootMasses = new double[padded];
        pairs = new double[species.Count * padded];
        for (int i = 0; i < padded; i++)
        {
            double mass = (i < species.Count ? species[i].MolarMass : null) ?? 1;
            rootMasses[i] = Math.Sqrt(mass);
            for (int j = 0; j < species.Count; j++)
            {
                pairs[j * padded + i] = 1 / Math.Sqrt(8 * (1 + mass / (species[j].MolarMass ?? 1)));
            }
        }
    }

    /// <summary>r by species.</summary>
    public CurveTable Roots { get; }

    /// <summary>The species that have no viscosity or no molar mass.</summary>
    public ReadOnlySpan<int> Lacking => lacking;

    /// <summary>The mean for one design.</summary>
    /// <param name="amounts">y, by species.</param>
    /// <param name="temperature">In K.</param>
    /// <param name="property">v, by species; empty for the viscosity itself.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Mean(ReadOnlySpan<double> amounts, double temperature, ReadOnlySpan<double> property)
    {
        amounts = amounts[..species.Count];
        RequireData(amounts);
        Span<double> work = padded <= MostOnStack ? stackalloc double[2 * padded] : new double[2 * padded];
        Span<double> perRoot = work[padded..];
        Roots.Evaluate(temperature, amounts, work);
        for (int i = 0; i < padded; i += Width)
        {
            (Vector512<double>.One / Vector512.LoadUnsafe(ref work[i])).StoreUnsafe(ref perRoot[i]);
        }

        // Each root gives way to its species' μi / Σ yj φij, or to 1 / Σ yj φij.
        for (int i = 0; i < padded; i += Width)
        {
            Vector512<double> root = Vector512.LoadUnsafe(ref work[i]);
            Vector512<double> weight = Vector512<double>.Zero;
            for (int j = 0; j < amounts.Length; j++)
            {
                Vector512<double> pair = Vector512.LoadUnsafe(ref pairs[j * padded + i]);
                Vector512<double> amount = Vector512.Create(amounts[j] > 0 ? amounts[j] : 0);
                weight = AddPair(weight, root, Vector512.Create(perRoot[j]), amount * pair);
            }

            Vector512<double> own = Viscosity(root, Vector512.LoadUnsafe(ref rootMasses[i]));
            ((property.IsEmpty ? own : Vector512<double>.One) / weight).StoreUnsafe(ref work[i]);
        }

        double mean = 0;
        for (int i = 0; i < amounts.Length; i++)
        {
            mean += amounts[i] > 0 ? amounts[i] * work[i] * (property.IsEmpty ? 1 : property[i]) : 0;
        }

        return mean;
    }

    /// <summary>The viscosity of several designs.</summary>
    /// <param name="amounts">y, by species; none is negative.</param>
    /// <param name="roots">r, by species.</param>
    /// <param name="perRoots">1 / r.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Vector512<double> Mean(Vector512<double>[] amounts, Vector512<double>[] roots, Vector512<double>[] perRoots)
    {
        Vector512<double> mean = Vector512<double>.Zero;
        for (int i = 0; i < amounts.Length; i++)
        {
            Vector512<double> root = roots[i];
            Vector512<double> weight = Vector512<double>.Zero;
            for (int j = 0; j < amounts.Length; j++)
            {
                weight = AddPair(weight, root, perRoots[j], amounts[j] * pairs[j * padded + i]);
            }

            mean += amounts[i] * (Viscosity(root, Vector512.Create(rootMasses[i])) / weight);
        }

        return mean;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<double> AddPair(
        Vector512<double> weight,
        Vector512<double> root,
        Vector512<double> perOtherRoot,
        Vector512<double> amountTimesPair
    )
    {
        Vector512<double> bracket = Vector512.MultiplyAddEstimate(root, perOtherRoot, Vector512<double>.One);
        return Vector512.MultiplyAddEstimate(amountTimesPair, bracket * bracket, weight);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<double> Viscosity(Vector512<double> root, Vector512<double> rootMass) =>
        root * root * rootMass;

    private static Func<double, double>? RootCurve(Species species) =>
        species is { Viscosity: { } viscosity, MolarMass: { } mass }
            ? temperature => Math.Sqrt(viscosity.At(temperature) / Math.Sqrt(mass))
            : null;

    private void RequireData(ReadOnlySpan<double> amounts)
    {
        foreach (int i in lacking)
        {
            if (amounts[i] > 0)
            {
                throw species[i].Viscosity is null
                    ? new MissingPropertyException(GasMixture.DescribeViscosity(species[i]))
                    : species[i].Missing("molar_mass");
            }
        }
    }
}
