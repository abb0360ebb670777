using System.Numerics;
using System.Runtime.InteropServices;
using ReactorFramework.Thermodynamics.Pairs;

namespace ReactorFramework.Thermodynamics.Cubic;

/// <summary>
/// Van der Waals's mixing: a = Σ Σ xi xj aij and b = Σ xi bi, where aij = (1 - kij) ri rj and ri = √ai = |ci - si √T|. The
/// species i lie in vector lanes, in blocks. One that lacks data has zeros.
/// </summary>
internal sealed class MixingRule
{
    private readonly double[] covolumes;
    private readonly double[] intercepts;
    private readonly double[] slopes;

    // By block, and then by species j: 1 - kij at 298.15 K, and its slope with temperature.
    private readonly (Vector<double> Value, Vector<double> Slope)[] binary;

    public MixingRule(CubicMethod method, IReadOnlyList<Species> species, PairTable pairs)
    {
        Count = species.Count;
        Blocks = (Count + Vector<double>.Count - 1) / Vector<double>.Count;
        int width = Blocks * Vector<double>.Count;
        covolumes = new double[width];
        intercepts = new double[width];
        slopes = new double[width];
        for (int i = 0; i < Count; i++)
        {
            if (species[i] is { CriticalTemperature: { } tc, CriticalPressure: { } pc, AcentricFactor: { } omega })
            {
                double rootCritical = Physics.GasConstant * tc * Math.Sqrt(method.OmegaA / pc);
                double m = method.AlphaSlope(omega);
                covolumes[i] = method.OmegaB * Physics.GasConstant * tc / pc;
                intercepts[i] = rootCritical * (1 + m);
                slopes[i] = rootCritical * m / Math.Sqrt(tc);
            }
        }

        binary = new (Vector<double>, Vector<double>)[Blocks * Count];
        Array.Fill(binary, (Vector<double>.One, Vector<double>.Zero));
        foreach ((int first, int second, IReadOnlyDictionary<string, double> values) in pairs.Pairs)
        {
            SetPair(first, second, values);
            SetPair(second, first, values);
        }
    }

    public int Count { get; }

    /// <summary>The number of vectors that hold a value for each species.</summary>
    public int Blocks { get; }

    /// <summary>bi, by species.</summary>
    public ReadOnlySpan<double> Covolumes => covolumes;

    /// <summary>The mixture's a and b. It writes Σj xj aij for each species.</summary>
    public Mixture Mix(double temperature, ReadOnlySpan<double> x, Span<Vector<double>> partial)
    {
        double rootTemperature = Math.Sqrt(temperature);
        double warming = temperature - Physics.ReferenceTemperature;
        for (int block = 0; block < partial.Length; block++)
        {
            ReadOnlySpan<(Vector<double> Value, Vector<double> Slope)> pairs = binary.AsSpan(block * Count, x.Length);
            Vector<double> sum = Vector<double>.Zero;
            for (int j = 0; j < x.Length; j++)
            {
                double weight = x[j] * Math.Abs(intercepts[j] - slopes[j] * rootTemperature);
                sum += (pairs[j].Value + warming * pairs[j].Slope) * weight;
            }

            partial[block] = sum * Vector.Abs(Block(intercepts, block) - Block(slopes, block) * rootTemperature);
        }

        ReadOnlySpan<double> bySpecies = BySpecies(partial);
        double a = 0;
        double b = 0;
        for (int i = 0; i < x.Length; i++)
        {
            a += x[i] * bySpecies[i];
            b += x[i] * covolumes[i];
        }

        return new(a, b);
    }

    /// <summary>da/dT and d²a/dT². It writes Σj xj daij/dT for each species.</summary>
    public (double Slope, double Curvature) Differentiate(
        double temperature,
        ReadOnlySpan<double> x,
        Span<Vector<double>> partialSlopes
    )
    {
        // ri' = ∓si / (2 √T), and ri'' = -ri' / (2 T).
        double rootTemperature = Math.Sqrt(temperature);
        double perRoot = -0.5 / rootTemperature;
        double warming = temperature - Physics.ReferenceTemperature;
        double slope = 0;
        double curvature = 0;
        for (int block = 0; block < partialSlopes.Length; block++)
        {
            // With m = 1 - kij, these are Σj xj m rj, Σj xj m rj' and Σj xj m' rj.
            ReadOnlySpan<(Vector<double> Value, Vector<double> Slope)> pairs = binary.AsSpan(block * Count, x.Length);
            Vector<double> sum = Vector<double>.Zero;
            Vector<double> byRoots = Vector<double>.Zero;
            Vector<double> byPairs = Vector<double>.Zero;
            for (int j = 0; j < x.Length; j++)
            {
                double signed = intercepts[j] - slopes[j] * rootTemperature;
                double weight = x[j] * Math.Abs(signed);
                Vector<double> pair = pairs[j].Value + warming * pairs[j].Slope;
                sum += pair * weight;
                byRoots += pair * (x[j] * slopes[j] * (signed < 0 ? -perRoot : perRoot));
                byPairs += pairs[j].Slope * weight;
            }

            Vector<double> signedRoots = Block(intercepts, block) - Block(slopes, block) * rootTemperature;
            Vector<double> rootSlopes =
                Block(slopes, block) * perRoot * Vector.CopySign(Vector<double>.One, signedRoots);
            partialSlopes[block] = rootSlopes * sum + Vector.Abs(signedRoots) * (byRoots + byPairs);
            Vector<double> bends = rootSlopes * (2 * byRoots + 4 * byPairs - sum * (1 / temperature));
            ReadOnlySpan<double> fractions = x[(block * Vector<double>.Count)..];
            for (int lane = 0; lane < Vector<double>.Count && lane < fractions.Length; lane++)
            {
                slope += fractions[lane] * partialSlopes[block][lane];
                curvature += fractions[lane] * bends[lane];
            }
        }

        return (slope, curvature);
    }

    public static ReadOnlySpan<double> BySpecies(ReadOnlySpan<Vector<double>> blocks) =>
        MemoryMarshal.Cast<Vector<double>, double>(blocks);

    private static Vector<double> Block(double[] values, int block) => new(values, block * Vector<double>.Count);

    private void SetPair(int i, int j, IReadOnlyDictionary<string, double> values)
    {
        (int block, int lane) = Math.DivRem(i, Vector<double>.Count);
        ref (Vector<double> Value, Vector<double> Slope) pair = ref binary[block * Count + j];
        pair.Value = pair.Value.WithElement(lane, 1 - values["kij"]);
        pair.Slope = pair.Slope.WithElement(lane, -values.GetValueOrDefault("kij_slope"));
    }
}

/// <summary>The a and b of a mixture, in SI.</summary>
internal readonly record struct Mixture(double A, double B);
