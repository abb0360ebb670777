using System.Numerics;
using System.Runtime.CompilerServices;
using static ReactorFramework.Numerics.LaneMath;

namespace ReactorFramework.Numerics;

/// <summary>The explicit Runge-Kutta pair of orders 5 and 4 of Dormand and Prince (1980), with Shampine's interpolant of order 4.</summary>
internal sealed class DormandPrince<T>(OdeStep<T> step) : IInterpolant
    where T : struct,
        IAdditionOperators<T, T, T>,
        ISubtractionOperators<T, T, T>,
        IMultiplyOperators<T, T, T>,
        IDivisionOperators<T, T, T>
{
    private readonly T[] k2 = step.New();
    private readonly T[] k3 = step.New();
    private readonly T[] k4 = step.New();
    private readonly T[] k5 = step.New();
    private readonly T[] k6 = step.New();
    private readonly T[] trial = step.New();

    /// <summary>The mean square of the last attempt's error over the tolerance; a step is good when it is at most 1.</summary>
    public T Error { get; private set; }

    /// <summary>The square of the step times the largest eigenvalue, from the two stages at its far end; NaN if they coincide.</summary>
    public T Stiffness { get; private set; }

    /// <summary>Fills the far end of the step. In each sum the newest slope comes last, so that the rest need not wait for it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Attempt(ISlopes<T> system)
    {
        ToSecond();
        system.Slope(Node(1 / 5.0), trial, k2);
        ToThird();
        system.Slope(Node(3 / 10.0), trial, k3);
        ToFourth();
        system.Slope(Node(4 / 5.0), trial, k4);
        ToFifth();
        system.Slope(Node(8 / 9.0), trial, k5);
        ToSixth();
        system.Slope(Node(1), trial, k6);
        ToEnd();
        system.Slope(Node(1), step.NextY, step.NextSlope);
        Assess();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double At(int lane, int component, double s)
    {
        T length = step.H;
        double h = InLane(ref length, lane);
        double start = Of(step.Y);
        double rise = Of(step.NextY) - start;
        double bow = h * Of(step.Slope) - rise;
        double skew = rise - h * Of(step.NextSlope) - bow;
        double quartic =
            h
            * (
                -12715105075 / 11282082432.0 * Of(step.Slope)
                + 87487479700 / 32700410799.0 * Of(k3)
                - 10690763975 / 1880347072.0 * Of(k4)
                + 701980252875 / 199316789632.0 * Of(k5)
                - 1453857185 / 822651844.0 * Of(k6)
                + 69997945 / 29380423.0 * Of(step.NextSlope)
            );
        return start + s * (rise + (1 - s) * (bow + s * (skew + (1 - s) * quartic)));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        double Of(T[] values) => InLane(ref values[component], lane);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T K(double value) => Constant<T>(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T Node(double share) => step.X + step.H * K(share);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ToSecond()
    {
        T h = step.H;
        T[] y = step.Y;
        T[] k1 = step.Slope;
        for (int i = 0; i < y.Length; i++)
        {
            trial[i] = y[i] + h * (K(1 / 5.0) * k1[i]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ToThird()
    {
        T h = step.H;
        T[] y = step.Y;
        T[] k1 = step.Slope;
        for (int i = 0; i < y.Length; i++)
        {
            trial[i] = y[i] + h * (K(3 / 40.0) * k1[i] + K(9 / 40.0) * k2[i]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ToFourth()
    {
        T h = step.H;
        T[] y = step.Y;
        T[] k1 = step.Slope;
        for (int i = 0; i < y.Length; i++)
        {
            trial[i] = y[i] + h * (K(44 / 45.0) * k1[i] - K(56 / 15.0) * k2[i] + K(32 / 9.0) * k3[i]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ToFifth()
    {
        T h = step.H;
        T[] y = step.Y;
        T[] k1 = step.Slope;
        for (int i = 0; i < y.Length; i++)
        {
            trial[i] =
                y[i]
                + h
                    * (
                        K(19372 / 6561.0) * k1[i]
                        - K(25360 / 2187.0) * k2[i]
                        + K(64448 / 6561.0) * k3[i]
                        - K(212 / 729.0) * k4[i]
                    );
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ToSixth()
    {
        T h = step.H;
        T[] y = step.Y;
        T[] k1 = step.Slope;
        for (int i = 0; i < y.Length; i++)
        {
            trial[i] =
                y[i]
                + h
                    * (
                        K(9017 / 3168.0) * k1[i]
                        - K(355 / 33.0) * k2[i]
                        + K(46732 / 5247.0) * k3[i]
                        + K(49 / 176.0) * k4[i]
                        - K(5103 / 18656.0) * k5[i]
                    );
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ToEnd()
    {
        T h = step.H;
        T[] y = step.Y;
        T[] k1 = step.Slope;
        for (int i = 0; i < y.Length; i++)
        {
            step.NextY[i] =
                y[i]
                + h
                    * (
                        K(35 / 384.0) * k1[i]
                        + K(500 / 1113.0) * k3[i]
                        + K(125 / 192.0) * k4[i]
                        - K(2187 / 6784.0) * k5[i]
                        + K(11 / 84.0) * k6[i]
                    );
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Assess()
    {
        T[] k1 = step.Slope;
        T[] k7 = step.NextSlope;
        T errors = default;
        T slopes = default;
        T states = default;
        for (int i = 0; i < k1.Length; i++)
        {
            T weight = K(1) / step.Tolerance(i);
            T error =
                weight
                * (
                    K(71 / 57600.0) * k1[i]
                    - K(71 / 16695.0) * k3[i]
                    + K(71 / 1920.0) * k4[i]
                    - K(17253 / 339200.0) * k5[i]
                    + K(22 / 525.0) * k6[i]
                    - K(1 / 40.0) * k7[i]
                );
            T slope = weight * (k7[i] - k6[i]);
            T state = weight * (step.NextY[i] - trial[i]);
            errors += error * error;
            slopes += slope * slope;
            states += state * state;
        }

        T squared = step.H * step.H;
        Error = squared * errors * K(1.0 / k1.Length);
        Stiffness = squared * slopes / states;
    }
}
