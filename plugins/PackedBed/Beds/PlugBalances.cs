using System.Numerics;
using System.Runtime.CompilerServices;
using ReactorFramework.Numerics;

namespace ReactorFramework.PackedBed.Beds;

/// <summary>
/// The mole, energy and momentum balances along a bed of cross-section A, for one design in a double or for several in
/// <see cref="Lanes"/>. They write the slopes of a <see cref="PlugFlow"/> state.
/// </summary>
internal sealed class PlugBalances<T>(ReactionNetwork network)
    where T : struct,
        IAdditionOperators<T, T, T>,
        ISubtractionOperators<T, T, T>,
        IMultiplyOperators<T, T, T>,
        IDivisionOperators<T, T, T>
{
    private readonly int temperature = network.Reacting.Length;
    private readonly MoleTerm[] terms = MoleTerm.Of(network);

    /// <summary>The heat that a coolant gives to a metre of the bed: q = U a (Tc - T).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T WallHeat(T conductance, T coolant, T bed) => conductance * (coolant - bed);

    /// <summary>The pressure after a loss: that of a gas is P0² - P², and that of a liquid P0 - P.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Pressure(bool isGas, T inlet, T loss)
    {
        T least = LaneMath.Constant<T>(PlugFlow.Exhausted) * inlet;
        return isGas ? LaneMath.Sqrt(LaneMath.Max(inlet * inlet - loss, least * least)) : inlet - loss;
    }

    /// <summary>The slope of the loss of pressure. For a gas it is d(P0² - P²)/dz = 2 P × friction.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T LossSlope(bool isGas, T pressure, T friction) =>
        isGas ? (pressure + pressure) * friction : friction;

    /// <summary>Turns intrinsic rates into observed ones, η r.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Observe(T[] rates, T effectiveness)
    {
        for (int j = 0; j < rates.Length; j++)
        {
            rates[j] *= effectiveness;
        }
    }

    /// <summary>dFi/dz = A Σ νij rj.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Moles(T area, T[] rates, Span<T> slope)
    {
        int previous = -1;
        T formed = default;
        foreach (ref readonly MoleTerm term in terms.AsSpan())
        {
            formed =
                (term.Flow == previous ? formed : default)
                + area * LaneMath.Constant<T>(term.Coefficient) * rates[term.Reaction];
            slope[term.Flow] = formed;
            previous = term.Flow;
        }
    }

    /// <summary>C dT/dz = q + released, where the reactions release -A Σ rj ΔHj, and a real fluid -(∂H/∂P) dP/dz too.</summary>
    /// <param name="released">Per length of bed.</param>
    /// <param name="heat">q, which the bed takes in.</param>
    /// <param name="capacityRate">C.</param>
    /// <param name="coolantResponse">The coolant's rise for each watt that the bed takes in.</param>
    /// <param name="slope">Receives the slopes.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Energy(T released, T heat, T capacityRate, T coolantResponse, Span<T> slope)
    {
        slope[temperature] = (released + heat) / capacityRate;
        slope[temperature + PlugFlow.Heat] = heat;
        slope[temperature + PlugFlow.Coolant] = heat * coolantResponse;
    }

    /// <summary>At a fixed temperature, the wall takes out all that is released.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Isothermal(T released, Span<T> slope)
    {
        slope[temperature] = default;
        slope[temperature + PlugFlow.Heat] = default(T) - released;
        slope[temperature + PlugFlow.Coolant] = default;
    }
}
