using System.Runtime.Intrinsics;
using ReactorFramework.Numerics;

namespace ReactorFramework.Modeling;

/// <summary>Collocation points in a pellet of unit radius, with the response of a field to a source at each of them.</summary>
internal sealed class CollocationGrid
{
    /// <summary>The points in a vector. Every grid has whole vectors.</summary>
    public const int Width = 4;

    /// <summary>Ever finer grids: so many points, crowded so much towards the surface.</summary>
    public static readonly (int Count, double Stretch)[] Levels = [(4, 0), (8, 0), (12, 2.5), (16, 4.5), (24, 6.5)];

    // G by columns.
    private readonly double[] responses;

    public CollocationGrid(int level, double exponent, int reactions)
    {
        SymmetricCollocation rule = new(Levels[level].Count, exponent, Levels[level].Stretch);
        Count = rule.Count;
        Weights = rule.Weights.ToArray();
        LastTerm = rule.LastTerm.ToArray();
        ToSurface = rule.Interpolation(1, withSurface: false);
        ToCentre = rule.Interpolation(0, withSurface: false);
        Matrix = new(reactions, Count);
        Green = new double[Count * Count];
        responses = new double[Count * Count];
        BlockSparseMatrix laplacian = new(1, Count);
        for (int k = 0; k < Count; k++)
        {
            rule.Laplacian(k)[..Count].CopyTo(laplacian.Block(0, 0)[(k * Count)..]);
        }

        laplacian.Factor();
        for (int l = 0; l < Count; l++)
        {
            double[] response = new double[Count];
            response[l] = -1;
            laplacian.Solve(response);
            response.CopyTo(responses, l * Count);
            for (int k = 0; k < Count; k++)
            {
                Green[k * Count + l] = response[k];
            }
        }
    }

    public int Count { get; }
    public double[] Weights { get; }
    public double[] LastTerm { get; }

    /// <summary>Weights that carry the points' values on to the surface.</summary>
    public double[] ToSurface { get; }

    public double[] ToCentre { get; }

    /// <summary>G, by rows: where ∇²u + s = 0, u less its value at the surface is G s.</summary>
    public double[] Green { get; }

    /// <summary>Working memory for Newton's method, with a block for each pair of reactions.</summary>
    public BlockSparseMatrix Matrix { get; }

    /// <summary>Writes G s for a source, and returns the source's mean.</summary>
    public double Respond(ReadOnlySpan<double> source, Span<double> response)
    {
        Vector256<double> mean = Vector256<double>.Zero;
        for (int k = 0; k < source.Length; k += Width)
        {
            // Two sums, so that neither waits long for its last term.
            Vector256<double> even = Vector256<double>.Zero;
            Vector256<double> odd = Vector256<double>.Zero;
            for (int l = 0, at = k; l + 1 < source.Length; l += 2, at += 2 * source.Length)
            {
                even += source[l] * Vector256.LoadUnsafe(ref responses[at]);
                odd += source[l + 1] * Vector256.LoadUnsafe(ref responses[at + source.Length]);
            }

            (even + odd).CopyTo(response[k..]);
            mean += Vector256.Create(Weights, k) * Vector256.Create(source[k..]);
        }

        return Vector256.Sum(mean);
    }
}
