namespace ReactorFramework.Thermodynamics.Cubic;

/// <summary>
/// A cubic equation of state in the free volume y = Z - B: (y - 1) (y + e1) (y + e2) + A y = 0, with e = (1 + δ) B. Every root
/// with a meaning lies between 0 and 1, so none has Z below B. Newton's method reaches the least from 0 and the greatest from 1
/// without overshooting, and keeps the digits of a liquid's root, which the closed form loses at low pressure.
/// </summary>
internal readonly struct CubicRoots
{
    private readonly double square;
    private readonly double linear;
    private readonly double constant;

    public CubicRoots(double attraction, double e1, double e2)
    {
        square = e1 + e2 - 1;
        linear = e1 * e2 - e1 - e2 + attraction;
        constant = -e1 * e2;
        double discriminant = square * square - 3 * linear;
        if (discriminant <= 0)
        {
            double inflection = -square / 3;
            HasDense = inflection > 0 && Value(inflection) > 0;
            HasDilute = !HasDense;
            return;
        }

        // Three times the position of the cubic's local minimum.
        double far = Math.Sqrt(discriminant) - square;
        double maximum = linear / far;
        HasDense = square < 0 && maximum > 0 && Value(maximum) >= 0;
        HasDilute = !HasDense || Value(far / 3) <= 0;
    }

    /// <summary>There is a root on the branch that rises from y = 0.</summary>
    public bool HasDense { get; }

    /// <summary>There is a root on the branch that rises to y = 1.</summary>
    public bool HasDilute { get; }

    public double Dense => Newton(0);
    public double Dilute => Newton(1);

    private double Value(double y) => constant + y * (linear + y * (square + y));

    private double Newton(double y)
    {
        // Only at a critical point, where the root is triple, does it take more than a few steps.
        for (int pass = 0; pass < 100; pass++)
        {
            double slope = linear + y * (2 * square + 3 * y);
            double step = slope > 0 ? Value(y) / slope : 0;
            y -= step;

            // The next step would be step² f'' / (2 f'), which near an inflection has a cubic part.
            double bend = Math.Abs(square + 3 * y) + 2 * Math.Abs(step);
            if (!(step * step * bend > 1e-16 * y * slope) || step == 0)
            {
                break;
            }
        }

        return y;
    }
}
