using ReactorFramework.Numerics;

namespace ReactorFramework.Equipment.Heat;

/// <summary>
/// The temperatures through an exchanger at a trial duty. It is cut into slices of equal heat, and again at each dew or bubble
/// point. Each slice has its own log-mean difference, which is exact for constant heat capacities and sees a pinch inside.
/// </summary>
/// <param name="warm">The stream that gives heat.</param>
/// <param name="cool">The stream that takes it.</param>
/// <param name="countercurrent">Whether they enter at opposite ends.</param>
internal sealed class ExchangerProfile(ExchangerSide warm, ExchangerSide cool, bool countercurrent)
{
    // A condensing mixture's temperature is far from straight.
    private readonly int slices = warm.Inlet.FollowsPackage || cool.Inlet.FollowsPackage ? 96 : 24;
    private readonly double[] warmCorners = [.. warm.Corners];
    private readonly double[] coolCorners = [.. cool.Corners];

    // What the temperatures were last filled for, and their least difference.
    private (double Duty, int Slices) filled;
    private double least;

    /// <summary>The share of the duty that has passed at each cut, from the warm stream's inlet to its outlet.</summary>
    public List<double> Shares { get; } = [];

    public List<double> Warm { get; } = [];
    public List<double> Cool { get; } = [];

    /// <summary>The heat that would bring one stream to the other's inlet temperature.</summary>
    public double MostHeat => Math.Max(0, Math.Min(-warm.MostGain, cool.MostGain));

    /// <summary>Fills the temperatures, and returns the least difference between the streams.</summary>
    public double Approach(double duty) => Fill(duty, slices);

    /// <summary>The duty over the UA that it takes; zero where the temperatures meet.</summary>
    public double MeanDifference(double duty)
    {
        if (Approach(duty) <= 0)
        {
            return 0;
        }

        double resistance = 0;
        for (int i = 1; i < Shares.Count; i++)
        {
            resistance += (Shares[i] - Shares[i - 1]) / Means.Logarithmic(Warm[i - 1] - Cool[i - 1], Warm[i] - Cool[i]);
        }

        return 1 / resistance;
    }

    /// <summary>The duty that passes through this UA.</summary>
    public double DutyThrough(double conductance) =>
        DutyWhere(heat => conductance * MeanDifference(heat) - heat, MostHeat);

    /// <summary>The duty that leaves this least difference between the streams.</summary>
    public double DutyAt(double approach)
    {
        // The pinch is mostly at an end, or at a dew or bubble point. The slices then only confirm it.
        double most = DutyWhere(heat => Fill(heat, 1) - approach, MostHeat);
        double withoutSlices = Fill(most, 1);
        return Approach(most) >= withoutSlices ? most : DutyWhere(heat => Approach(heat) - approach, most);
    }

    // The duty at which a falling function of it comes to zero; none if it starts below that.
    private static double DutyWhere(Func<double, double> surplus, double most)
    {
        if (RootSearch.TryFind(surplus, 0, most, out double duty))
        {
            return duty;
        }

        return surplus(0) > 0 ? most : 0;
    }

    private double Fill(double duty, int sliceCount)
    {
        if (filled == (duty, sliceCount))
        {
            return least;
        }

        Cut(duty, sliceCount);
        Warm.Clear();
        Cool.Clear();
        least = double.PositiveInfinity;
        foreach (double share in Shares)
        {
            Warm.Add(warm.Temperature(-duty, share));
            Cool.Add(cool.Temperature(duty, countercurrent ? 1 - share : share));
            least = Math.Min(least, Warm[^1] - Cool[^1]);
        }

        filled = (duty, sliceCount);
        return least;
    }

    private void Cut(double duty, int sliceCount)
    {
        Shares.Clear();
        for (int i = 0; i <= sliceCount; i++)
        {
            Shares.Add((double)i / sliceCount);
        }

        foreach (double gain in warmCorners)
        {
            CutAt(-gain / duty);
        }

        foreach (double gain in coolCorners)
        {
            CutAt(countercurrent ? 1 - gain / duty : gain / duty);
        }
    }

    private void CutAt(double share)
    {
        if (share is > 0 and < 1 && Shares.BinarySearch(share) is < 0 and var place)
        {
            Shares.Insert(~place, share);
        }
    }
}
