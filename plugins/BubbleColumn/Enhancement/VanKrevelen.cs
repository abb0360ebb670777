namespace ReactorFramework.BubbleColumn.Enhancement;

internal sealed class VanKrevelen : IEnhancementModel
{
    public CorrelationInfo Info { get; } =
        new(
            "van-krevelen",
            "van Krevelen and Hoftijzer (1948)",
            "E = m / tanh(m), with m = Ha sqrt((Ei - E) / (Ei - 1))"
        )
        {
            Remarks =
                "For an irreversible reaction. It is within about 2 % of the film equations, and exact for first order.",
            Examples =
            [
                new(
                    new ReactingFilm { Hatta = 10, InstantaneousEnhancement = 10 },
                    6.360,
                    "The equation, solved separately"
                ),
                new(
                    new ReactingFilm { Hatta = 2, InstantaneousEnhancement = 1e12 },
                    2.074629,
                    "Ha / tanh(Ha) for a first-order reaction",
                    1e-6
                ),
            ],
        };

    public double Evaluate(in ReactingFilm x)
    {
        double spare = x.InstantaneousEnhancement - 1;
        double squared = x.Hatta * x.Hatta;
        if (spare <= 0 || squared == 0)
        {
            return 1;
        }

        // In s = m² the equation is s / Ha² + (E(s) - 1) / (Ei - 1) = 1. That rises and is concave, so Newton's method climbs to its one root.
        // It starts from the root with m in place of E - 1, which is less.
        double least = 2 / (1 / spare + Math.Sqrt(1 / (spare * spare) + 4 / squared));
        double s = least * least;
        for (double step = double.PositiveInfinity; step > 1e-9 * s; s += step)
        {
            (double gain, double slope) = Gain(s);
            step = (1 - s / squared - gain / spare) / (1 / squared + slope / spare);
        }

        return 1 + Gain(s).Value;
    }

    // m / tanh(m) - 1 and its slope in m², by their series where the difference would lose its digits.
    private static (double Value, double Slope) Gain(double s)
    {
        if (s < 1e-3)
        {
            return (s * (1.0 / 3 - s * (1.0 / 45 - s * 2 / 945)), 1.0 / 3 - s * 2 / 45);
        }

        double m = Math.Sqrt(s);
        double coth = m > 20 ? 1 : 1 / Math.Tanh(m);
        return (m * coth - 1, (coth / m + (1 - coth * coth)) / 2);
    }
}
