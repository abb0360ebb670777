using System.Collections;

namespace ReactorFramework.Abstractions;

/// <summary>The species of one flowsheet. Every array of flows, fractions or concentrations is in this order.</summary>
public sealed class SpeciesSet : IReadOnlyList<Species>
{
    private readonly Species[] items;

    /// <summary>Species that mix as ideal gases.</summary>
    public SpeciesSet(IEnumerable<Species> species)
        : this(species, IdealGas.Instance) { }

    /// <param name="species">The species.</param>
    /// <param name="package">A package that was made for these species, in this order.</param>
    public SpeciesSet(IEnumerable<Species> species, IPropertyPackage package)
    {
        items = [.. species];
        Package = package;
        IsIdeal = package is IdealGas;
    }

    /// <summary>Where the density, enthalpy and fugacities of their mixtures come from.</summary>
    public IPropertyPackage Package { get; }

    internal bool IsIdeal { get; }

    public int Count => items.Length;

    internal WilkeRule Wilke => field ??= new(this);

    internal CurveTable HeatCapacities =>
        field ??= new(
            Array.ConvertAll(items, item => item.HeatCapacity is { } curve ? curve.At : (Func<double, double>?)null)
        );

    /// <summary>By species, if every heat capacity is constant; otherwise empty.</summary>
    internal double[] ConstantHeatCapacities =>
        field ??= Array.TrueForAll(items, item => item.HeatCapacity is { IsConstant: true })
            ? Array.ConvertAll(items, item => item.HeatCapacity!.At(Physics.ReferenceTemperature))
            : [];

    internal int[] WithoutHeatCapacity =>
        field ??= [.. Enumerable.Range(0, Count).Where(i => items[i].HeatCapacity is null)];

    internal double[] FullerPairs => field ??= GasMixture.TabulateFullerPairs(this);

    public Species this[int index] => items[index];

    /// <summary>The index of the species with this name or alias, or -1.</summary>
    public int IndexOf(string name)
    {
        int index = Array.FindIndex(items, item => item.Name == name);
        return index >= 0 ? index : Array.FindIndex(items, item => item.Aliases.Contains(name));
    }

    public IEnumerator<Species> GetEnumerator() => ((IEnumerable<Species>)items).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
