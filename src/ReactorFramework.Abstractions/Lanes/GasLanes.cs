using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace ReactorFramework.Abstractions;

/// <summary>
/// The ideal-gas mixing rules for several designs with the same species, one in each lane. They give what <see cref="GasMixture"/>
/// does, to the last bit. Each returns a bit for every wanted lane that it could not serve, for which that must be asked.
/// </summary>
/// <param name="species">The species of every design.</param>
public sealed class GasLanes(SpeciesSet species)
{
    private readonly Vector512<double>[] present = new Vector512<double>[species.Count];
    private readonly Vector512<double>[] perRoots = new Vector512<double>[species.Count];
    private readonly LaneCurves roots = new(species.Wilke.Roots, species.Count);
    private readonly LaneCurves capacities = new(species.HeatCapacities, species.Count);

    public SpeciesSet Species => species;

    /// <summary>Wilke's viscosity.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public uint Viscosity(
        ReadOnlySpan<Vector512<double>> amounts,
        in Vector512<double> temperature,
        uint wanted,
        out Vector512<double> viscosity
    )
    {
        bool hasMoved = roots.MoveTo(temperature, wanted);
        for (int i = 0; i < present.Length; i++)
        {
            present[i] = Present(amounts[i]);
            if (hasMoved)
            {
                perRoots[i] = Vector512<double>.One / roots.Values[i];
            }
        }

        viscosity = species.Wilke.Mean(present, roots.Values, perRoots);
        return wanted & (roots.Missed | Holding(amounts, species.Wilke.Lacking));
    }

    /// <summary>Σ amount × heat capacity.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public uint HeatCapacity(
        ReadOnlySpan<Vector512<double>> amounts,
        in Vector512<double> temperature,
        uint wanted,
        out Vector512<double> capacity
    )
    {
        capacities.MoveTo(temperature, wanted);
        Vector512<double>[] pure = capacities.Values;
        Vector512<double> sum = Vector512<double>.Zero;
        for (int i = 0; i < pure.Length; i++)
        {
            sum += Present(amounts[i]) * pure[i];
        }

        capacity = sum;
        return wanted & (capacities.Missed | Holding(amounts, species.WithoutHeatCapacity));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<double> Present(Vector512<double> amount) =>
        amount & Vector512.GreaterThan(amount, Vector512<double>.Zero);

    // The lanes that hold any of some species.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Holding(ReadOnlySpan<Vector512<double>> amounts, ReadOnlySpan<int> some)
    {
        uint lanes = 0;
        foreach (int i in some)
        {
            lanes |= (uint)Vector512.GreaterThan(amounts[i], Vector512<double>.Zero).ExtractMostSignificantBits();
        }

        return lanes;
    }
}
