namespace ReactorFramework.Abstractions;

/// <summary>
/// A stream's equilibrium temperature against its enthalpy at one pressure, under a package. It is tabulated once, for a
/// unit that reads it many times. The table is cut wherever a phase appears or vanishes, and is smooth in between. Phases are
/// looked for at nine temperatures, so one that both appears and vanishes between two of them is missed.
/// </summary>
public sealed class HeatingCurve
{
    private const int ScanSteps = 8;

    // As a share of a piece's heat: the error with which a point may be interpolated and not flashed.
    private const double Accuracy = 1e-6;

    // A relative change of pressure that only moves the dew and bubble points.
    private const double NearbyPressure = 0.03;

    private readonly FlashFeed feed;

    // The cold and the hot end of each piece.
    private readonly List<PhaseSplit> ends;
    private readonly CubicTable[] pieces;

    private HeatingCurve(IsothermalFlash flash, List<PhaseSplit> scan)
    {
        feed = scan[0].Feed;
        ends = [scan[0]];
        PhaseBoundary boundary = new(feed, flash);
        for (int i = 1; i < scan.Count; i++)
        {
            boundary.FindAll(scan[i - 1], scan[i], ends);
        }

        ends.Add(scan[^1]);
        pieces = new CubicTable[ends.Count / 2];
        for (int i = 0; i < pieces.Length; i++)
        {
            pieces[i] = Tabulate(flash, ends[2 * i], ends[2 * i + 1]);
        }

        Corners = [.. pieces.SelectMany(piece => new[] { piece.First, piece.Last }).Skip(1).SkipLast(1).Distinct()];
    }

    /// <summary>The enthalpy flows at its dew and bubble points, in rising order.</summary>
    public IReadOnlyList<double> Corners { get; }

    /// <summary>The curve of a stream from one temperature to a higher one.</summary>
    /// <exception cref="ArgumentException">The stream is empty or does not follow a package, or the range is empty.</exception>
    /// <exception cref="NoSolutionException">A flash fails.</exception>
    public static HeatingCurve Of(FluidStream stream, double pressure, double lowTemperature, double highTemperature)
    {
        if (!stream.FollowsPackage || stream.IsEmpty || !(lowTemperature < highTemperature))
        {
            throw new ArgumentException(
                "Give a stream that flows and follows a package, and two temperatures in rising order."
            );
        }

        FlashFeed feed = new(stream.Species, stream.Flows);
        return Scan(feed, pressure, Evenly(lowTemperature, highTemperature), PhaseSplit.Like(stream, feed));
    }

    /// <summary>The same stream's curve at another pressure, which is found sooner if that is near this one.</summary>
    /// <exception cref="NoSolutionException">A flash fails.</exception>
    public HeatingCurve At(double pressure)
    {
        double low = ends[0].Temperature;
        double high = ends[^1].Temperature;
        if (Math.Abs(pressure / ends[0].Pressure - 1) > NearbyPressure)
        {
            return Scan(feed, pressure, Evenly(low, high), ends[0]);
        }

        // One temperature in each piece shows the same changes.
        IEnumerable<double> inner = ends.Chunk(2)
            .Skip(1)
            .SkipLast(1)
            .Select(piece => piece.Average(end => end.Temperature));
        return Scan(feed, pressure, [low, .. inner, high], ends[0]);
    }

    /// <summary>The temperature at which the stream has this <see cref="FluidStream.EnthalpyFlow"/>. Beyond its range the curve is straight.</summary>
    public double Temperature(double enthalpyFlow)
    {
        int index = 0;
        while (index < pieces.Length - 1 && enthalpyFlow > pieces[index].Last)
        {
            index++;
        }

        // Between two pieces, a pure fluid boils.
        CubicTable piece = pieces[index];
        return piece.At(index > 0 ? Math.Max(enthalpyFlow, piece.First) : enthalpyFlow);
    }

    private static IEnumerable<double> Evenly(double low, double high) =>
        Enumerable.Range(0, ScanSteps + 1).Select(i => low + (high - low) * i / ScanSteps);

    private static HeatingCurve Scan(
        FlashFeed feed,
        double pressure,
        IEnumerable<double> temperatures,
        PhaseSplit? near
    )
    {
        IsothermalFlash flash = new(feed);
        List<PhaseSplit> scan = [];
        foreach (double temperature in temperatures)
        {
            near = flash.Solve(temperature, pressure, near);
            scan.Add(near);
        }

        return new(flash, scan);
    }

    // The points crowd towards the ends, where a condensing curve bends most. Every second one is flashed. Those between
    // are flashed too only if the polynomial through the first has not converged.
    private CubicTable Tabulate(IsothermalFlash flash, PhaseSplit first, PhaseSplit last)
    {
        double span = last.Temperature - first.Temperature;
        if (span < 1e-3)
        {
            return new([EnthalpyFlow(first), EnthalpyFlow(last)], [first.Temperature, last.Temperature]);
        }

        double[] temperatures = Array.ConvertAll(Chebyshev.Points, share => first.Temperature + span * share);
        PhaseSplit[] flashed = new PhaseSplit[Chebyshev.Degree + 1];
        flashed[0] = first;
        flashed[^1] = last;
        for (int k = 1; k < Chebyshev.Degree; k++)
        {
            flashed[k] = Next(flashed[k - 1], temperatures[2 * k]);
        }

        double[] known = Array.ConvertAll(flashed, EnthalpyFlow);
        bool isSmooth = Chebyshev.Error(known) < Accuracy * (known[^1] - known[0]);
        double[] enthalpies = new double[temperatures.Length];
        for (int k = 0; k < Chebyshev.Degree; k++)
        {
            enthalpies[2 * k] = known[k];
            enthalpies[2 * k + 1] = isSmooth
                ? Chebyshev.After(k, known)
                : EnthalpyFlow(Next(flashed[k], temperatures[2 * k + 1]));
        }

        enthalpies[^1] = known[^1];
        return new(enthalpies, temperatures);

        // A piece has the same phases throughout, so a point follows from the one before without a stability test.
        PhaseSplit Next(PhaseSplit before, double temperature) =>
            flash.Follow(before.Parts, temperature, first.Pressure) is { } followed
            && followed.Parts.Count == first.Parts.Count
                ? followed
                : flash.Solve(temperature, first.Pressure);
    }

    private double EnthalpyFlow(PhaseSplit state) => feed.MolarFlow * state.Enthalpy;
}
