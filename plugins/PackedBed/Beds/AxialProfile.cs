using System.Runtime.CompilerServices;

namespace ReactorFramework.PackedBed.Beds;

/// <summary>Why a bed's profile ends where it does.</summary>
internal enum EndReason
{
    Outlet,
    Target,
    PressureExhausted,

    /// <summary>A trial temperature for a countercurrent coolant has led it far out of bounds.</summary>
    CoolantOutOfBounds,
    Stalled,
}

/// <summary>A <see cref="PlugFlow"/> state, and how far along the flow it is.</summary>
internal sealed class ProfilePoint(int size)
{
    public double Position { get; private set; }
    public double[] State { get; } = new double[size];

    public ProfilePoint Set(double position, ReadOnlySpan<double> state)
    {
        Position = position;
        double[] own = State;
        for (int i = 0; i < own.Length; i++)
        {
            own[i] = state[i];
        }

        return this;
    }
}

/// <summary>What a solution did along the bed: its ends, its extremes and, when asked for, its whole path.</summary>
internal sealed class AxialProfile(PlugFlow flow)
{
    private readonly int temperature = flow.TemperatureIndex;
    private double fastest;

    public EndReason EndReason { get; set; }
    public ProfilePoint Inlet { get; } = new(flow.Size);
    public ProfilePoint End { get; } = new(flow.Size);
    public ProfilePoint Hottest { get; } = new(flow.Size);
    public ProfilePoint Coldest { get; } = new(flow.Size);

    /// <summary>Where the reactions are fastest.</summary>
    public ProfilePoint FastestReaction { get; } = new(flow.Size);

    public List<ProfilePoint> Path { get; } = [];

    public double MaxTemperature => Hottest.State[temperature];

    /// <summary>The furthest point at which the temperature is known to rise, or the inlet. Every hot spot is near or before it.</summary>
    public double LastRise { get; private set; }

    public void Begin(double x, ReadOnlySpan<double> y, ReadOnlySpan<double> slope)
    {
        EndReason = EndReason.Outlet;
        fastest = -1;
        LastRise = x;
        Path.Clear();
        Inlet.Set(x, y);
        Hottest.Set(x, y);
        Coldest.Set(x, y);
        FastestReaction.Set(x, y);
        Visit(x, y, slope);
    }

    /// <summary>Takes in a point, with its slope if that is known.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Visit(double x, ReadOnlySpan<double> y, ReadOnlySpan<double> slope)
    {
        // On a plateau the place to report is where it begins, whatever rounding does further on.
        if (y[temperature] > Hottest.State[temperature] * (1 + 1e-10))
        {
            Hottest.Set(x, y);
        }
        else if (y[temperature] < Coldest.State[temperature])
        {
            Coldest.Set(x, y);
        }

        double speed = 0;
        if (!slope.IsEmpty)
        {
            LastRise = slope[temperature] > 0 ? x : LastRise;
            foreach (double change in slope[..temperature])
            {
                speed += Math.Abs(change);
            }
        }

        if (speed > fastest)
        {
            fastest = speed;
            FastestReaction.Set(x, y);
        }
    }

    public void Extend(double x, ReadOnlySpan<double> y)
    {
        if (Path.Count == 0 || x > Path[^1].Position)
        {
            Path.Add(new ProfilePoint(flow.Size).Set(x, y));
        }
    }

    /// <summary>Becomes a path that was found some other way than by one march.</summary>
    public void Follow(List<ProfilePoint> path, EndReason endReason)
    {
        double[] slope = new double[flow.Size];
        Begin(path[0].Position, path[0].State, slope);
        for (int k = 1; k < path.Count; k++)
        {
            for (int i = 0; i < slope.Length; i++)
            {
                slope[i] = (path[k].State[i] - path[k - 1].State[i]) / (path[k].Position - path[k - 1].Position);
            }

            Visit(path[k - 1].Position, path[k - 1].State, slope);
        }

        Visit(path[^1].Position, path[^1].State, []);
        HotSpot peak = path.Peak(station => station.State[temperature]);
        double[] hottest = new double[flow.Size];
        path.StateAt(peak.Position, hottest);
        hottest[temperature] = peak.Temperature;
        Visit(peak.Position, hottest, []);
        Path.AddRange(path);
        End.Set(path[^1].Position, path[^1].State);
        EndReason = endReason;
    }

    /// <summary>At most about so many points of the path, evenly by count, so that they stay dense where it changes fast.</summary>
    public List<ProfilePoint> Sample(int count)
    {
        int stride = Math.Max(1, (Path.Count + count - 1) / count);
        int last = Path.Count - 1;
        return [.. Path.Where((station, i) => i % stride == 0 || i == last || station.Position == Hottest.Position)];
    }
}
