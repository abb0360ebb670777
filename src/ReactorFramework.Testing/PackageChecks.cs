namespace ReactorFramework.Testing;

/// <summary>
/// The identities that any property package must obey, tried on mixtures of whichever sample species it has data for, with
/// every pair given small parameters.
/// </summary>
internal sealed class PackageChecks
{
    private const double Step = 1e-5;
    private const double Tolerance = 1e-4;

    private static readonly string[] Samples = ["nitrogen", "carbon dioxide", "n-pentane", "methanol", "water"];

    private readonly IPropertyPackage package;
    private readonly int count;

    private PackageChecks(IPropertyPackage package, int count)
    {
        this.package = package;
        this.count = count;
    }

    public static IEnumerable<string> Run(IPropertyMethod method, IEnumerable<Species> own)
    {
        if (!Conformance.IsKebabCase(method.Name))
        {
            yield return "its name is not in kebab-case";
        }

        IEnumerable<Species> candidates = Catalog
            .BuiltInSpecies.Where(each => Samples.Contains(each.Name))
            .Concat(own.Take(3));
        Species[] species = [.. candidates.Where(each => HasData(method, each))];
        if (species.Length < 2)
        {
            yield return $"it has data for fewer than two of {string.Join(", ", Samples)} and its plugin's species, so it cannot be checked";
            yield break;
        }

        PackageChecks checks = new(method.Create(species, SamplePairs(method, species.Length)), species.Length);
        List<State> states = checks.States();
        Func<State, string?>[] identities =
        [
            checks.Finite,
            checks.GibbsDuhem,
            checks.EnthalpySlope,
            checks.SlopesOfEnthalpy,
            checks.VolumeSlope,
            checks.LeastGibbs,
            checks.IdealLimit,
        ];
        foreach (Func<State, string?> identity in identities)
        {
            foreach (State state in states)
            {
                if (identity(state) is { } problem)
                {
                    yield return $"{problem}, for a {state.Phase.ToString().ToLowerInvariant()} at {Measure.Temperature.Format(state.Temperature)} and {Measure.Pressure.Format(state.Pressure)}";
                    break;
                }
            }
        }

        double[] inTurn = [.. states.Select(checks.Gibbs)];
        double[] atOnce = new double[states.Count];
        Parallel.For(0, states.Count, new() { MaxDegreeOfParallelism = 4 }, i =>
            atOnce[^(i + 1)] = checks.Gibbs(states[^(i + 1)])
        );
        if (!inTurn.SequenceEqual(atOnce))
        {
            yield return "its answers depend on an earlier call or on other threads";
        }
    }

    private static bool HasData(IPropertyMethod method, Species species)
    {
        try
        {
            method.Create([species], []).Evaluate(Phases.Fluid, 300, 1e5, [1], new double[1]);
            return true;
        }
        catch (MissingPropertyException)
        {
            return false;
        }
    }

    private static List<SpeciesPair> SamplePairs(IPropertyMethod method, int count)
    {
        Random random = new(1);
        List<SpeciesPair> pairs = [];
        for (int first = 0; first < count && method.PairParameters.Count > 0; first++)
        {
            for (int second = first + 1; second < count; second++)
            {
                pairs.Add(new(first, second, method.PairParameters.ToDictionary(each => each.Key, Sample)));
            }
        }

        return pairs;

        // Energies are about R T / 4 at room temperature.
        double Sample(PairParameter parameter)
        {
            double size =
                parameter.Measure.Dimension == Measure.Temperature.Dimension ? 75 : parameter.Measure.Typical / 5;
            size = parameter.Measure.Dimension == Measure.MolarEnergy.Dimension ? 600 : size;
            return Math.Clamp(size * (0.5 + random.NextDouble()), parameter.Bounds.Minimum, parameter.Bounds.Maximum);
        }
    }

    private List<State> States()
    {
        Random random = new(2);
        List<State> states = [];
        for (int i = 0; i < 60; i++)
        {
            double[] amounts = [.. Enumerable.Range(0, count).Select(_ => 0.01 + Math.Pow(random.NextDouble(), 3))];
            double total = amounts.Sum();
            states.Add(
                new(
                    i % 2 == 0 ? Phases.Gas : Phases.Liquid,
                    290 + 200 * random.NextDouble(),
                    1e4 * Math.Pow(1000, random.NextDouble()),
                    Array.ConvertAll(amounts, amount => amount / total)
                )
            );
        }

        return states;
    }

    private string? Finite(State state)
    {
        PhaseState found = package.Evaluate(state.Phase, state.Temperature, state.Pressure, state.X, new double[count]);
        if (
            !double.IsFinite(Gibbs(state) + Enthalpy(state) + found.Compressibility)
            || found.Phase is not (Phases.Gas or Phases.Liquid)
        )
        {
            return "it gives no finite fugacities, enthalpy and compressibility factor, or a phase that is neither gas nor liquid";
        }

        return package.Evaluate(state.Phase, state.Temperature, state.Pressure, state.X, []) == found
            ? null
            : "its compressibility factor or phase changes when no fugacity coefficients are asked for";
    }

    // Σ xi d ln φi = 0 at fixed temperature and pressure.
    private string? GibbsDuhem(State state)
    {
        for (int j = 0; j < count; j++)
        {
            double[] above = LogPhi(WithMore(state, j, Step));
            double[] below = LogPhi(WithMore(state, j, -Step));
            double[] terms = [.. state.X.Select((x, i) => x * (above[i] - below[i]) / (2 * Step))];
            if (Math.Abs(terms.Sum()) > Tolerance * (1e-2 + terms.Sum(Math.Abs)))
            {
                return $"its fugacity coefficients break the Gibbs-Duhem equation: Σ xi ∂ln φi/∂nj is {Measure.Digits(terms.Sum())}";
            }
        }

        return null;
    }

    // h - h(ideal gas) = -R T² Σ xi ∂ln φi/∂T.
    private string? EnthalpySlope(State state)
    {
        double above = Gibbs(state with { Temperature = state.Temperature * (1 + Step) });
        double below = Gibbs(state with { Temperature = state.Temperature * (1 - Step) });
        double expected = -Physics.GasConstant * state.Temperature * (above - below) / (2 * Step);
        return Math.Abs(Enthalpy(state) - expected) > Tolerance * (1 + Math.Abs(expected))
            ? $"its departure enthalpy is {Measure.MolarEnergy.Format(Enthalpy(state))}, but the slope of its fugacities gives {Measure.MolarEnergy.Format(expected)}"
            : null;
    }

    // A package that gives the slopes of its enthalpy itself must agree with the differences.
    private string? SlopesOfEnthalpy(State state)
    {
        (Phases phase, double temperature, double pressure, double[] x) = state;
        State warmer = state with { Temperature = temperature * (1 + Step) };
        State cooler = state with { Temperature = temperature * (1 - Step) };
        double byTemperature = (Enthalpy(warmer) - Enthalpy(cooler)) / (2 * Step);
        if (Differ(temperature * package.DepartureHeatCapacity(phase, temperature, pressure, x), byTemperature))
        {
            return "its departure heat capacity is not the slope of its departure enthalpy";
        }

        double higher = Enthalpy(state with { Pressure = pressure * (1 + Step) });
        double lower = Enthalpy(state with { Pressure = pressure * (1 - Step) });
        if (
            Differ(
                pressure * package.EnthalpyPerPressure(phase, temperature, pressure, x),
                (higher - lower) / (2 * Step)
            )
        )
        {
            return "its enthalpy per pressure is not the slope of its departure enthalpy";
        }

        double[] partial = new double[count];
        package.PartialDepartureEnthalpies(phase, temperature, pressure, x, partial);
        IEnumerable<double> expected = LogPhi(warmer)
            .Zip(LogPhi(cooler), (above, below) => -Physics.GasConstant * temperature * (above - below) / (2 * Step));
        return partial.Zip(expected, Differ).Contains(true)
            ? "its partial departure enthalpies are not -R T² ∂ln φi/∂T"
            : null;

        // In J/mol. The default differences take a longer step than these, which shows beside a spinodal.
        static bool Differ(double given, double expected) =>
            !(Math.Abs(given - expected) <= 100 * Tolerance * (1 + Math.Abs(expected)));
    }

    // Z - 1 = Σ xi ∂ln φi/∂ln P. A liquid's density does not come from Z.
    private string? VolumeSlope(State state)
    {
        PhaseState found = package.Evaluate(state.Phase, state.Temperature, state.Pressure, state.X, []);
        double above = Gibbs(state with { Pressure = state.Pressure * (1 + Step) });
        double below = Gibbs(state with { Pressure = state.Pressure * (1 - Step) });
        double expected = 1 + (above - below) / (2 * Step);
        return found.Phase == Phases.Gas && Math.Abs(found.Compressibility - expected) > Tolerance
            ? $"its compressibility factor is {Measure.Digits(found.Compressibility)}, but the slope of its fugacities gives {Measure.Digits(expected)}"
            : null;
    }

    private string? LeastGibbs(State state) =>
        Gibbs(state with { Phase = Phases.Fluid }) > Gibbs(state) + 1e-9
            ? "asked for either phase, it does not give the one of less Gibbs energy"
            : null;

    private string? IdealLimit(State state)
    {
        State thin = state with { Phase = Phases.Gas, Pressure = 0.01 };
        double compressibility = package
            .Evaluate(thin.Phase, thin.Temperature, thin.Pressure, thin.X, [])
            .Compressibility;
        bool isIdeal =
            Math.Abs(compressibility - 1) < 1e-5
            && Math.Abs(Enthalpy(thin)) < 0.1
            && LogPhi(thin).All(log => Math.Abs(log) < 1e-5);
        return isIdeal || state.Phase != Phases.Gas
            ? null
            : "it does not become an ideal gas as the pressure falls to zero";
    }

    private static State WithMore(State state, int species, double added) =>
        state with
        {
            X = [.. state.X.Select((x, i) => (x + (i == species ? added : 0)) / (1 + added))],
        };

    private double[] LogPhi(State state)
    {
        double[] logPhi = new double[count];
        package.Evaluate(state.Phase, state.Temperature, state.Pressure, state.X, logPhi);
        return logPhi;
    }

    // The residual Gibbs energy over R T.
    private double Gibbs(State state) => LogPhi(state).Select((log, i) => state.X[i] * log).Sum();

    private double Enthalpy(State state) =>
        package.DepartureEnthalpy(state.Phase, state.Temperature, state.Pressure, state.X);

    private sealed record State(Phases Phase, double Temperature, double Pressure, double[] X);
}
