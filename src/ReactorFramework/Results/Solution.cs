using ReactorFramework.Solving;

namespace ReactorFramework;

/// <summary>How a solve ended. The numbers are the exit statuses of the command.</summary>
public enum SolveStatus
{
    /// <summary>Solved, perhaps with warnings.</summary>
    Solved = 0,

    /// <summary>Solved, but the design does not meet one of its limits.</summary>
    LimitNotMet = 1,
    InvalidInput = 2,

    /// <summary>The design is impossible, or did not converge.</summary>
    NoSolution = 3,

    /// <summary>A plugin or the host went wrong.</summary>
    Fault = 4,
}

/// <summary>The outcome of one solve. Unless <see cref="IsSolved"/>, it has diagnostics and no values at all.</summary>
public sealed class Solution
{
    private readonly SolveState? state;

    internal Solution(Plan plan, SolveStatus status, IReadOnlyList<Diagnostic> diagnostics, SolveState? state) =>
        (Plan, Status, Diagnostics, this.state) = (plan, status, diagnostics, state);

    public Plan Plan { get; }
    public SolveStatus Status { get; }
    public bool IsSolved => Status is SolveStatus.Solved or SolveStatus.LimitNotMet;

    /// <summary>Errors, warnings and notes. A limit that is not met is an error.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; private set; }

    public IEnumerable<Diagnostic> Warnings => Diagnostics.Where(diagnostic => diagnostic.Severity == Severity.Warning);

    public string Name => Plan.Name;

    /// <summary>In the order in which they were solved.</summary>
    public IReadOnlyList<UnitReport> Units => LateUnits?.Value ?? [];

    /// <summary>The feeds, then the outlets in the order of their units.</summary>
    public IReadOnlyList<StreamReport> Streams { get; internal init; } = [];

    /// <summary>The flowsheet's parameters and the constants of its reactions and species, by path.</summary>
    public IReadOnlyList<NamedValue> Parameters => LateParameters?.Value ?? [];

    public IReadOnlyList<ReactionReport> Reactions { get; internal init; } = [];
    public IReadOnlyList<Species> Species => state?.Species ?? (IReadOnlyList<Species>)[];
    public IReadOnlyList<ConditionReport> Limits { get; internal init; } = [];
    public IReadOnlyList<SpecReport> Specs { get; internal init; } = [];
    public IReadOnlyList<LoopReport> Loops { get; internal init; } = [];

    internal Lazy<IReadOnlyList<UnitReport>>? LateUnits { get; init; }
    internal Lazy<IReadOnlyList<NamedValue>>? LateParameters { get; init; }

    /// <summary>An input, a result, a stream's property, or an expression of these.</summary>
    /// <exception cref="FlowsheetException">There is no such path, it has no value in this design, or the flowsheet was not solved.</exception>
    public Value Get(string path)
    {
        try
        {
            return Plan.Blueprint.Outputs.Find(path).Read(state ?? throw new FlowsheetException(Diagnostics));
        }
        catch (InvalidInputException problem)
        {
            throw new FlowsheetException(
                problem is MissingPropertyException ? $"{path}: {problem.Message}" : problem.Message
            );
        }
    }

    /// <summary>Adds what a search has to say, before the solution is handed out.</summary>
    internal Solution With(IEnumerable<Diagnostic> more)
    {
        Diagnostics = [.. Diagnostics, .. more];
        return this;
    }
}
