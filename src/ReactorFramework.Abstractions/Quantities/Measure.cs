using System.Globalization;

namespace ReactorFramework.Abstractions;

/// <summary>A kind of quantity: its dimension, and the units in which an engineer would read it.</summary>
public sealed partial class Measure
{
    private readonly string[] siUnits,
        usUnits;

    /// <param name="name">What messages call it, such as "heat-transfer coefficient".</param>
    /// <param name="unit">The coherent SI unit, in which values are held.</param>
    /// <param name="display">Units to show, smallest first, separated by spaces. Default: <paramref name="unit"/>.</param>
    /// <param name="usDisplay">The same for US customary units. Default: <paramref name="display"/>.</param>
    public Measure(string name, string unit, string? display = null, string? usDisplay = null)
    {
        UnitOfMeasure parsed = UnitOfMeasure.Parse(unit);
        if (Math.Abs(parsed.Scale - 1) > 1e-12 || parsed.Offset != 0)
        {
            throw new ArgumentException(
                $"'{unit}' is not a coherent SI unit; values are held in {parsed.Dimension}.",
                nameof(unit)
            );
        }

        Name = name;
        Unit = unit;
        Dimension = parsed.Dimension;
        siUnits = (display ?? unit).Split(' ');
        usUnits = usDisplay?.Split(' ') ?? siUnits;
    }

    public string Name { get; }

    /// <summary>The SI unit of every value of this measure; <c>1</c> for a pure number.</summary>
    public string Unit { get; }

    public Dimension Dimension { get; }

    /// <summary>A difference takes no offset from a gauge unit or a temperature scale.</summary>
    public bool IsDifference { get; init; }

    /// <summary>A usual magnitude, from which the host makes first guesses in a loop.</summary>
    public double Typical { get; init; } = 1;

    /// <summary>The standard measure with this SI unit's dimension, or a plain one shown in that unit.</summary>
    public static Measure Of(string unit)
    {
        Measure plain = new($"quantity in {unit}", unit);
        return Find(plain.Dimension) ?? plain;
    }

    /// <summary>The standard measure with this dimension, or a plain one shown in base units.</summary>
    public static Measure Of(Dimension dimension) =>
        Find(dimension) ?? new($"quantity in {dimension}", dimension.ToString());

    /// <summary>The display unit that suits a value of this size.</summary>
    public string DisplayUnit(double value, UnitSystem system = UnitSystem.Si)
    {
        string[] units = system switch
        {
            UnitSystem.Us => usUnits,
            UnitSystem.SiCelsius when this == Temperature => ["degC"],
            _ => siUnits,
        };
        if (value == 0 && Array.IndexOf(units, Unit) >= 0)
        {
            return Unit;
        }

        int best = units.Length - 1;
        while (best > 0 && Math.Abs(value) < 0.99995 * UnitOfMeasure.Parse(units[best]).Scale)
        {
            best--;
        }

        return units[best];
    }

    /// <summary>An SI value as a number of the given unit.</summary>
    public double In(string unit, double value) => UnitOfMeasure.Parse(unit).FromSi(value, IsDifference);

    /// <summary>An SI value for people to read, such as <c>13.68 kPa</c>, whatever the machine's culture.</summary>
    public string Format(double value, UnitSystem system = UnitSystem.Si)
    {
        string unit = DisplayUnit(value, system);
        string number = Digits(In(unit, value));
        return unit == "1" ? number : $"{number} {unit}";
    }

    /// <summary>A number to four significant digits, with an exponent only when it is very large or small.</summary>
    public static string Digits(double number) =>
        Math.Abs(number) switch
        {
            0 => "0",
            >= 1e7 or < 1e-4 => number.ToString("0.###e0", CultureInfo.InvariantCulture),
            >= 1000 => ((long)Math.Round(number, MidpointRounding.AwayFromZero)).ToString(CultureInfo.InvariantCulture),

            // A conversion of 99.9993 % must not read as complete.
            > 99.99 and < 100 => number.ToString("0.######", CultureInfo.InvariantCulture),
            < 1000 => FourDigits.Of(number),
            _ => number.ToString(CultureInfo.InvariantCulture),
        };

    public override string ToString() => Name;
}
