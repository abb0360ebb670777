using ReactorFramework.Planning;

namespace ReactorFramework.Solving;

/// <summary>A flowsheet's specifications as mismatches over the unit box of their inputs. Each evaluation solves the flowsheet.</summary>
internal sealed class SpecProblem(Workspace workspace, SpecTrial trial)
{
    // The error that a rough solve leaves in its loops, and the mismatch whose sign that error cannot change.
    private const double Roughness = 3e-4;
    private const double ClearMiss = 0.03;

    private readonly IReadOnlyList<Spec> specs = workspace.Blueprint.Specs;
    private readonly bool hasLoops = Array.Exists(workspace.Blueprint.Steps, step => step is Loop);
    private double[]? scales;

    /// <summary>Whether loops start from the nearest position that has been solved.</summary>
    public bool StartsWarm { get; set; } = true;

    /// <summary>The positions that have been solved, if the flowsheet has loops.</summary>
    public List<(double[] Position, SolveState State, double Miss)> Solved { get; } = [];

    /// <summary>The positions that have not, and why.</summary>
    public List<(double[] Position, Failure Failure)> Failed { get; } = [];

    /// <summary>The position that came nearest, with the left side of each equation there.</summary>
    public (double Miss, double[] Position, double[] Sides)? Nearest { get; private set; }

    /// <summary>A failure that other values cannot mend.</summary>
    public Failure? Fatal =>
        Failed is [.., (_, var last)] && last is { IsFinal: true } or { Status: SolveStatus.Fault } ? last : null;

    public static double Distance(double[] one, double[] other) =>
        one.Select((value, i) => Math.Abs(value - other[i])).Max();

    /// <summary>The scaled mismatches; null where the flowsheet has no solution.</summary>
    public double[]? Residuals(double[] position)
    {
        trial.Start =
            StartsWarm && Solved.Count > 0 ? Solved.MinBy(each => Distance(each.Position, position)).State : null;
        return Solve(position);
    }

    /// <summary>The same, but the loops are converged fully only where the specifications are nearly met.</summary>
    public double[]? RoughResiduals(double[] position)
    {
        trial.Roughness = Roughness;
        double[]? rough = Residuals(position);
        trial.Roughness = 0;
        if (rough is null || rough.Max(Math.Abs) > ClearMiss)
        {
            return rough;
        }

        trial.Start = Solved[^1].State;
        Solved.RemoveAt(Solved.Count - 1);
        return Solve(position);
    }

    /// <summary>Whether every specification holds, with the loops starting from a given state or from cold.</summary>
    public bool IsMet(double[] position, SolveState? start)
    {
        trial.Start = start;
        return Solve(position) is { } residuals && Holds(residuals);
    }

    public bool IsMet(double[] position) => Residuals(position) is { } residuals && Holds(residuals);

    private bool Holds(double[] residuals)
    {
        for (int i = 0; i < specs.Count; i++)
        {
            // Against zero there is no relative accuracy, so the size met at the first trial stands in.
            (double left, double right) = specs[i].Until.Sides(workspace.State);
            if (!specs[i].Until.Holds(left, right) && !(right == 0 && Math.Abs(residuals[i]) <= Condition.Slack))
            {
                return false;
            }
        }

        return true;
    }

    private double[]? Solve(double[] position)
    {
        if (Fatal is not null)
        {
            return null;
        }

        for (int i = 0; i < specs.Count; i++)
        {
            workspace.Override(specs[i].Range.Cell, specs[i].Range.At(position[i]));
        }

        if (workspace.SolveAsGiven() is { } failure)
        {
            Failed.Add(([.. position], failure));
            return null;
        }

        try
        {
            return Record([.. position]);
        }
        catch (InvalidInputException problem)
        {
            Failed.Add(
                (
                    [.. position],
                    new(SolveStatus.InvalidInput, null, problem.Message, specs[0].Until.Place) { Exception = problem }
                )
            );
            return null;
        }
    }

    private double[] Record(double[] position)
    {
        List<(double Left, double Right)> sides = [.. specs.Select(spec => spec.Until.Sides(workspace.State))];
        scales ??= [.. specs.Select(spec => spec.Until.Scale(workspace.State))];
        double[] residuals = [.. sides.Select((pair, i) => (pair.Left - pair.Right) / scales[i])];
        double miss = residuals.Max(Math.Abs);
        if (!(miss >= Nearest?.Miss))
        {
            Nearest = (miss, position, [.. sides.Select(pair => pair.Left)]);
        }

        if (hasLoops)
        {
            Solved.Add((position, workspace.State.Copy(), miss));
        }

        return residuals;
    }
}
