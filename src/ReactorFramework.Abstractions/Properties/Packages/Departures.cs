namespace ReactorFramework.Abstractions;

/// <summary>
/// What a package adds to the ideal gas, for amounts of one phase, and the slopes of that. A slightly negative amount, which
/// an integrator's trial point may have, counts as none.
/// </summary>
internal readonly struct Departures(IPropertyPackage package, Phases phase)
{
    /// <summary>Up to this many species, working arrays are on the stack.</summary>
    public const int StackLimit = 256;

    /// <summary>Writes the mole fractions, and returns the total amount.</summary>
    public static double Normalise(ReadOnlySpan<double> amounts, Span<double> fractions)
    {
        double total = 0;
        for (int i = 0; i < fractions.Length; i++)
        {
            fractions[i] = amounts[i] > 0 ? amounts[i] : 0;
            total += fractions[i];
        }

        double scale = total > 0 ? 1 / total : 0;
        for (int i = 0; i < fractions.Length; i++)
        {
            fractions[i] *= scale;
        }

        return total;
    }

    /// <summary>The state of the phase, with ln φ by species unless that span is empty. Nothing at all is an ideal gas.</summary>
    public PhaseState Evaluate(ReadOnlySpan<double> amounts, double temperature, double pressure, Span<double> logPhi)
    {
        Span<double> x = amounts.Length <= StackLimit ? stackalloc double[amounts.Length] : new double[amounts.Length];
        IPropertyPackage source = Normalise(amounts, x) > 0 ? package : IdealGas.Instance;
        return source.Evaluate(phase, temperature, pressure, x, logPhi);
    }

    /// <summary>H - H(ideal gas).</summary>
    public double Enthalpy(ReadOnlySpan<double> amounts, double temperature, double pressure)
    {
        Span<double> x = amounts.Length <= StackLimit ? stackalloc double[amounts.Length] : new double[amounts.Length];
        double total = Normalise(amounts, x);
        return total > 0 ? total * package.DepartureEnthalpy(phase, temperature, pressure, x) : 0;
    }

    /// <summary>The slope of <see cref="Enthalpy"/> with temperature, at fixed pressure.</summary>
    public double HeatCapacity(ReadOnlySpan<double> amounts, double temperature, double pressure)
    {
        Span<double> x = amounts.Length <= StackLimit ? stackalloc double[amounts.Length] : new double[amounts.Length];
        double total = Normalise(amounts, x);
        return total > 0 ? total * package.DepartureHeatCapacity(phase, temperature, pressure, x) : 0;
    }

    /// <summary>S - Σ ni si(T, 1 bar) = (H - H(ideal gas)) / T - R Σ ni ln(xi φi P / 1 bar).</summary>
    public double Entropy(ReadOnlySpan<double> amounts, double temperature, double pressure)
    {
        int n = amounts.Length;
        Span<double> work = n <= StackLimit ? stackalloc double[2 * n] : new double[2 * n];
        Span<double> x = work[..n];
        Span<double> logPhi = work[n..];
        double total = Normalise(amounts, x);
        if (total == 0)
        {
            return 0;
        }

        package.Evaluate(phase, temperature, pressure, x, logPhi);
        double logFugacity = Math.Log(pressure / Physics.ReferencePressure);
        for (int i = 0; i < n; i++)
        {
            logFugacity += x[i] > 0 ? x[i] * (Math.Log(x[i]) + logPhi[i]) : 0;
        }

        double enthalpy = package.DepartureEnthalpy(phase, temperature, pressure, x);
        return total * (enthalpy / temperature - Physics.GasConstant * logFugacity);
    }

    /// <summary>Σ h̄i dni + (∂H/∂P) dP at fixed temperature, where h̄i is a partial molar departure.</summary>
    public double EnthalpyChange(
        ReadOnlySpan<double> amounts,
        double temperature,
        double pressure,
        ReadOnlySpan<double> amountChanges,
        double pressureChange
    )
    {
        int n = amounts.Length;
        Span<double> work = n <= StackLimit ? stackalloc double[2 * n] : new double[2 * n];
        Span<double> x = work[..n];
        double total = Normalise(amounts, x);
        if (total == 0)
        {
            return 0;
        }

        double change =
            pressureChange == 0
                ? 0
                : pressureChange * total * package.EnthalpyPerPressure(phase, temperature, pressure, x);
        if (!amountChanges.ContainsAnyExcept(0))
        {
            return change;
        }

        Span<double> partial = work[n..];
        package.PartialDepartureEnthalpies(phase, temperature, pressure, x, partial);
        for (int i = 0; i < amountChanges.Length; i++)
        {
            if (amountChanges[i] != 0)
            {
                if (double.IsNaN(partial[i]) && double.IsFinite(temperature + pressure))
                {
                    DemandData(i, n, temperature, pressure);
                }

                change += amountChanges[i] * partial[i];
            }
        }

        return change;
    }

    /// <summary>ln φ of one species by itself.</summary>
    public double PureLogFugacityCoefficient(int species, int count, double temperature, double pressure)
    {
        Span<double> work = count <= StackLimit ? stackalloc double[2 * count] : new double[2 * count];
        Span<double> x = work[..count];
        x.Clear();
        x[species] = 1;
        package.Evaluate(phase, temperature, pressure, x, work[count..]);
        return work[count + species];
    }

    /// <summary>Has the package name what a species lacks, if anything. It does so only for one that is present.</summary>
    public void DemandData(int species, int count, double temperature, double pressure) =>
        PureLogFugacityCoefficient(species, count, temperature, pressure);
}
