namespace ReactorFramework.Thermodynamics.Cubic;

/// <summary>The slopes of P = R T / (v - b) - a / D at one state, where D = (v + δ1 b) (v + δ2 b).</summary>
internal readonly struct PressureSlopes
{
    private readonly double perFreeVolume;
    private readonly double repulsion;
    private readonly double byCovolume;

    /// <param name="mixture">Its a and b.</param>
    /// <param name="temperature">In K.</param>
    /// <param name="freeVolume">v - b.</param>
    /// <param name="delta1">δ1.</param>
    /// <param name="delta2">δ2.</param>
    public PressureSlopes(Mixture mixture, double temperature, double freeVolume, double delta1, double delta2)
    {
        Volume = freeVolume + mixture.B;
        double first = Volume + delta1 * mixture.B;
        double second = Volume + delta2 * mixture.B;
        PerDenominator = 1 / (first * second);
        perFreeVolume = 1 / freeVolume;
        repulsion = Physics.GasConstant * temperature * perFreeVolume;
        double byDenominator = mixture.A * PerDenominator * PerDenominator;
        ByVolume = byDenominator * (first + second) - repulsion * perFreeVolume;
        byCovolume = byDenominator * (delta1 * second + delta2 * first) + repulsion * perFreeVolume;
    }

    /// <summary>The molar volume v.</summary>
    public double Volume { get; }

    /// <summary>1 / D.</summary>
    public double PerDenominator { get; }

    /// <summary>∂P/∂v.</summary>
    public double ByVolume { get; }

    /// <summary>∂P/∂T at fixed volume, given da/dT.</summary>
    public double ByTemperature(double attractionSlope) =>
        Physics.GasConstant * perFreeVolume - attractionSlope * PerDenominator;

    /// <summary>∂P/∂ni in the fixed volume of one mole, given bi and Σj xj aij.</summary>
    public double ByAmount(double covolume, double partialAttraction) =>
        repulsion + covolume * byCovolume - 2 * partialAttraction * PerDenominator;
}
