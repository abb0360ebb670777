using System.Globalization;

namespace ReactorFramework.Tests.Quantities;

public class DigitsTests
{
    // The expected text is the library's own.
    [Fact]
    public void Ordinary_numbers_have_the_four_digits_of_the_general_format() =>
        Gen.Select(Gen.Int[-100_000, 100_000], Gen.Int[2, 8], Gen.Int[0, 2].Select(i => ((double[])[0, 1e-13, 0.3])[i]))
            .Select(drawn => (drawn.Item1 + drawn.Item3) / Math.Pow(10, drawn.Item2))
            .Where(number => Math.Abs(number) is (>= 1e-4 and <= 99.99) or (>= 100 and < 1000))
            .ForAll(20_000, number =>
                Assert.Equal(number.ToString("G4", CultureInfo.InvariantCulture), Measure.Digits(number))
            );

    [Theory]
    [InlineData(999.96, "1000")]
    [InlineData(-0.00099996, "-0.001")]
    [InlineData(1e-4, "0.0001")]
    [InlineData(2738.5, "2739")]
    [InlineData(-9999999.4, "-9999999")]
    [InlineData(double.NaN, "NaN")]
    public void Rounding_carries(double number, string expected) => Assert.Equal(expected, Measure.Digits(number));
}
