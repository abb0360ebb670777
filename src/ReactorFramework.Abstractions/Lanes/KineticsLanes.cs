using System.Runtime.Intrinsics;

namespace ReactorFramework.Abstractions;

/// <summary>The rate laws of one unit in several designs, with each design's numbers in one lane of a vector.</summary>
public abstract class KineticsLanes
{
    /// <summary>Of every species, in mol/m³, for <see cref="React"/> to read.</summary>
    public abstract Span<Vector512<double>> Concentrations { get; }

    /// <summary>Takes up the constants and the <see cref="Kinetics.Floor"/> of one design's present solve. Every lane needs one.</summary>
    public abstract void Load(int lane, Kinetics design);

    /// <summary>What <see cref="Kinetics.Rates"/> gives, to the last bit.</summary>
    /// <param name="temperature">In K.</param>
    /// <param name="pressure">In Pa.</param>
    /// <param name="wanted">A bit for each lane that matters. The others may hold anything.</param>
    public abstract ReadOnlySpan<Vector512<double>> React(
        in Vector512<double> temperature,
        in Vector512<double> pressure,
        uint wanted
    );

    /// <summary>What <see cref="Kinetics.Enthalpy"/> gives for each reaction, to the last bit.</summary>
    public abstract ReadOnlySpan<Vector512<double>> Enthalpies(in Vector512<double> temperature, uint wanted);
}
