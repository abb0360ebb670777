namespace ReactorFramework.Abstractions;

/// <summary>The two quantities that fix a stream's state, in SI. The others stay null.</summary>
public readonly record struct FlashSpecification
{
    public double? Temperature { get; init; }
    public double? Pressure { get; init; }

    /// <summary>As <see cref="FluidStream.EnthalpyFlow"/> counts it.</summary>
    public double? EnthalpyFlow { get; init; }

    /// <summary>As <see cref="FluidStream.EntropyFlow"/> counts it.</summary>
    public double? EntropyFlow { get; init; }

    /// <summary>Molar: 0 is the bubble point, and 1 the dew point.</summary>
    public double? VapourFraction { get; init; }
}

/// <summary>
/// Brings a stream to equilibrium at another state, under any package. The answer is a gas, a liquid or a
/// <see cref="MultiphaseStream"/>. An ideal gas and a dilute liquid keep their phase, so a unit can flash any stream. Each
/// method throws <see cref="NoSolutionException"/> when there is no such state, or when it cannot confirm its answer.
/// </summary>
public static class Flash
{
    public static FluidStream AtTemperature(FluidStream stream, double temperature, double pressure) =>
        stream.FollowsPackage
            ? To(stream, new() { Temperature = temperature, Pressure = pressure })
            : stream.At(temperature, pressure);

    /// <summary>The stream with another <see cref="FluidStream.EnthalpyFlow"/>. An empty one keeps its temperature.</summary>
    public static FluidStream AtEnthalpy(FluidStream stream, double enthalpyFlow, double pressure)
    {
        if (stream.IsEmpty)
        {
            return stream.At(stream.Temperature, pressure);
        }

        if (!stream.FollowsPackage)
        {
            return stream.At(stream.TemperatureAt(enthalpyFlow), pressure);
        }

        if (stream is MultiphaseStream)
        {
            if (pressure == stream.Pressure && HasEnthalpy(stream))
            {
                return stream;
            }
        }
        else if (
            stream.At(stream.Temperature, pressure).FindTemperature(enthalpyFlow) is { } same
            && same > 0.7 * stream.Temperature
        )
        {
            // Most often the stream keeps its one phase, and then one flash confirms it.
            FluidStream found = AtTemperature(stream, same, pressure);
            if (HasEnthalpy(found))
            {
                return found;
            }

            stream = found is MultiphaseStream ? found : stream;
        }

        return To(stream, new() { EnthalpyFlow = enthalpyFlow, Pressure = pressure });

        bool HasEnthalpy(FluidStream state) =>
            Math.Abs(state.EnthalpyFlow(state.Temperature) - enthalpyFlow)
            <= SpecifiedFlash.EnthalpyTolerance * state.MolarFlow;
    }

    /// <summary>The stream after a reversible, adiabatic change of pressure. A dilute liquid keeps its temperature.</summary>
    public static FluidStream Isentropic(FluidStream stream, double pressure)
    {
        if (stream.IsEmpty || stream.IsDilute)
        {
            return stream.At(stream.Temperature, pressure);
        }

        return stream.IsIdealGas
            ? stream.At(IdealIsentrope(stream, pressure), pressure)
            : To(stream, new() { EntropyFlow = stream.EntropyFlow, Pressure = pressure });
    }

    /// <summary>A stream that <see cref="FluidStream.FollowsPackage"/>, at any two specifications but enthalpy with entropy.</summary>
    /// <exception cref="InvalidInputException">It does not follow a package.</exception>
    public static FluidStream To(FluidStream stream, FlashSpecification wanted) =>
        Of(stream, stream.Flows.ToArray(), wanted);

    /// <summary>Flashes other flows. They take the fixed properties of a stream, and a search starts from its state.</summary>
    internal static FluidStream Of(FluidStream like, double[] flows, FlashSpecification wanted)
    {
        ReadOnlySpan<double?> given =
        [
            wanted.Temperature,
            wanted.Pressure,
            wanted.EnthalpyFlow,
            wanted.EntropyFlow,
            wanted.VapourFraction,
        ];
        int count = 0;
        foreach (double? value in given)
        {
            count += value is null ? 0 : 1;
        }

        if (count != 2 || wanted.VapourFraction is < 0 or > 1)
        {
            throw new ArgumentException(
                "Give two specifications, with any vapour fraction from 0 to 1.",
                nameof(wanted)
            );
        }

        if (!like.FollowsPackage)
        {
            throw new InvalidInputException(
                like.Species.IsIdeal
                    ? "phase equilibrium needs a property package: add 'properties: {package: peng-robinson}', or another, to the flowsheet"
                    : "a dilute liquid has no phase equilibrium: give the stream by 'flows', with no 'solvent', 'concentrations' or 'density'"
            );
        }

        FlashFeed feed = new(like.Species, flows);
        if (feed.MolarFlow == 0)
        {
            FluidStream nothing = like is MultiphaseStream phases ? phases.Gas.WithFlows(flows) : like;
            return nothing.At(wanted.Temperature ?? like.Temperature, wanted.Pressure ?? like.Pressure);
        }

        SpecifiedFlash flash = new(feed, like.Temperature, like.Pressure, PhaseSplit.Like(like, feed));
        return flash.Solve(wanted).ToStream(like, flows);
    }

    // ∫ cp / T dT = R ln(P2 / P1), by Newton's method in ln T. With constant heat capacities the first step is exact.
    private static double IdealIsentrope(FluidStream gas, double pressure)
    {
        double temperature = gas.Temperature;
        double gain = gas.MolarFlow * Physics.GasConstant * double.LogP1((pressure - gas.Pressure) / gas.Pressure);
        double missing = gain;
        double capacity = gas.CapacityRate(temperature);
        double target = double.NaN;
        for (int pass = 0; pass < 50; pass++)
        {
            double step = missing / capacity;
            double before = capacity;
            temperature *= Math.Exp(step);
            capacity = gas.CapacityRate(temperature);
            if (Math.Abs(step) < 1e-10 || (pass == 0 && capacity == before))
            {
                return temperature;
            }

            target = pass == 0 ? GasMixture.Entropy(gas.Species, gas.Flows, gas.Temperature) + gain : target;
            missing = target - GasMixture.Entropy(gas.Species, gas.Flows, temperature);
        }

        throw new NotConvergedException(
            "the isentropic discharge temperature did not converge; check the species' heat capacities"
        );
    }
}
