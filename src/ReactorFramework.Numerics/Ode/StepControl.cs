using System.Runtime.CompilerServices;

namespace ReactorFramework.Numerics;

/// <summary>Chooses the length and the method of each step of one problem, from how its attempts come out.</summary>
internal sealed class StepControl
{
    private const int VotesToSwitch = 6;
    private const int StepsBeforeWatching = 20;
    private const int StepsBetweenTrials = 250;
    private const int MostAttempts = 400;

    // Across a jump in the slope, the explicit method's estimate can be under a hundredth of the true error. An attempt that
    // misses the tolerance tenfold may have met one, so estimates count a hundredfold up to its far end. Both are squared.
    private const double Surprise = 1e2;
    private const double JumpPenalty = 1e4;

    private double suspectEnd;
    private double goal;
    private double proposed;
    private int attempts;
    private int votes;
    private bool nextIsStiff;

    /// <summary>Where the last step ended.</summary>
    public double X { get; private set; }

    /// <summary>The length of the attempt in hand, or of the step that it has become.</summary>
    public double H { get; private set; }

    /// <summary>The length of the first attempt of the step in hand.</summary>
    public double FirstH { get; private set; }

    /// <summary>The attempt reaches the end.</summary>
    public bool IsLast { get; private set; }

    public bool IsStiff { get; private set; }
    public int Steps { get; private set; }

    public void Start(double x)
    {
        X = x;
        suspectEnd = double.NaN;
        Steps = 0;
        proposed = 0;
        votes = 0;
        IsStiff = false;
        nextIsStiff = false;
    }

    /// <summary>Sets the length of the very first attempt.</summary>
    public void Propose(double length) => proposed = length;

    /// <summary>Sets the first attempt of a step; false if none can be made.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool BeginStep(double end)
    {
        IsStiff = nextIsStiff;
        goal = end;
        attempts = 1;
        IsLast = proposed * 1.05 >= Math.Abs(end - X);
        H = IsLast ? end - X : Math.CopySign(proposed, end - X);
        FirstH = H;
        return IsLast || CanAttempt();
    }

    /// <summary>The squared error norm by which the attempt in hand is to be judged.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Weigh(double error) => !IsStiff && (suspectEnd - X) * H > 0 ? JumpPenalty * error : error;

    /// <summary>Sets a shorter attempt after one whose error was too large; false if none can be made.</summary>
    public bool Retry(double error)
    {
        if (!IsStiff && Steps > 1 && error is > Surprise and < double.PositiveInfinity)
        {
            suspectEnd = X + H;
        }

        double factor = double.IsFinite(error) ? Factor(error) : 0;
        H *= factor > 0.2 ? factor : 0.2;
        IsLast = false;
        return attempts++ < MostAttempts && CanAttempt();
    }

    /// <summary>Takes the attempt as a step.</summary>
    /// <param name="error">Its squared error norm.</param>
    /// <param name="stiffness">The explicit method's own measure, or the stiff one's bound on the eigenvalues.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Accept(double error, double stiffness)
    {
        // The very first step is a cautious guess, and may be far too short.
        double growth = Steps == 0 ? 10 : 5;
        growth = attempts == 1 ? growth : 1;
        X = IsLast ? goal : X + H;
        proposed = IsLast && Math.Abs(H) < proposed ? proposed : Math.Abs(H) * double.MinNative(growth, Factor(error));
        Steps++;
        ChooseMethod(stiffness);
    }

    // The bits of a double are nearly its logarithm: continuous, rising, within 0.06, and far cheaper.
    private static double RoughLog(double value) =>
        (BitConverter.DoubleToInt64Bits(value) * (1.0 / (1L << 52)) - 1023) * 0.6931471805599453 + 0.03;

    // The error is squared, so these are the usual powers of 1/4 and 1/5. Between the limits of a step's change, (1 + p/32)^32 is
    // within 5 % of exp(p), and it is right where p is small.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Factor(double error)
    {
        double power = double.MaxNative(-8, (IsStiff ? -0.125 : -0.1) * RoughLog(error));
        double root = 1 + power / 32;
        root *= root;
        root *= root;
        root *= root;
        root *= root;
        return 0.9 * root * root;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool CanAttempt()
    {
        if (Math.Abs(H) > 4e-16 * Math.Abs(X) + 1e-300)
        {
            return true;
        }

        if (IsStiff)
        {
            return false;
        }

        // The explicit method cannot pass a sudden, very stiff stretch that the stiff one may.
        IsStiff = true;
        nextIsStiff = true;
        votes = 0;
        H = (goal - X) * 1e-6;
        return true;
    }

    // Several steps in a row must agree, so that one odd step does not flip the method.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ChooseMethod(double stiffness)
    {
        if (IsStiff)
        {
            votes = proposed * stiffness < 1 ? votes + 1 : 0;
        }
        else if (Steps % StepsBetweenTrials == 0)
        {
            // The explicit method can dither across a kink, as where a reactant runs out, without its stages showing any stiffness.
            votes = 2 * VotesToSwitch;
        }
        else if (Steps > StepsBeforeWatching)
        {
            // It is stable up to a step times eigenvalue of about 3.3, and feels the limit from 2 on.
            votes = stiffness is > 2 * 2 and < double.PositiveInfinity ? votes + 2 : Math.Max(0, votes - 1);
        }

        if (votes >= (IsStiff ? VotesToSwitch : 2 * VotesToSwitch))
        {
            nextIsStiff = !IsStiff;
            votes = 0;
        }
    }
}
