namespace ReactorFramework.Modeling;

/// <summary>Whether a converged <see cref="CollocationProfile"/> can be trusted.</summary>
internal sealed class CollocationChecks(PelletEquations equations)
{
    /// <summary>The error of the profile of a rate. That of its mean is about the square.</summary>
    private const double Resolution = 1e-3;

    private readonly double[] centre = new double[equations.Size];
    private readonly double[] noise = new double[equations.Reactions];

    /// <summary>Two tests: the series of each rate has died away, and it carries on to the rate that the surface really has.</summary>
    public bool IsResolved(CollocationProfile profile)
    {
        CollocationGrid grid = profile.Grid;
        Array.Fill(noise, 1e-200);
        foreach (int d in profile.Reads)
        {
            (int j, int a) = equations.Dependences[d];
            noise[j] += 1e-9 * Math.Abs(profile.Slope(d)[^1] * profile.Field(a)[^1]);
        }

        double[] atSurface = equations.Rates(profile.Surface);
        for (int j = 0; j < atSurface.Length; j++)
        {
            double gross = 0;
            double largest = 0;
            double lastTerm = 0;
            double carried = 0;
            ReadOnlySpan<double> rates = profile.Rate(j);
            for (int k = 0; k < rates.Length; k++)
            {
                gross += grid.Weights[k] * Math.Abs(rates[k]);
                largest = double.MaxNative(largest, Math.Abs(rates[k]));
                lastTerm += grid.LastTerm[k] * rates[k];
                carried += grid.ToSurface[k] * rates[k];
            }

            bool hasDiedAway = Math.Abs(lastTerm) <= Resolution * gross + noise[j];
            if (!hasDiedAway || !(Math.Abs(carried - atSurface[j]) <= Resolution * largest + noise[j]))
            {
                return false;
            }
        }

        return !HidesDeadCore(profile);
    }

    /// <summary>Somewhere the reactions run at over twice their rate in the bulk fluid.</summary>
    public bool MayBeIgnited(CollocationProfile profile)
    {
        if (!profile.IsSelfAccelerating)
        {
            return false;
        }

        double limit = 2 * equations.GrossRate(equations.Outside);
        foreach (int d in profile.Reads)
        {
            limit += 1e-9 * Math.Abs(profile.Slope(d)[0] * profile.Field(equations.Dependences[d].Field)[0]);
        }

        for (int k = 0; k < profile.Grid.Count; k++)
        {
            double gross = 0;
            for (int j = 0; j < equations.Reactions; j++)
            {
                gross += Math.Abs(profile.Rate(j)[k]);
            }

            if (gross > limit)
            {
                return true;
            }
        }

        return false;
    }

    // A rate of low order keeps its value up to the edge of a dead core, which may lie within the innermost point.
    private bool HidesDeadCore(CollocationProfile profile)
    {
        bool runsOut = false;
        double[] toCentre = profile.Grid.ToCentre;
        for (int a = 0; a < centre.Length; a++)
        {
            ReadOnlySpan<double> field = profile.Field(a);
            double sum = 0;
            for (int k = 0; k < field.Length; k++)
            {
                sum += toCentre[k] * field[k];
            }

            centre[a] = sum;
            runsOut |= sum < 0 && field[0] > 0;
        }

        double[] atCentre = runsOut ? equations.Rates(centre) : [];
        for (int j = 0; j < atCentre.Length; j++)
        {
            double inner = profile.Rate(j)[0];
            double outer = profile.Rate(j)[^1];
            if (Math.Abs(atCentre[j] - inner) > 0.05 * Math.Max(Math.Abs(outer), Math.Abs(profile.Mean[j])) + noise[j])
            {
                return true;
            }
        }

        return false;
    }
}
