using ReactorFramework.Numerics;

namespace ReactorFramework.Solving;

/// <summary>
/// Points at which every unit of a loop solves, to iterate from. The first has empty recycles. The others have the
/// recycles that a mass balance gives, for a rate law that needs its product or a bed that needs the whole flow.
/// </summary>
internal sealed class LoopStarts(LoopProblem problem)
{
    // A mass balance that does not close, as with no purge, still fills the loop somewhat.
    private const int FillingPasses = 10;

    private static readonly StandIn[] StandIns =
    [
        new(0.3, IsAdiabatic: false, FollowsTargets: true),
        new(0.3, IsAdiabatic: true, FollowsTargets: true),
        new(0.99, IsAdiabatic: true),
        new(0.9, IsAdiabatic: false),
        new(0.02, IsAdiabatic: false),
    ];

    // The share of the balanced recycle, for a unit that works only within a window of flows.
    private static readonly double[] Shares = [0.5, 0.2, 2, 0.05];

    private readonly List<double[]> expressions = ExpressionGuesses.For(problem);
    private readonly Dictionary<StandIn, double[]?> balances = [];
    private int furthest = -1;

    /// <summary>Of the failures at these points, the likeliest to show a cause that no start mends.</summary>
    public Failure? Failure { get; private set; }

    /// <summary>The values that the torn expressions had at that failure, in words; empty if there are none.</summary>
    public string FailedWith { get; private set; } = "";

    /// <summary>Whether that failure was at the flows of a mass balance.</summary>
    public bool FailedAtBalance { get; private set; }

    /// <summary>Whether the streams that entered the unit at that failure were ones that a design could have.</summary>
    public bool FailedPlausibly { get; private set; }

    /// <summary>Whether any start has been found.</summary>
    public bool HasFoundOne { get; private set; }

    /// <summary>A failure that no other start can mend, so that the search should end.</summary>
    public bool IsHopeless => !HasFoundOne && Failure is { IsFinal: true };

    /// <summary>Each start in turn, the coldest and emptiest first.</summary>
    /// <param name="sizes">The logarithms of the sizes to rate the sized reactors at; null to let them size themselves.</param>
    public IEnumerable<Iterate> All(double[]? sizes = null)
    {
        if (Empty(sizes) is { } empty)
        {
            yield return Fill(empty);
        }

        if (problem.Loop.TornStreams.Length == 0)
        {
            // Without recycles, only the expressions can start otherwise.
            foreach (
                Iterate start in expressions
                    .Skip(1)
                    .Select(guess => First(sizes, [guess], problem.FirstPass))
                    .OfType<Iterate>()
            )
            {
                yield return start;
            }

            yield break;
        }

        IEnumerable<(StandIn, double)> recipes = StandIns
            .Select(standIn => (standIn, 1.0))
            .Concat(Shares.Select(share => (StandIns[0], share)));
        List<double[]> tried = [];
        foreach ((StandIn standIn, double share) in recipes)
        {
            if (IsHopeless || Balance(standIn) is not { } balance)
            {
                continue;
            }

            double[] streams =
            [
                .. balance.Select((value, i) => problem.IsFlow(i) ? share * value : value).Skip(problem.FirstStream),
            ];
            if (tried.Exists(streams.SequenceEqual) || (share != 1 && problem.Loop.RecyclesSolids))
            {
                continue;
            }

            tried.Add(streams);
            if (
                First(sizes, expressions, numbers => problem.Evaluate([.. numbers, .. streams]), isBalanced: true) is
                { } start
            )
            {
                yield return start;
            }
        }
    }

    /// <summary>The first pass, with nothing in the recycles.</summary>
    public Iterate? Empty(double[]? sizes) => First(sizes, expressions, problem.FirstPass);

    /// <summary>The torn streams with stand-ins for the reactors, and the balance closed as far as it can be.</summary>
    public double[]? Balance(StandIn standIn)
    {
        // Solids are not in the vector, so only the balance that was last worked out can be started from.
        if (!problem.Loop.RecyclesSolids && balances.TryGetValue(standIn, out double[]? known))
        {
            return known;
        }

        (StreamGuesses? guesses, bool wasRated) = (problem.Guesses, problem.IsRated);
        problem.StandIn = standIn;
        problem.Guesses = null;
        Iterate? first = expressions
            .Take(4)
            .Select(guess => problem.FirstPass(Numbers(guess, null)))
            .FirstOrDefault(pass => pass is not null);
        double[]? balance = first is null ? null : problem.Converge(Fill(first), Close).Point.G;
        problem.StandIn = null;
        problem.Guesses = guesses;
        problem.IsRated = wasRated;
        return balances[standIn] = balance;
    }

    /// <summary>Passes on what came round until every recycle flows, since an empty one has no temperature or pressure to step from.</summary>
    public Iterate Fill(Iterate at)
    {
        for (
            int pass = 0;
            pass < problem.Streams.Count && problem.Streams.Exists(stream => stream.IsEmptyIn(at.G));
            pass++
        )
        {
            if (problem.Evaluate([.. at.X[..problem.FirstStream], .. at.G[problem.FirstStream..]]) is not { } next)
            {
                break;
            }

            // A stream that was empty in this pass takes its state from what has now come round.
            foreach (TornStream stream in problem.Streams.Where(stream => stream.IsEmptyIn(next.X)))
            {
                next.G.AsSpan(stream.Offset..stream.End).CopyTo(next.X.AsSpan(stream.Offset));
                stream.ClearFlows(next.X);
            }

            at = next;
        }

        return at;
    }

    // The flows come first, since a fixed duty gives absurd temperatures until they are there. They then seldom move with the temperatures.
    private static Attempt Close(LoopProblem problem, Iterate at)
    {
        Attempt flows = problem.Holding(problem.IsTemperature, () => FixedPointSolver.Quickly(problem, at));
        at = flows.IsConverged ? flows.Point : at;
        Attempt heat = flows.IsConverged
            ? problem.Holding(problem.IsFlow, () => FixedPointSolver.Quickly(problem, at))
            : flows;
        Attempt all = heat.IsConverged ? FixedPointSolver.Quickly(problem, heat.Point) : heat;
        for (int pass = 0; pass < FillingPasses && !all.IsConverged; pass++)
        {
            at = problem.Move(at, problem.Residual(at)) ?? at;
        }

        return all.IsConverged ? all : new(at, IsConverged: false);
    }

    // The first guess of the expressions at which a pass succeeds.
    private Iterate? First(
        double[]? sizes,
        List<double[]> guesses,
        Func<double[], Iterate?> pass,
        bool isBalanced = false
    )
    {
        problem.IsRated = sizes is not null;
        for (int rung = 0; rung < guesses.Count && !IsHopeless; rung++)
        {
            if (pass(Numbers(guesses[rung], sizes)) is { } start)
            {
                HasFoundOne = true;
                return start;
            }

            if (sizes is null && problem.LastFailure is { } failure)
            {
                Remember(failure, guesses[rung], rung, isBalanced);
            }
        }

        return null;
    }

    private double[] Numbers(double[] guess, double[]? sizes) =>
        [.. guess, .. sizes ?? new double[problem.Loop.SizedUnits.Length]];

    // Of failures at the same unit, that at a generous guess shows the cause which no guess mends, and that at the first balance is the nearest to the design.
    private void Remember(Failure failure, double[] guess, int rung, bool isBalanced)
    {
        bool isSameUnit =
            problem.Reached == furthest
            && failure.Status == SolveStatus.NoSolution
            && Failure?.Status == SolveStatus.NoSolution;
        bool isNearer = isBalanced ? !FailedAtBalance || (rung is > 0 and < 4 && balances.Count == 1) : rung < 4;
        if (problem.Reached > furthest || (isSameUnit && isNearer) || (failure.IsFinal && !isBalanced))
        {
            furthest = problem.Reached;
            Failure = failure;
            FailedAtBalance = isBalanced;
            FailedPlausibly = failure.Step?.Receives.TrueForAll(inlet =>
                LoopBranches.IsPlausible(problem.Workspace.State.Streams[inlet.Index])
            )
                ?? true;
            FailedWith = string.Join(
                ", ",
                problem.Cells.Select((cell, i) => $"{cell.Name} at {cell.Cell.Measure.Format(guess[i])}")
            );
        }
    }
}
