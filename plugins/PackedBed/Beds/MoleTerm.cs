namespace ReactorFramework.PackedBed.Beds;

/// <summary>A stoichiometric coefficient that is not zero, and the place of its species in a <see cref="PlugFlow"/> state.</summary>
internal readonly record struct MoleTerm(int Flow, int Reaction, double Coefficient)
{
    /// <summary>Those of a network, in the order of their places.</summary>
    public static MoleTerm[] Of(ReactionNetwork network)
    {
        MoleTerm[] found = new MoleTerm[network.Reacting.Length * network.Count];
        int count = 0;
        for (int k = 0; k < network.Reacting.Length; k++)
        {
            for (int j = 0; j < network.Count; j++)
            {
                if (network.Coefficient(network.Reacting[k], j) is not 0 and var coefficient)
                {
                    found[count++] = new(k, j, coefficient);
                }
            }
        }

        return found[..count];
    }
}
