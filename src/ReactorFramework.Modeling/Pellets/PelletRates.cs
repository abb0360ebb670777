using MathNet.Numerics.Integration;
using ReactorFramework.Numerics;

namespace ReactorFramework.Modeling;

/// <summary>The rate laws per pellet volume, at one temperature and pressure.</summary>
internal sealed class PelletRates(ReactionNetwork network)
{
    /// <summary>So quick that a hot particle without pores of its own has one composition throughout.</summary>
    private const double UnhinderedDiffusivity = 1e-2;

    private readonly double[] shifted = new double[network.Species.Count];
    private readonly double[] perPelletVolume = new double[network.Count];
    private readonly double[] shiftedRates = new double[network.Count];
    private readonly double[] supplies = new double[network.Species.Count];

    // For the modulus in hand: each concentration at the surface, and its change with the reaction's extent.
    private readonly double[] atSurface = new double[network.Species.Count];
    private readonly double[] drawdowns = new double[network.Species.Count];

    private static GaussLegendreRule Rule => field ??= new(0, 1, 24);

    public ReactionNetwork Network => network;

    /// <summary>Multiplies every rate.</summary>
    public double Activity { get; set; }

    /// <summary>The effective diffusivity of each species.</summary>
    public double[] Diffusivities { get; } = new double[network.Species.Count];

    public bool HasGradients { get; private set; }
    public PelletProperties Particle { get; private set; }
    public double Floor { get; private set; }
    public double Temperature { get; set; }
    public double Pressure { get; set; }

    /// <summary>The effectiveness factor that stands in for the pellet equation, if any.</summary>
    public Model<PelletModulus>? Shortcut { get; private set; }

    public void Start(in PelletProperties particle, Model<PelletModulus>? shortcut)
    {
        bool onlyConducts =
            double.IsNaN(particle.EffectiveDiffusivity)
            && !double.IsNaN(particle.ThermalConductivity)
            && shortcut is null;
        Particle = onlyConducts ? particle with { EffectiveDiffusivity = UnhinderedDiffusivity } : particle;
        Shortcut = shortcut;
        HasGradients = shortcut is null && !double.IsNaN(Particle.EffectiveDiffusivity);
        Activity = 1;
        Array.Fill(Diffusivities, Particle.EffectiveDiffusivity);
        Floor = network.Kinetics.Floor;
        for (int j = 0; j < network.Count; j++)
        {
            perPelletVolume[j] = particle.Bases.PerVolume(network.Kinetics.Reactions[j].Basis);
        }
    }

    /// <summary>A species' effective diffusivity over the particle's own.</summary>
    public double RelativeDiffusivity(int species) =>
        double.IsNaN(Particle.EffectiveDiffusivity) ? 1 : Diffusivities[species] / Particle.EffectiveDiffusivity;

    public void Intrinsic(double[] concentrations, double[] rates)
    {
        network.Kinetics.Rates(Temperature, Pressure, concentrations, rates);
        for (int j = 0; j < rates.Length; j++)
        {
            rates[j] *= Activity * perPelletVolume[j];
        }
    }

    public double Intrinsic(int reaction, double[] concentrations)
    {
        Intrinsic(concentrations, shiftedRates);
        return shiftedRates[reaction];
    }

    /// <summary>The intrinsic rates, times the shortcut's effectiveness factors where there is one.</summary>
    public void Effective(double[] concentrations, double[] rates)
    {
        Intrinsic(concentrations, rates);
        for (int j = 0; Shortcut is not null && j < rates.Length; j++)
        {
            rates[j] *= Shortcut.Evaluate(Modulus(j, concentrations, rates[j]));
        }
    }

    /// <summary>Bischoff's modulus of one reaction, as if it ran alone from the surface until a reactant is gone or it is at equilibrium.</summary>
    public PelletModulus Modulus(int reaction, double[] surface, double rate)
    {
        PelletModulus none = new() { Shape = Particle.Shape };
        if (double.IsNaN(Particle.EffectiveDiffusivity))
        {
            return none with { Modulus = double.NaN };
        }

        // A species that diffuses faster is drawn down less.
        for (int i = 0; i < supplies.Length; i++)
        {
            double relative = RelativeDiffusivity(i);
            supplies[i] = surface[i] * relative;
            drawdowns[i] = network.Coefficient(i, reaction) / relative;
            atSurface[i] = surface[i];
        }

        int limiting = double.IsFinite(rate) && rate != 0 ? network.Limiting(reaction, supplies, Math.Sign(rate)) : -1;
        if (limiting < 0 || surface[limiting] <= 0)
        {
            return none;
        }

        double extent = -supplies[limiting] / network.Coefficient(limiting, reaction);
        double mean = 0;
        if (Along(reaction, extent * (1 - 1e-9)) * rate < 0)
        {
            extent = Equilibrium(reaction, extent * (1 - 1e-9));
        }

        // The nodes crowd towards the far end, where fractional orders and adsorption terms bend.
        // The mean is relative to the surface's rate, since the integral itself underflows at a trace of reactant.
        for (int k = 0; k < Rule.Order; k++)
        {
            double t = Rule.GetAbscissa(k);
            mean += Rule.GetWeight(k) * 3 * t * t * (Along(reaction, extent * (1 - t * t * t)) / rate);
        }

        return mean > 0 && extent != 0
            ? none with
            {
                Modulus =
                    Particle.Radius
                    / (Particle.Exponent + 1)
                    * Math.Sqrt(Math.Abs(rate / extent) / (2 * Particle.EffectiveDiffusivity * mean)),
            }
            : none;
    }

    private double Equilibrium(int reaction, double beyond) =>
        RootSearch.TryFind(extent => Along(reaction, extent), 0, beyond, out double root) ? root : beyond;

    private double Along(int reaction, double extent)
    {
        for (int i = 0; i < shifted.Length; i++)
        {
            shifted[i] = double.MaxNative(atSurface[i] + drawdowns[i] * extent, 0);
        }

        return Intrinsic(reaction, shifted);
    }
}
