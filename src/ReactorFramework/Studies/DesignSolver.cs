using ReactorFramework.Diagnostics;
using ReactorFramework.Documents;
using ReactorFramework.Numerics;
using ReactorFramework.Planning;
using ReactorFramework.Solving;

namespace ReactorFramework.Studies;

/// <summary>Solves designs on one thread, several at a time where that is quicker, and writes each into a row.</summary>
/// <param name="plan">The plan.</param>
/// <param name="outputs">What to record.</param>
/// <param name="firstColumn">Where the first of them goes.</param>
/// <param name="recordsLimits">Each limit gets a column after them, with 1 where it is met and 0 where not.</param>
internal sealed class DesignSolver(Plan plan, Output[] outputs, int firstColumn, bool recordsLimits = false)
{
    private readonly Condition[] limits = [.. plan.Blueprint.Limits];
    private readonly List<Diagnostic> notices = [];
    private readonly Lockstep lockstep = new(plan.Blueprint);

    // Of the designs that wait to be solved.
    private readonly Workspace[] workspaces = new Workspace[Lanes.Count];
    private readonly int[] rows = new int[Lanes.Count];
    private readonly Failure?[] failures = new Failure?[Lanes.Count];
    private int waiting;

    /// <summary>The outputs that a <c>record</c> key lists.</summary>
    public static Output[] ReadRecord(Entry? record, Plan plan, DiagnosticBag errors)
    {
        if (record is not null && record.AsItems().Count == 0)
        {
            errors.Error(record.Key.Place, "'record' names no result");
        }

        return [.. record.AsScalars(errors).Select(path => plan.Blueprint.Outputs.Bind(path, errors)).OfType<Output>()];
    }

    public static StudyColumn Column(Output output) => new(output.Path, output.Measure, output.Text is not null);

    /// <summary>The workspace in which a row will be solved, for its inputs to be set. The row is filled by <see cref="Finish"/> at the latest.</summary>
    public Workspace Add(StudyBatch batch, int row)
    {
        if (waiting == lockstep.Width)
        {
            Finish(batch);
        }

        rows[waiting] = row;
        return workspaces[waiting++] ??= new(plan.Blueprint, wantsDetail: false);
    }

    /// <summary>Solves the rows of this batch that are waiting.</summary>
    public void Finish(StudyBatch batch)
    {
        if (waiting > 0)
        {
            lockstep.Solve(workspaces.AsSpan(0, waiting), failures);
        }

        for (int i = 0; i < waiting; i++)
        {
            Write(workspaces[i], failures[i], batch, rows[i]);
        }

        waiting = 0;
    }

    private void Write(Workspace workspace, Failure? failure, StudyBatch batch, int row)
    {
        if (failure is not null)
        {
            batch.Mark(
                row,
                failure.Status switch
                {
                    SolveStatus.NoSolution => RowStatus.NoSolution,
                    SolveStatus.Fault => RowStatus.Fault,
                    _ => RowStatus.InvalidInput,
                },
                failure.Message
            );
            return;
        }

        for (int i = 0; i < limits.Length + outputs.Length; i++)
        {
            try
            {
                if (i < limits.Length)
                {
                    Judge(workspace.State, batch, row, i);
                }
                else
                {
                    Record(workspace.State, batch, row, i - limits.Length);
                }
            }
            catch (InvalidInputException unavailable)
            {
                batch.Mark(row, i < limits.Length ? RowStatus.LimitNotMet : RowStatus.Warning, unavailable.Message);
            }
        }

        notices.Clear();
        workspace.Review(notices);
        foreach (Diagnostic notice in notices)
        {
            if (notice.Severity == Severity.Warning)
            {
                batch.Mark(row, RowStatus.Warning, notice.Message);
            }
        }
    }

    private void Record(SolveState state, StudyBatch batch, int row, int output)
    {
        if (outputs[output].Text is { } word)
        {
            batch.Set(row, firstColumn + output, word(state));
        }
        else
        {
            batch.Set(row, firstColumn + output, outputs[output].ReadNumber(state));
        }
    }

    private void Judge(SolveState state, StudyBatch batch, int row, int index)
    {
        Condition limit = limits[index];
        (double left, double right) = limit.Sides(state);
        bool holds = limit.Holds(left, right);
        if (recordsLimits)
        {
            batch.Set(row, firstColumn + outputs.Length + index, holds ? 1 : 0);
        }

        if (!holds)
        {
            batch.Mark(row, RowStatus.LimitNotMet, SolutionBuilder.NotMet(limit.Report(left, right)));
        }
    }
}
