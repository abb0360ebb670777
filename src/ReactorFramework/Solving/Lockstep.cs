using ReactorFramework.Numerics;
using ReactorFramework.Planning;

namespace ReactorFramework.Solving;

/// <summary>
/// Solves several designs of one plan a step at a time, so that an <see cref="ILaneOperation"/> can take them together. Loops and
/// specifications take their own number of passes, so each design goes through those alone.
/// </summary>
internal sealed class Lockstep(Blueprint blueprint)
{
    private readonly UnitRun[] runs = new UnitRun[Lanes.Count];

    /// <summary>The most designs that are worth taking at once.</summary>
    public int Width { get; } =
        blueprint.Specs.Count == 0 && blueprint.Steps.Any(step => step is UnitPlan { Type.Part: ILaneOperation })
            ? Lanes.Count
            : 1;

    /// <summary>Gives each design what <see cref="Workspace.Solve"/> would.</summary>
    public void Solve(ReadOnlySpan<Workspace> designs, Span<Failure?> failures)
    {
        if (designs.Length == 1)
        {
            failures[0] = designs[0].Solve();
            return;
        }

        for (int i = 0; i < designs.Length; i++)
        {
            designs[i].BeginSolve();
            failures[i] = designs[i].BeginPass();
        }

        foreach (Step step in blueprint.Steps)
        {
            if (step is UnitPlan unit && TrySolveTogether(unit, designs, failures))
            {
                continue;
            }

            for (int i = 0; i < designs.Length; i++)
            {
                failures[i] ??= step.Execute(designs[i]);
            }
        }
    }

    private bool TrySolveTogether(UnitPlan unit, ReadOnlySpan<Workspace> designs, ReadOnlySpan<Failure?> failures)
    {
        int count = 0;
        for (int i = 0; i < designs.Length; i++)
        {
            if (failures[i] is null)
            {
                runs[count++] = designs[i].Units[unit.Index];
            }
        }

        return UnitRun.TrySolveTogether(runs.AsSpan(0, count));
    }
}
