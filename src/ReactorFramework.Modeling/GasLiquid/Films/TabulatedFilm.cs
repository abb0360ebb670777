namespace ReactorFramework.Modeling.GasLiquid;

/// <summary>
/// A solved film with one solute, at one moment of a mixed batch. Every level then has the same liquid, and the film depends
/// on the saturation alone. So it is solved at a few fixed saturations, as they are needed, and read between them by Hermite's
/// cubic.
/// </summary>
internal sealed class TabulatedFilm : InterfaceTransfer
{
    // From one saturation to the next. The cubic is then good to about 1e-4, wherever the flux bends.
    private const double Ratio = 1.5;

    private readonly SolvedFilm film;
    private readonly double leastSaturation;
    private readonly Dictionary<int, Node?> nodes = [];

    public TabulatedFilm(ContactingProblem contact, SolvedFilm film)
        : base(contact, film.FilmRates.Length)
    {
        this.film = film;
        FilmVolume = film.FilmVolume;
        leastSaturation = 1e3 * contact.Kinetics.Floor;
    }

    public override bool TrySolve(double[] saturation, double[] bulk, double temperature)
    {
        double level = saturation[0];
        int below = level > leastSaturation ? 1 + (int)Math.Log(level / leastSaturation, Ratio) : 0;
        if (
            !double.IsFinite(level)
            || At(below + 1, bulk, temperature) is not { } high
            || At(below, bulk, temperature) is not { } low
        )
        {
            return false;
        }

        (Fluxes[0], FluxSlopes[0][0]) = Interpolate(low, high, 0, level);
        for (int r = 0; r < FilmRates.Length; r++)
        {
            (FilmRates[r], FilmRateSlopes[r][0]) = Interpolate(low, high, 1 + r, level);
        }

        // Ci = C* - (henry R T / kG) N / a.
        Solute solute = Contact.Solutes[0];
        AtInterface[0] = level - solute.GasResistance(temperature) * Fluxes[0] * solute.Kl / solute.Kla;
        return true;
    }

    private static (double Value, double Slope) Interpolate(Node low, Node high, int term, double saturation)
    {
        double width = high.Saturation - low.Saturation;
        double distance = saturation - low.Saturation;
        double chord = (high.Values[term] - low.Values[term]) / width;
        if (low.Saturation == 0)
        {
            // At a low order of reaction the slope there is all but infinite.
            return (low.Values[term] + distance * chord, chord);
        }

        double slope = low.Slopes[term];
        double square = (3 * chord - 2 * slope - high.Slopes[term]) / width;
        double cube = (slope + high.Slopes[term] - 2 * chord) / (width * width);
        return (
            low.Values[term] + distance * (slope + distance * (square + distance * cube)),
            slope + distance * (2 * square + 3 * distance * cube)
        );
    }

    // Null where the film has no solution.
    private Node? At(int index, double[] bulk, double temperature)
    {
        if (nodes.TryGetValue(index, out Node? known))
        {
            return known;
        }

        double saturation = index == 0 ? 0 : leastSaturation * Math.Pow(Ratio, index - 1);
        return nodes[index] = film.TrySolve([saturation], bulk, temperature)
            ? new(
                saturation,
                [film.Fluxes[0], .. film.FilmRates],
                [film.FluxSlopes[0][0], .. film.FilmRateSlopes.Select(slopes => slopes[0])]
            )
            : null;
    }

    /// <summary>The flux and then each reaction's rate in the film, with their slopes by the saturation.</summary>
    private sealed record Node(double Saturation, double[] Values, double[] Slopes);
}
