using ReactorFramework.PackedBed.Beds;
using ReactorFramework.PackedBed.Reporting;

namespace ReactorFramework.PackedBed.Tubular;

/// <summary>Tubes with no radial gradients: one march, unless there are conditions at the outlet too.</summary>
/// <param name="bed">The bed.</param>
/// <param name="dispersion">The axial dispersion, if any.</param>
/// <param name="keepPath">Whether the points between the extremes will be read.</param>
internal sealed class FlatTube(FixedBed bed, Model<BedTransport>? dispersion, bool keepPath) : ITubeModel
{
    private static readonly double[] Whole = [1];

    private readonly BoundaryValueBed? twoEnded =
        dispersion is not null || bed.Flow.Wall.CoolantResponse > 0 ? new(bed, dispersion) : null;

    public bool IsOneMarch => twoEnded is null;
    public IReadOnlyList<double> Shares => Whole;
    public HotSpot HotSpot => new(bed.Profile.MaxTemperature, bed.Profile.Hottest.Position);

    public double Solve(double? length)
    {
        if (twoEnded is not null)
        {
            return twoEnded.Solve(length);
        }

        bed.March(length ?? InfeasibilityDiagnosis.LongestBed, keepPath, stopAtTarget: length is null);
        return EndMarch(length);
    }

    /// <summary>Begins the one march of <see cref="Solve"/>, to be stepped from outside.</summary>
    public void BeginMarch(double? length) =>
        bed.Marching.Begin(length ?? InfeasibilityDiagnosis.LongestBed, keepPath, stopAtTarget: length is null);

    /// <summary>The length of the bed, once its march has ended.</summary>
    public double EndMarch(double? length) =>
        length is null && bed.Profile.EndReason != EndReason.Target
            ? throw InfeasibilityDiagnosis.ExplainMissedTarget(bed)
            : InfeasibilityDiagnosis.RequireOutlet(bed).End.Position;

    public bool Locate(double position, int radialPoint)
    {
        if (dispersion is not null)
        {
            return twoEnded!.LocateDispersed(position);
        }

        Span<double> state = stackalloc double[bed.Flow.Size];
        bed.Profile.Path.StateAt(position, state);
        return bed.Flow.Locate(position, state);
    }

    public void Review() => twoEnded?.Review();

    public void CheckRunaway(double activation) =>
        RunawayCheck.Check(bed, activation, HotSpot.Temperature, twoEnded is null ? HotSpot.Temperature : null, Peak);

    private double Peak() => bed.Marching.FindPeak();
}
