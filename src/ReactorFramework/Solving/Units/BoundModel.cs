using System.Runtime.CompilerServices;
using ReactorFramework.Diagnostics;
using ReactorFramework.Expressions;
using ReactorFramework.Planning;

namespace ReactorFramework.Solving;

/// <summary>What a unit's run needs of its models, whatever their input type.</summary>
internal interface IBoundModel
{
    SlotPlan Plan { get; }
    bool WasUsed { get; }

    void Reset();

    string? RangeWarning();

    ModelReport Report();
}

/// <summary>What fills a slot in one workspace. It guards each call, and keeps the span of each ranged variable over the recorded points.</summary>
internal sealed class BoundModel<TInput> : Model<TInput>, IBoundModel, INotices
    where TInput : struct
{
    private readonly Installed<ICorrelation>? installed;
    private readonly SolveState state;
    private readonly INotices notices;
    private readonly Formula<TInput>? formula;
    private readonly InputReader? parameters;
    private readonly Cell[] parameterCells;
    private readonly double[] store,
        configuredWith;
    private readonly Watched[] ranges;
    private readonly List<string> doubts = [];
    private readonly double least,
        most;
    private ICorrelation<TInput>? correlation;

    // The correlation's method, since a delegate is called faster than a generic interface.
    private Evaluator? evaluate;
    private double measured,
        factor;
    private bool isReady;

    // The value at the first recorded point is only worked out for a report.
    private TInput first,
        last;

    public BoundModel(SlotPlan plan, Installed<ICorrelation>? installed, SolveState state, INotices notices)
    {
        (Plan, this.installed, this.state, this.notices) = (plan, installed, state, notices);
        formula = plan.Formula is null ? null : plan.Compiled<TInput>();
        store = formula?.Hoisted.NewStore() ?? [];
        parameters = plan.Parameters is null ? null : new(plan.Parameters, state);
        parameterCells = [.. plan.Parameters?.Cells ?? []];
        configuredWith = new double[parameterCells.Length];
        ranges = [.. (installed?.Part.Info.Ranges ?? []).Select(Watch)];
        Bounds bounds = Kind.Bounds;
        least = bounds.IncludesMinimum ? bounds.Minimum : Math.BitIncrement(bounds.Minimum);
        most = bounds.IncludesMaximum ? bounds.Maximum : Math.BitDecrement(bounds.Maximum);
    }

    private delegate double Getter(ref TInput x);

    private delegate double Evaluator(in TInput x);

    public SlotPlan Plan { get; }
    public bool WasUsed { get; private set; }
    public override string Name => installed?.Name ?? (IsValue ? "value" : "formula");
    public override bool IsValue => Plan.Value is not null;

    private CorrelationKind Kind => Plan.Slot.Kind;

    private string Subject =>
        installed is null ? $"the {Name} for '{Plan.Slot.Name}'" : $"the {Plan.Slot.Name} correlation '{Name}'";

    public void Reset()
    {
        (isReady, WasUsed) = (false, false);
        doubts.Clear();
        foreach (Watched range in ranges)
        {
            (range.Low, range.High) = (double.PositiveInfinity, double.NegativeInfinity);
        }
    }

    /// <summary>Takes up this solve's numbers, the first time that the unit asks for the model.</summary>
    public BoundModel<TInput> Ready()
    {
        if (!isReady)
        {
            isReady = true;
            measured = Plan.Value?.Read(state) ?? 0;
            formula?.Hoisted.Fill(store, state);

            // Lognormal, so that the value stays positive and its median is the correlation's own.
            double deviation = Plan.Deviation.Read(state);
            factor =
                deviation != 0 && installed?.Part.Info.Scatter is { } scatter
                    ? Math.Exp(deviation * Math.Sqrt(Math.Log(1 + scatter * scatter)))
                    : 1;
            Configure();
        }

        return this;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override double Evaluate(in TInput x)
    {
        double value;
        try
        {
            value =
                evaluate is not null ? factor * evaluate(x)
                : formula is not null ? formula.Evaluate(ref Unsafe.AsRef(in x), store, [])
                : measured;
        }
        catch (Exception problem) when (IsFault(problem))
        {
            throw Blame(problem);
        }

        return value >= least && value <= most ? value : throw Refuse(x, value);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Record(in TInput x)
    {
        if (!WasUsed)
        {
            (WasUsed, first) = (true, x);
        }

        last = x;
        try
        {
            foreach (Watched range in ranges)
            {
                // A variable that the unit does not know is NaN, and leaves the span as it was.
                double value = range.Read(ref last);
                range.Low = value < range.Low ? value : range.Low;
                range.High = value > range.High ? value : range.High;
            }

            correlation?.Review(x, this);
        }
        catch (Exception problem) when (IsFault(problem))
        {
            throw Blame(problem);
        }
    }

    public void Warn(string message)
    {
        doubts.Add(message);
        notices.Warn(message);
    }

    public void Note(string message) => notices.Note(message);

    public string? RangeWarning()
    {
        List<string>? outside = null;
        foreach (Watched range in ranges)
        {
            if (range.Low <= range.High && !(range.Valid.Contains(range.Low) && range.Valid.Contains(range.High)))
            {
                (outside ??= []).Add(range.Report().Describe());
            }
        }

        return outside is null ? null : $"{Subject} is used outside its range: {string.Join("; ", outside)}";
    }

    public ModelReport Report() =>
        new(
            Plan.Slot,
            Name,
            installed?.Plugin,
            installed?.Part.Info,
            Plan.IsDefault,
            [.. ranges.Select(range => range.Report())]
        )
        {
            Text = Plan.Formula?.Text ?? Plan.Value?.Source?.Text,
            Doubts = [.. doubts.Distinct()],
            FirstValue = ValueAt(first),
            LastValue = ValueAt(last),
        };

    private double? ValueAt(in TInput x)
    {
        try
        {
            return Evaluate(x);
        }
        catch (Exception problem) when (problem is NoSolutionException or InvalidInputException or PluginFaultException)
        {
            return null;
        }
    }

    private void Configure()
    {
        bool stale = correlation is null;
        for (int i = 0; i < parameterCells.Length; i++)
        {
            stale |= configuredWith[i] != parameterCells[i].Read(state);
            configuredWith[i] = parameterCells[i].Read(state);
        }

        if (stale && installed is not null)
        {
            correlation = null;
            evaluate = null;
            try
            {
                ICorrelation<TInput> plain = (ICorrelation<TInput>)installed.Part;
                correlation = parameters is null ? plain : plain.With(parameters);
                evaluate = correlation.Evaluate;
            }
            catch (Exception problem) when (IsFault(problem))
            {
                throw Blame(problem);
            }
        }
    }

    private Watched Watch(ValidRange range) =>
        Kind.FindVariable(range.Variable) is { } variable
            ? new(range, variable, variable.Property.GetMethod!.CreateDelegate<Getter>())
            : throw new PluginFaultException(
                $"{Subject} has a range for '{range.Variable}', which is no variable of its kind",
                installed?.Plugin
            );

    private Exception Refuse(in TInput x, double value)
    {
        object boxed = x;
        List<Variable> unknown =
        [
            .. Kind.Variables.Where(variable => !variable.IsDerived && double.IsNaN(variable.Read(boxed))),
        ];
        if (double.IsNaN(value) && Needed(unknown, boxed) is { Count: > 0 } needed)
        {
            return new InvalidInputException(
                $"{Subject} needs {Spelling.Join(needed.Select(variable => $"'{variable.Name}' ({variable.Meaning})"), "and")}, "
                    + "which this unit was not given; give it, or choose another model",
                Plan.Slot
            );
        }

        string at = string.Join(
            ", ",
            Kind.Variables.Except(unknown)
                .Where(variable => !variable.IsDerived)
                .Select(variable => $"{variable.Name} {variable.Measure.Format(variable.Read(boxed))}")
        );
        return double.IsFinite(value)
                ? new NoSolutionException(
                    $"{Subject} gives {Kind.Measure.Format(value)}, but the value must be {Kind.Bounds.Describe(Kind.Measure)} (at {at})"
                )
            : installed is null ? new NoSolutionException($"{Subject} has no finite value at {at}")
            : new PluginFaultException($"{Subject} gave no finite number at {at}", installed.Plugin);
    }

    // The unknown variables that the value depends on: each is left unknown in turn, with a stand-in for the others.
    private List<Variable> Needed(List<Variable> unknown, object input)
    {
        return IsNaNWithout(null) ? [] : unknown.FindAll(IsNaNWithout);

        bool IsNaNWithout(Variable? left)
        {
            object trial = RuntimeHelpers.GetObjectValue(input);
            unknown.ForEach(variable =>
                variable.Write(trial, variable == left ? double.NaN : variable.Measure.Typical)
            );
            TInput x = (TInput)trial;
            try
            {
                return double.IsNaN(correlation?.Evaluate(x) ?? formula!.Evaluate(ref x, store, []));
            }
            catch (NoSolutionException)
            {
                return false;
            }
        }
    }

    private static bool IsFault(Exception problem) =>
        problem
            is not (NoSolutionException or InvalidInputException or PluginFaultException or OperationCanceledException);

    private PluginFaultException Blame(Exception problem) =>
        new($"{Subject} threw {problem.GetType().Name}: {problem.Message}", installed?.Plugin, problem);

    private sealed class Watched(ValidRange valid, Variable variable, Getter read)
    {
        public ValidRange Valid => valid;
        public Getter Read => read;
        public double Low { get; set; } = double.PositiveInfinity;
        public double High { get; set; } = double.NegativeInfinity;

        public RangeReport Report() => Low <= High ? new(variable, valid, Low, High) : new(variable, valid, null, null);
    }
}
