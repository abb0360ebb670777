using ReactorFramework.PackedBed.RadialHeat;

namespace ReactorFramework.PackedBed.Beds;

/// <summary>How a bed exchanges heat. With nothing set it is adiabatic.</summary>
internal readonly record struct Wall
{
    public bool IsIsothermal { get; init; }

    /// <summary>Per length of bed, in W/(m K). Under a <see cref="Law"/>, that at the inlet.</summary>
    public double Conductance { get; init; }

    /// <summary>Beside the bed's inlet.</summary>
    public double CoolantTemperature { get; init; }

    /// <summary>The coolant's rise along the bed for each watt that the bed takes in: negative cocurrent, positive countercurrent.</summary>
    public double CoolantResponse { get; init; }

    /// <summary>The coolant is the bed's own feed, flowing against it.</summary>
    public bool IsCooledByFeed { get; init; }

    /// <summary>Replaces the coolant: the heat taken in per length, from the position, the temperature and the heat taken in so far.</summary>
    public Func<double, double, double, double>? Flux { get; init; }

    /// <summary>Gives the heat where the coefficient or the coolant's temperature varies along the bed, or a flux is imposed.</summary>
    public TubeWall? Law { get; init; }

    /// <summary>Its conductance and its coolant's response are the same all along the bed.</summary>
    public bool IsPlain => Flux is null && Law is null && !IsCooledByFeed;

    public bool IsAgainstFlow => CoolantResponse > 0 || IsCooledByFeed;

    /// <summary>Whether a trial for a countercurrent coolant has led it to an absurd temperature.</summary>
    public bool IsOutOfBounds(double coolant) => IsAgainstFlow && coolant is < 50 or > 2e4;

    public static Wall Of(in HeatExchange exchange) =>
        new()
        {
            IsIsothermal = exchange.IsIsothermal,
            Conductance = exchange.Conductance,
            CoolantTemperature = exchange.CoolantTemperature,
            CoolantResponse = exchange.CoolantResponse,
        };
}
