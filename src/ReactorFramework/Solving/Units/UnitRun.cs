using ReactorFramework.Planning;
using ReactorFramework.Properties;

namespace ReactorFramework.Solving;

/// <summary>One unit in one workspace: what its plugin sees during a solve, and what the plugin has said.</summary>
internal sealed class UnitRun(UnitPlan plan, Workspace workspace)
    : InputReader(plan.Inputs, workspace.State),
        IUnitContext
{
    private readonly IUnitOperation operation = plan.Type.Part;
    private readonly UnitAudit audit = new(plan, workspace.State);
    private readonly IBoundModel?[] bySlot = new IBoundModel?[plan.Declaration.Inputs.Count];
    private readonly List<IBoundModel> models = [];
    private readonly Dictionary<FormulaPlan, BoundFormula> formulas = [];

    // Working memory may have been laid out for sizing or rating, with or without detail, so each of the four has its own.
    private readonly List<object>[] scratches =
    [
        [],
        [],
        [],
        [],
    ];
    private readonly List<Diagnostic> notices = [];
    private readonly List<Profile> profiles = [];
    private SpeciesSet? scratchFor;
    private BoundKinetics? kinetics;
    private bool kineticsIsReady;

    // For a unit that was not run here, but took another thread's answer.
    private UnitMemo.Answer? borrowed;

    public UnitPlan Plan => plan;
    public SpeciesSet Species => State.Species;
    public bool WantsDetail => workspace.WantsDetailNow || plan.Memo is not null;
    public CancellationToken Cancellation => workspace.Cancellation;
    public IReadOnlyList<Profile> Profiles => borrowed?.Profiles ?? [.. profiles];
    public IReadOnlyList<ModelReport> Models =>
        borrowed?.Models
        ??
        [
            .. models
                .Where(model => model.WasUsed)
                .OrderBy(model => model.Plan.Slot.Index)
                .Select(model => model.Report()),
        ];

    public Kinetics Kinetics
    {
        get
        {
            kinetics ??= new(plan.Kinetics!, plan.Medium?.Phase != Phases.Liquid, this);
            if (!kineticsIsReady)
            {
                kinetics.Prepare(State, plan.Medium is null ? null : State.Streams[plan.Medium.Index] as FluidStream);
                kineticsIsReady = true;
            }

            return kinetics;
        }
    }

    public void Solve()
    {
        if (plan.Memo is null)
        {
            SolveAfresh();
        }
        else
        {
            borrowed = null;
            borrowed = plan.Memo.Get(this, State);
        }

        workspace.Solved(plan);
    }

    public void SolveAfresh()
    {
        Begin();
        operation.Solve(this);
        audit.End();
    }

    /// <summary>Solves the same unit of several designs at once; false if each must be solved alone after all.</summary>
    public static bool TrySolveTogether(ReadOnlySpan<UnitRun> runs)
    {
        if (runs is not [{ operation: ILaneOperation operation, Plan.Memo: null }, _, ..])
        {
            return false;
        }

        try
        {
            foreach (UnitRun run in runs)
            {
                run.Begin();
            }

            if (!operation.TrySolveTogether(ReadOnlySpan<IUnitContext>.CastUp(runs)))
            {
                return false;
            }

            foreach (UnitRun run in runs)
            {
                run.audit.End();
            }

            return true;
        }
        catch (Exception problem) when (problem is not OutOfMemoryException)
        {
            // The design that it belongs to meets it again, and reports it.
            return false;
        }
    }

    /// <summary>Drops all that the last solve has left.</summary>
    public void Forget()
    {
        State.Values.AsSpan(plan.ResultStarts[0]..plan.ResultStarts[^1]).Fill(double.NaN);
        Array.Clear(State.Texts, plan.FirstResult, plan.ResultStarts.Length - 1);
        Array.Clear(State.Omissions, plan.FirstResult, plan.ResultStarts.Length - 1);
        notices.Clear();
        profiles.Clear();
        kineticsIsReady = false;
        foreach (IBoundModel model in models)
        {
            model.Reset();
        }

        if (scratchFor != Species)
        {
            scratchFor = Species;
            Array.ForEach(scratches, kept => kept.Clear());
        }
    }

    /// <summary>Adds what the unit said, and a warning for each correlation that was used outside its range.</summary>
    public void Review(List<Diagnostic> into)
    {
        if (borrowed is not null)
        {
            into.AddRange(borrowed.Notices);
            return;
        }

        into.AddRange(notices);
        foreach (IBoundModel model in models)
        {
            if (model.RangeWarning() is { } warning)
            {
                into.Add(Notice(Severity.Warning, warning, model.Plan.Place));
            }
        }
    }

    public TStream Inlet<TStream>(InletPort port)
        where TStream : ProcessStream =>
        plan.Inlets(port) is [var stream, ..]
            ? (TStream)State.Streams[stream.Index]!
            : throw new InvalidInputException($"'{port.Key}' is needed here: {port.Meaning.TrimEnd('.')}");

    public IReadOnlyList<ProcessStream> Inlets(InletPort port) =>
        Array.ConvertAll(plan.Inlets(port), stream => State.Streams[stream.Index]!);

    public Model<TInput>? Model<TInput>(Slot<TInput> slot)
        where TInput : struct
    {
        SlotPlan filled = (SlotPlan)plan.Inputs.Values[slot.Index]!;
        return filled.Unavailable is { } problem ? throw new InvalidInputException(problem)
            : filled is { Correlation: null, Value: null, Formula: null } ? null
            : (
                (BoundModel<TInput>)(
                    bySlot[slot.Index] ??= Keep(new BoundModel<TInput>(filled, filled.Correlation, State, this))
                )
            ).Ready();
    }

    public Model<TInput> ModelOr<TInput>(Slot<TInput> slot, string name)
        where TInput : struct
    {
        if (Model(slot) is { } given)
        {
            return given;
        }

        foreach (IBoundModel model in models)
        {
            if (model.Plan.Slot == slot && model is BoundModel<TInput> known && known.Name == name)
            {
                return known.Ready();
            }
        }

        Installed<ICorrelation> found = workspace.Blueprint.Draft.Catalog.Pick(
            slot.Kind,
            name,
            out string problem,
            plan.Type.Plugin
        ) ?? throw new InvalidInputException($"the default for '{slot.Key}' is not installed: {problem}");
        return Keep(new BoundModel<TInput>((SlotPlan)plan.Inputs.Values[slot.Index]!, found, State, this)).Ready();
    }

    public LocalFormula? Formula(FormulaInput input)
    {
        if (plan.Inputs.Values[input.Index] is not FormulaPlan given)
        {
            return null;
        }

        if (!formulas.TryGetValue(given, out BoundFormula? formula))
        {
            formulas[given] = formula = new(given, Species.Count);
        }

        return formula.Ready(State, input.Medium is null ? null : Inlet<FluidStream>(input.Medium));
    }

    public T Scratch<T>(Func<IUnitContext, T> create)
        where T : class
    {
        List<object> scratch = scratches[(Rating is null ? 0 : 2) + (WantsDetail ? 1 : 0)];
        foreach (object kept in scratch)
        {
            if (kept.GetType() == typeof(T))
            {
                return (T)kept;
            }
        }

        T made = create(this);
        if (made.GetType() == typeof(T))
        {
            scratch.Add(made);
        }

        return made;
    }

    public void Set(NumberResult result, double value) => Store(result, 0, value);

    public void Set(IndexedResult result, int index, double value) => Store(result, index, value);

    public void Set(TextResult result, string value) => State.Texts[plan.FirstResult + result.Index] = value;

    public void Omit(Result result, string missing) => State.Omissions[plan.FirstResult + result.Index] = missing;

    public void SetOutlet(OutletPort port, ProcessStream stream, int entry = 0) =>
        audit.SetOutlet(plan.Outlets(port)[entry], stream);

    public void Retain(int species, double molarFlow) => audit.Retain(species, molarFlow);

    public void RetainSolids(double massFlow) => audit.RetainSolids(massFlow);

    public void CheckRange(FluidStream fluid, FluidProperties used, double temperature)
    {
        if (FluidChecks.Range(fluid, used, temperature) is { } doubt)
        {
            Warn(doubt);
        }
    }

    public void AddProfile(Profile profile)
    {
        UnitAudit.CheckProfile(profile);
        profiles.Add(profile);
    }

    public void Warn(string message) => Say(Severity.Warning, message);

    public void Note(string message)
    {
        if (WantsDetail)
        {
            Say(Severity.Note, message);
        }
    }

    private void Begin()
    {
        Forget();
        audit.Begin();
    }

    private void Say(Severity severity, string message)
    {
        Diagnostic notice = Notice(severity, message, plan.Place);
        if (!notices.Contains(notice))
        {
            notices.Add(notice);
        }
    }

    private Diagnostic Notice(Severity severity, string message, Documents.Place place) =>
        new(severity, $"{plan.Name}: {message}", WantsDetail ? place.ToPosition() : null) { Subject = plan.Name };

    private void Store(Result result, int entry, double value)
    {
        int at = plan.ResultStarts[result.Index] + entry;
        if (!double.IsFinite(value) || entry < 0 || at >= plan.ResultStarts[result.Index + 1])
        {
            throw new PluginFaultException(
                double.IsFinite(value)
                    ? $"it set an entry that '{result.Key}' does not have"
                    : $"it gave no finite number for '{result.Key}'"
            );
        }

        State.Values[at] = value;
    }

    private T Keep<T>(T model)
        where T : IBoundModel
    {
        models.Add(model);
        return model;
    }
}
