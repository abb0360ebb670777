using ReactorFramework.Numerics;
using ReactorFramework.Planning;

namespace ReactorFramework.Solving;

/// <summary>How loops are to be solved while a specification tries one value after another. It lasts for one design.</summary>
internal sealed class SpecTrial
{
    /// <summary>A solved state of the same design for the loops to start from; null for a cold start.</summary>
    public SolveState? Start { get; set; }

    /// <summary>Whether a loop that does not converge falls back on continuation, and finds the cause if that fails.</summary>
    public bool IsThorough { get; set; }

    /// <summary>The relative error that may be left in a loop which starts from an earlier solve; zero for none.</summary>
    public double Roughness { get; set; }

    /// <summary>Whether this solve is the one that is reported, so that its loops are reviewed.</summary>
    public bool IsFinal { get; set; }

    /// <summary>Whether a loop with several steady states is to take another than the one that it comes to first.</summary>
    public bool WantsOtherState { get; set; }

    /// <summary>Whether some loop has done so.</summary>
    public bool HasOtherState { get; set; }

    /// <summary>Each loop's last Jacobian.</summary>
    public Dictionary<Loop, Linearization?> Slopes { get; } = [];
}
