namespace ReactorFramework.Modeling;

/// <summary>
/// Which of a pellet's fields each rate feels, and groups of fields of which no rate feels two. One evaluation of the laws then
/// gives the derivatives by a whole group (Curtis, Powell and Reid, 1974), so a sparse network needs a few however large it is.
/// </summary>
internal sealed class FieldGroups
{
    /// <param name="kinetics">The laws.</param>
    /// <param name="species">The species of each field.</param>
    /// <param name="hasHeat">Whether the temperature follows them, which every rate feels.</param>
    public FieldGroups(Kinetics kinetics, int[] species, bool hasHeat)
    {
        int reactions = kinetics.Reactions.Count;
        int size = species.Length + (hasHeat ? 1 : 0);
        List<int>[] feeling = [.. Enumerable.Range(0, size).Select(_ => new List<int>())];
        List<(int, int)> dependences = [];
        for (int j = 0; j < reactions; j++)
        {
            ReadOnlySpan<int> felt = kinetics.SpeciesFeltBy(j);
            for (int a = 0; a < size; a++)
            {
                if (a == species.Length || felt.Contains(species[a]))
                {
                    feeling[a].Add(j);
                    dependences.Add((j, a));
                }
            }
        }

        Feeling = Array.ConvertAll(feeling, list => list.ToArray());
        Dependences = [.. dependences];
        Groups = Group(reactions);
    }

    /// <summary>By field: the reactions that feel it.</summary>
    public int[][] Feeling { get; }

    /// <summary>The same as pairs, in the order of their reactions.</summary>
    public (int Reaction, int Field)[] Dependences { get; }

    public int[][] Groups { get; }

    // Each group takes every field that is left and that none of its reactions feels yet.
    private int[][] Group(int reactions)
    {
        List<int[]> groups = [];
        List<int> left = [.. Enumerable.Range(0, Feeling.Length)];
        while (left.Count > 0)
        {
            bool[] isTaken = new bool[reactions];
            List<int> group = [];
            foreach (int field in left)
            {
                if (!Array.Exists(Feeling[field], j => isTaken[j]))
                {
                    Array.ForEach(Feeling[field], j => isTaken[j] = true);
                    group.Add(field);
                }
            }

            left.RemoveAll(group.Contains);
            groups.Add([.. group]);
        }

        return [.. groups];
    }
}
