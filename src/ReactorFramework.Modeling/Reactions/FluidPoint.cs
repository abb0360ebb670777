using System.Numerics;
using System.Runtime.CompilerServices;
using ReactorFramework.Numerics;

namespace ReactorFramework.Modeling;

/// <summary>The algebra of a reacting fluid at one point, for one design in a double or for several in <see cref="Lanes"/>.</summary>
internal sealed class FluidPoint<T>(int species, int reactions)
    where T : struct,
        IAdditionOperators<T, T, T>,
        ISubtractionOperators<T, T, T>,
        IMultiplyOperators<T, T, T>,
        IDivisionOperators<T, T, T>
{
    public T[] Flows { get; } = new T[species];
    public T[] Concentrations { get; } = new T[species];
    public T[] Rates { get; } = new T[reactions];

    /// <summary>By reaction: what a volume of the reactor holds of its rate's basis, times the catalyst's activity.</summary>
    public T[] PerVolume { get; } = new T[reactions];

    /// <summary>The heat capacities, where they are constant. The heats of reaction are then linear in temperature.</summary>
    public T[] Capacities { get; } = new T[species];

    public T[] HeatsAtZero { get; } = new T[reactions];
    public T[] HeatSlopes { get; } = new T[reactions];

    /// <summary>ΔH by reaction, for <see cref="HeatReleased"/>.</summary>
    public T[] Heats { get; } = new T[reactions];

    public T VolumeFlow { get; private set; }
    public T PerVolumeFlow { get; private set; }

    /// <summary>Spreads the flows over the volume of an ideal gas, V = Σ Fi v T / P, where v is that of a mole at 1 K and 1 Pa.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SpreadAsIdealGas(T volumePerMole, T temperature, T pressure)
    {
        T total = default;
        foreach (T flow in Flows)
        {
            total += flow;
        }

        T work = total * (volumePerMole * temperature);
        Spread(work / pressure, pressure / work);
    }

    /// <summary>Ci = Fi / V.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Spread(T volumeFlow, T reciprocal)
    {
        VolumeFlow = volumeFlow;
        PerVolumeFlow = reciprocal;
        T[] flows = Flows;
        T[] concentrations = Concentrations;
        for (int i = 0; i < flows.Length; i++)
        {
            concentrations[i] = flows[i] * reciprocal;
        }
    }

    /// <summary>Turns rates on their own bases into rates per volume of reactor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void ToReactorVolume(T[] rates)
    {
        T[] factors = PerVolume;
        for (int j = 0; j < factors.Length; j++)
        {
            rates[j] *= factors[j];
        }
    }

    /// <summary>Σ Fi cpi, for constant heat capacities.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T LinearCapacityRate()
    {
        T[] flows = Flows;
        T[] capacities = Capacities;
        T sum = default;
        for (int i = 0; i < flows.Length; i++)
        {
            sum += flows[i] * capacities[i];
        }

        return sum;
    }

    /// <summary>ΔH, for constant heat capacities.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T LinearHeat(int reaction, T temperature) => HeatsAtZero[reaction] + HeatSlopes[reaction] * temperature;

    /// <summary>-Σ rj ΔHj, with linear heats at a temperature, or else with <see cref="Heats"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T HeatReleased(bool isLinear, T temperature)
    {
        T[] rates = Rates;
        T released = default;
        for (int j = 0; j < rates.Length; j++)
        {
            released -= rates[j] * (isLinear ? LinearHeat(j, temperature) : Heats[j]);
        }

        return released;
    }
}
