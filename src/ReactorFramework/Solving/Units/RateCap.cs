using ReactorFramework.Planning;

namespace ReactorFramework.Solving;

/// <summary>
/// Caps the rate of a reaction whose reactant is below the floor, at the straight line from zero to its rate at the floor. The cap
/// is continuous, so an integrator does not chatter on it. Reactions that do not feel one another's reactants are raised to the
/// floor together, so a long chain takes one more evaluation of the laws, and not one for each link.
/// </summary>
/// <param name="plan">The laws.</param>
/// <param name="reactants">By reaction: the species that it uses going forwards.</param>
/// <param name="products">And those that it uses going backwards.</param>
internal sealed class RateCap(KineticsPlan plan, int[][] reactants, int[][] products)
{
    private readonly Starved[] waiting = new Starved[reactants.Length];
    private readonly Starved[] inHand = new Starved[reactants.Length];
    private readonly Need[] needs = new Need[plan.SpeciesCount];
    private int waitingCount;
    private int inHandCount;
    private double floor;

    // What the reactions in hand ask of a species that is below the floor.
    private enum Need : byte
    {
        None,
        Raised,
        AsItIs,
    }

    /// <summary>The concentrations at which the laws are to be evaluated.</summary>
    public double[] Raised { get; } = new double[plan.SpeciesCount];

    /// <summary>Receives those rates.</summary>
    public double[] RaisedRates { get; } = new double[reactants.Length];

    /// <summary>Finds the reactions that are short of a reactant.</summary>
    public void Begin(double[] concentrations, double[] rates, double floor)
    {
        this.floor = floor;
        waitingCount = 0;
        for (int j = 0; j < reactants.Length; j++)
        {
            bool backwards = rates[j] < 0;
            double scarcest = floor;
            foreach (int i in backwards ? products[j] : reactants[j])
            {
                scarcest = Math.Min(scarcest, concentrations[i]);
            }

            // A rate that is nil where its reactant is absent, as a product's is at the inlet, needs no cap.
            if (scarcest < floor && (scarcest != 0 || rates[j] != 0))
            {
                waiting[waitingCount++] = new(j, backwards, scarcest);
            }
        }
    }

    /// <summary>Sets <see cref="Raised"/> for as many of the waiting reactions as agree; false if none waits.</summary>
    public bool RaiseNext(double[] concentrations)
    {
        if (waitingCount == 0)
        {
            return false;
        }

        concentrations.AsSpan(0, Raised.Length).CopyTo(Raised);
        Array.Clear(needs);
        int left = 0;
        inHandCount = 0;
        foreach (Starved reaction in waiting.AsSpan(0, waitingCount))
        {
            if (TryRaise(reaction, concentrations))
            {
                inHand[inHandCount++] = reaction;
            }
            else
            {
                waiting[left++] = reaction;
            }
        }

        waitingCount = left;
        return true;
    }

    /// <summary>Caps the rates of the reactions in hand, from <see cref="RaisedRates"/>.</summary>
    public void Apply(double[] rates)
    {
        foreach ((int j, bool backwards, double scarcest) in inHand.AsSpan(0, inHandCount))
        {
            // 0/0 at a reactant that is gone, as in k C / (C + ...), is the cap's value too.
            double cap = (backwards ? Math.Min(RaisedRates[j], 0) : Math.Max(RaisedRates[j], 0)) * scarcest / floor;
            double capped = backwards ? Math.Max(rates[j], cap) : Math.Min(rates[j], cap);
            rates[j] = double.IsNaN(rates[j]) ? cap : capped;
        }
    }

    private bool TryRaise(Starved reaction, double[] concentrations)
    {
        int[] read = plan.SpeciesRead[reaction.Index];
        int[] used = (reaction.IsBackwards ? products : reactants)[reaction.Index];
        foreach (int i in read)
        {
            if (needs[i] != Need.None && needs[i] != NeedOf(i))
            {
                return false;
            }
        }

        foreach (int i in read)
        {
            if (concentrations[i] < floor)
            {
                needs[i] = NeedOf(i);
                Raised[i] = needs[i] == Need.Raised ? floor : concentrations[i];
            }
        }

        return true;

        Need NeedOf(int species) => used.AsSpan().Contains(species) ? Need.Raised : Need.AsItIs;
    }

    private readonly record struct Starved(int Index, bool IsBackwards, double Scarcest);
}
