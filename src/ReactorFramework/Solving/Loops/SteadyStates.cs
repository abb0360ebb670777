using ReactorFramework.Diagnostics;
using ReactorFramework.Numerics;
using ReactorFramework.Planning;

namespace ReactorFramework.Solving;

/// <summary>
/// Looks for the other steady states of a loop that feeds back to a reactor. It follows the start-up from the two
/// extremes: full of hot product, which finds a lit or a self-catalysed state, and full of cold reactant, which finds
/// one that is out or inhibited.
/// </summary>
/// <param name="problem">The loop.</param>
/// <param name="starts">Its starting points.</param>
/// <param name="slopes">The Jacobian with which the solution was found, if any. A start-up tries that first.</param>
/// <param name="say">Takes the warnings and notes.</param>
internal sealed class SteadyStates(
    LoopProblem problem,
    LoopStarts starts,
    Linearization? slopes,
    Action<Severity, string> say
)
{
    // As lengths of a step: states nearer than the first are the same, and a start-up within the second has arrived.
    private const double Distinct = 2e-3;
    private const double Arrived = 0.02;

    // In K: a state that is this much hotter or colder is reached by a guess of its temperature alone.
    private const double OtherTemperature = 40;

    public static bool AreAlike(LoopProblem problem, Iterate one, Iterate other) =>
        Distance(problem, one, other) < Distinct;

    /// <summary>A steady state other than this one; null if neither extreme leads to any.</summary>
    public Iterate? Other(Iterate found) =>
        new ExtremeStarts(problem, starts, found)
            .All()
            .Select(start => StartUp(start, [found]))
            .FirstOrDefault(state => state is not null && state != found);

    /// <summary>Says what there is to say of a solution, and returns the state to report.</summary>
    /// <param name="found">The solution.</param>
    /// <param name="mayChoose">False if the user's guess, or a specification, has chosen the state.</param>
    public Iterate Review(Iterate found, bool mayChoose)
    {
        if (HasOneStateBySizing())
        {
            WarnIfUnstableAsBuilt(found);
            return found;
        }

        List<Iterate> states = [found];
        bool attractsAll = true;
        bool isIncomplete = false;
        foreach (Iterate? start in new ExtremeStarts(problem, starts, found).All())
        {
            Iterate? reached = StartUp(start, states);
            attractsAll &= reached == found;
            isIncomplete |= reached is null;
            if (reached is not null && !states.Contains(reached))
            {
                states.Add(reached);
            }
        }

        bool isStable = (attractsAll && !LacksAReactingSpecies(found)) || IsStable(found);
        Iterate chosen = mayChoose && (states.Count > 1 || !isStable) ? FromColdStart(states, isStable) : found;
        if (chosen == found && !isStable)
        {
            say(Severity.Warning, "this steady state is unstable: the loop would drift away from it to another");
        }

        if (states.FindLast(state => state != chosen && (isStable || state != found)) is { } other)
        {
            string which = mayChoose ? "This is the one reached from a cold start; for" : "For";
            bool isUsersChoice = !mayChoose && problem.Loop.Guesses.Exists(guess => guess.Symbol is StreamSymbol);
            say(
                isUsersChoice && isStable ? Severity.Note : Severity.Warning,
                $"it has more than one steady state. {which} another, use 'guesses: {{{Advice(chosen, other)}}}'"
            );
        }
        else if (chosen != found)
        {
            say(Severity.Note, "it also has an unstable steady state, which the least disturbance would end");
        }
        else if (isIncomplete && isStable)
        {
            say(
                Severity.Note,
                "a start-up from very hot or very cold did not settle, so it may have another steady state, or run away from there"
            );
        }

        WarnIfUnstableAsBuilt(chosen);
        return chosen;
    }

    // In the temperatures and flows of the torn streams.
    private static double Distance(LoopProblem problem, Iterate one, Iterate other)
    {
        double largest = 0;
        for (int i = problem.FirstStream; i < one.X.Length; i++)
        {
            if (!problem.IsPressure(i))
            {
                largest = Math.Max(
                    largest,
                    Math.Abs(one.X[i] - other.X[i]) / Math.Max(problem.Magnitude(i, one), problem.Magnitude(i, other))
                );
            }
        }

        return largest;
    }

    // Where each reactor has one reaction and is sized for its conversion, the balances alone fix every stream.
    private bool HasOneStateBySizing() =>
        problem.Loop.Units.All(unit =>
            unit.Reactions.Count == 0
            || (unit.Reactions.Count == 1 && Array.Exists(problem.Loop.SizedUnits, sized => sized.Unit == unit))
        );

    // The state at which a start-up ends: one of those that are known, or a new one.
    private Iterate? StartUp(Iterate? start, List<Iterate> known)
    {
        if (start is null)
        {
            return null;
        }

        Iterate? reached = slopes is null ? null : March(start, known, slopes);
        return reached ?? March(start, known, borrowed: null);
    }

    private Iterate? March(Iterate start, List<Iterate> known, Linearization? borrowed)
    {
        bool Reaches(Iterate at, Iterate state) => Distance(problem, at, state) < Arrived;
        PseudoTransient march = new(problem)
        {
            Slopes = borrowed,
            Until = at => known.Exists(state => Reaches(at, state)),
        };
        Iterate end = march.Run(start);
        if (known.Find(state => Reaches(end, state)) is { } same)
        {
            return same;
        }

        // A start-up that has run away ends nowhere, though Newton's method may leap from there to a known state.
        Attempt settled = FixedPointSolver.Polish(problem, end);
        bool isNew = settled.IsConverged && !known.Exists(other => AreAlike(problem, other, settled.Point));
        return isNew && new LoopBranches(problem).IsPlausible(settled.Point.X) ? settled.Point : null;
    }

    private Iterate FromColdStart(List<Iterate> states, bool isFirstStable)
    {
        Iterate found = states[0];
        bool wasRated = problem.IsRated;
        Iterate? start = starts
            .All(wasRated ? found.X[problem.Cells.Length..problem.FirstStream] : null)
            .FirstOrDefault();
        problem.IsRated = wasRated;
        Iterate? reached = StartUp(start, states);
        if (reached is null || (reached == found && !isFirstStable))
        {
            return isFirstStable ? found : states[^1];
        }

        if (!states.Contains(reached))
        {
            states.Add(reached);
        }

        return reached;
    }

    // A culture that is washed out stays so in every pass, though one cell would grow.
    private bool LacksAReactingSpecies(Iterate state) =>
        Enumerable.Range(0, state.X.Length).Any(i => problem.IsReacting(i) && state.X[i] == 0);

    // Temperatures and flows change with time. Expressions and sizes follow them at once, and pressures are left as they are.
    private bool IsStable(Iterate state)
    {
        bool Covers(int i) =>
            !problem.IsHeld(i)
            && !problem.IsPressure(i)
            && (!problem.IsIdle(i, state) || problem.IsReacting(i) || problem.IsTemperature(i));
        Linearization? there = Linearization.At(problem, state, Covers);
        return !(there?.Growth(problem, state, i => i < problem.FirstStream) > FixedPointSolver.LeastGrowth);
    }

    // Sizing holds the conversion fixed, which a reactor that has been built does not.
    private void WarnIfUnstableAsBuilt(Iterate state)
    {
        if (problem.Loop.SizedUnits.Length == 0)
        {
            return;
        }

        bool wasRated = problem.IsRated;
        Iterate? built = wasRated ? state : problem.RateAt(state);
        if (built is not null && !problem.Holding(problem.IsSize, () => IsStable(built)))
        {
            string units = Spelling.Join(problem.Loop.SizedUnits.Select(sized => sized.Unit.Name), "and");
            say(
                Severity.Warning,
                $"with {units} built to this size the steady state is unstable: without control, the conversion would drift up or down from its target"
            );
        }

        problem.IsRated = wasRated;
    }

    // The temperatures that differ, or else the flows that do.
    private string Advice(Iterate reported, Iterate other)
    {
        SpeciesSet species = problem.Workspace.State.Species;
        List<string> temperatures = [];
        List<string> flows = [];
        foreach (TornStream stream in problem.Streams)
        {
            FluidStream here = (FluidStream)stream.Unpack(reported.X);
            FluidStream there = (FluidStream)stream.Unpack(other.X);
            if (Math.Abs(here.Temperature - there.Temperature) > OtherTemperature)
            {
                temperatures.Add($"{stream.Plan.Name}.temperature: {Measure.Temperature.Format(there.Temperature)}");
            }

            for (int i = 0; i < species.Count; i++)
            {
                if (
                    Math.Abs(here.Flows[i] - there.Flows[i])
                    > Distinct * problem.Magnitude(stream.FirstFlow + i, other)
                )
                {
                    flows.Add(
                        $"{stream.Plan.Name}.flows.{species[i].Name}: {Measure.MolarFlow.Format(there.Flows[i])}"
                    );
                }
            }
        }

        return string.Join(", ", temperatures.Count > 0 ? temperatures : flows);
    }
}
