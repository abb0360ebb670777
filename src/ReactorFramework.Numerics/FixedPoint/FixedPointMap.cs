namespace ReactorFramework.Numerics;

/// <summary>The equations x = g(x) as the methods here see them. The residual is F = g(x) - x.</summary>
internal abstract class FixedPointMap
{
    /// <summary>The evaluations made so far.</summary>
    public int Passes { get; private set; }

    /// <summary>The outcome of the last evaluation; null if it failed.</summary>
    public Iterate? Latest { get; private set; }

    /// <summary>Whether Newton's method may keep a poor Jacobian for longer. That saves passes, but may lead to another solution.</summary>
    public virtual bool AcceptsAnySolution => false;

    /// <summary>The positive size against which one variable's residual is judged.</summary>
    public abstract double Scale(int index, Iterate at);

    /// <summary>The allowed value nearest to <paramref name="proposed"/>, on a step from <paramref name="current"/>.</summary>
    public abstract double Limit(int index, double proposed, double current);

    /// <summary>The change in a variable that counts as a long step.</summary>
    public virtual double Magnitude(int index, Iterate at) => Math.Max(Math.Abs(at.X[index]), Scale(index, at));

    /// <summary>A held variable keeps its value, and its equation is left out.</summary>
    public virtual bool IsHeld(int index) => false;

    /// <summary>Whether a variable is not worth differentiating by, as a species that is not there.</summary>
    public virtual bool IsIdle(int index, Iterate at) => at.X[index] == 0 && at.G[index] == 0;

    /// <summary>Null where g has no finite value.</summary>
    public Iterate? Evaluate(double[] x)
    {
        Passes++;
        double[] g = new double[x.Length];
        return Latest = TryEvaluate(x, g) && Array.TrueForAll(g, double.IsFinite) ? new(x, g) : null;
    }

    /// <summary>Evaluates at a fraction of a step from a point, within the limits.</summary>
    public Iterate? Move(Iterate from, double[] step, double fraction = 1) =>
        Evaluate(Displace(from.X, step, fraction));

    public double[] Displace(double[] from, double[] step, double fraction)
    {
        double[] x = [.. from];
        for (int i = 0; i < x.Length; i++)
        {
            if (step[i] != 0 && !IsHeld(i))
            {
                x[i] = Limit(i, x[i] + fraction * step[i], x[i]);
            }
        }

        return x;
    }

    public double[] Residual(Iterate at)
    {
        double[] residual = new double[at.X.Length];
        for (int i = 0; i < residual.Length; i++)
        {
            residual[i] = IsHeld(i) ? 0 : at.G[i] - at.X[i];
        }

        return residual;
    }

    /// <summary>The largest residual, each over its scale.</summary>
    public double Mismatch(Iterate at)
    {
        double largest = 0;
        for (int i = 0; i < at.X.Length; i++)
        {
            if (!IsHeld(i))
            {
                largest = Math.Max(largest, Math.Abs(at.G[i] - at.X[i]) / Scale(i, at));
            }
        }

        return largest;
    }

    /// <summary>The length of a step: its largest part, each over its variable's magnitude at a point.</summary>
    public double Length(double[] step, Iterate at)
    {
        double largest = 0;
        for (int i = 0; i < step.Length; i++)
        {
            largest = Math.Max(largest, Math.Abs(step[i]) / Magnitude(i, at));
        }

        return largest;
    }

    public static double[] Difference(double[] to, double[] from)
    {
        double[] difference = new double[to.Length];
        for (int i = 0; i < difference.Length; i++)
        {
            difference[i] = to[i] - from[i];
        }

        return difference;
    }

    protected abstract bool TryEvaluate(double[] x, double[] g);
}
