namespace ReactorFramework.Abstractions;

/// <summary>A unit type that is quicker on several designs of a study at once, with one in each lane of a vector.</summary>
public interface ILaneOperation : IUnitOperation
{
    /// <summary>
    /// Does for each design just what <see cref="IUnitOperation.Solve"/> would, to the last bit, since a row must not depend on
    /// its neighbours. If it returns false or throws, the host drops all that it has set and solves each design alone.
    /// </summary>
    /// <param name="designs">The same unit of one flowsheet in two to eight designs, which differ only in numbers.</param>
    bool TrySolveTogether(ReadOnlySpan<IUnitContext> designs);
}
