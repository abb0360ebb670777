using System.Runtime.Intrinsics;
using ReactorFramework.Expressions;
using ReactorFramework.Properties;

namespace ReactorFramework.Tests.InLanes;

/// <summary>The quick forms of the exponential and of the species' curves, against the plain ones.</summary>
public class FunctionTests
{
    [Fact]
    public void The_exponential_is_that_of_the_library_to_two_places_and_the_same_in_lanes() =>
        Gen.OneOf(Gen.Double[-1, 1], Gen.Double[-60, 60], Gen.Double[-720, 709])
            .Array[8]
            .ForAll(2000, arguments =>
            {
                Vector512<double> together = Exponential.Of(Vector512.Create(arguments));
                for (int lane = 0; lane < arguments.Length; lane++)
                {
                    double expected = Math.Exp(arguments[lane]);
                    Near.Equal(
                        expected,
                        Exponential.Of(arguments[lane]),
                        0,
                        2 * (Math.BitIncrement(expected) - expected)
                    );
                    Assert.Equal(Exponential.Of(arguments[lane]), together[lane]);
                }
            });

    [Theory]
    [InlineData(0, 1)]
    [InlineData(double.NaN, double.NaN)]
    [InlineData(double.NegativeInfinity, 0)]
    [InlineData(710, double.PositiveInfinity)]
    public void The_exponential_has_its_limits(double argument, double expected)
    {
        Assert.Equal(expected, Exponential.Of(argument));
        Assert.Equal(expected, Exponential.Of(Vector512.Create(argument))[3]);
    }

    // Wilke's rule is written out here as Poling, Prausnitz and O'Connell give it, on the species' own curves.
    [Fact]
    public void Mixing_rules_keep_to_the_curves_of_the_species_at_any_temperature()
    {
        Species[] all = [.. BuiltInSpecies.All.Where(each => each is { Viscosity: not null, HeatCapacity: not null })];
        Gen.Select(Gen.Shuffle(all, 1, 19), Gen.Double[10, 2500], Gen.Double[-0.2, 1].Array[19])
            .ForAll(300, drawn =>
            {
                (Species[] species, double t, double[] shares) = drawn;
                double[] y = [1, .. shares[1..species.Length].Select(share => Math.Max(0, share))];
                int[] indices = [.. Enumerable.Range(0, y.Length)];
                double[] mu = Array.ConvertAll(species, each => each.Viscosity!.At(t));
                double[] m = Array.ConvertAll(species, each => each.MolarMass!.Value);
                double Phi(int i, int j) =>
                    Math.Pow(1 + Math.Sqrt(mu[i] / mu[j]) * Math.Pow(m[j] / m[i], 0.25), 2)
                    / Math.Sqrt(8 * (1 + m[i] / m[j]));

                SpeciesSet set = new(species);
                double viscosity = indices.Sum(i => y[i] * mu[i] / indices.Sum(j => y[j] * Phi(i, j)));
                Near.Equal(viscosity, GasMixture.Viscosity(set, y, t), 1e-10);
                Near.Equal(
                    indices.Sum(i => y[i] * species[i].HeatCapacity!.At(t)),
                    GasMixture.HeatCapacity(set, y, t),
                    1e-10
                );
            });
    }

    [Fact]
    public void A_curve_with_a_step_or_a_refusal_nearby_is_still_exact()
    {
        CurveTable table = new([t => t < 500 ? 1 : 2, t => t < 700 ? t : throw new InvalidOperationException()]);
        double[] values = new double[table.Padded];
        foreach (double t in (double[])[499.999, 500, 699.9])
        {
            table.Evaluate(t, [], values);
            Assert.Equal([t < 500 ? 1 : 2, t], values[..2]);
        }
    }
}
