using System.Linq.Expressions;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using ReactorFramework.Numerics;
using ReactorFramework.Solving;

namespace ReactorFramework.Expressions;

/// <summary>
/// Turns terms into expression trees for the hot paths. Whatever changes only once a solve is hoisted into a store, and so
/// is whatever changes only with temperature.
/// </summary>
/// <param name="local">The expression for a local value.</param>
/// <param name="numbers">The type of the numbers; by default a double.</param>
internal sealed class TermCompiler(Func<LocalTerm, Expression> local, Arithmetic? numbers = null)
{
    private readonly Arithmetic arithmetic = numbers ?? Arithmetic.Single;
    private readonly Dictionary<Term, int> slots = [];
    private readonly List<HoistedTerm> perSolve = [];
    private readonly Dictionary<Term, ParameterExpression> shared = [];
    private readonly Dictionary<Term, Exponent> exponentials = [];

    // How many choices the term in hand is inside. What is worked out there may have been skipped, so it cannot be shared.
    private int choices;
    private bool isHoisting;

    /// <summary>
    /// Works out each repeated part once, such as the denominator of several rates. The emitted expressions must then run in the
    /// order of their making, in a block that declares <see cref="Shared"/>.
    /// </summary>
    public bool SharesRepeats { get; init; }

    public IEnumerable<ParameterExpression> Shared =>
        shared.Values.Concat(exponentials.Values.SelectMany(each => new[] { each.Argument, each.Result }));

    /// <summary>The store, a parameter of the compiled code. Its first element is the temperature that it holds values for.</summary>
    public ParameterExpression Store { get; } =
        Expression.Parameter((numbers ?? Arithmetic.Single).Number.MakeArrayType(), "store");

    /// <summary>The statements that bring the store up to date with a new temperature.</summary>
    public List<Expression> PerTemperature { get; } = [];

    public Hoisted Hoisted => new(slots.Count + 1, [.. perSolve]);

    public Expression Emit(Term term) =>
        term switch
        {
            ConstantTerm constant => arithmetic.Constant(constant.Value),
            LocalTerm { Local: not Local.EquilibriumConstant } value => local(value),
            { Stage: Stage.EachPoint } => SharesRepeats ? Share(term) : Calculate(term),
            { Stage: Stage.WithTemperature } when SharesRepeats && isHoisting => Share(term),
            _ => Hoist(term),
        };

    public static Expression Element(Expression array, int index) =>
        Expression.ArrayAccess(array, Expression.Constant(index));

    private Expression Share(Term term)
    {
        if (shared.TryGetValue(term, out ParameterExpression? known))
        {
            return known;
        }

        Expression value = Calculate(term);
        return choices > 0 ? value : Expression.Assign(shared[term] = Expression.Variable(arithmetic.Number), value);
    }

    private Expression EmitChosen(Term term)
    {
        choices++;
        Expression value = Emit(term);
        choices--;
        return value;
    }

    private Expression Hoist(Term term)
    {
        if (!slots.TryGetValue(term, out int slot))
        {
            Expression? value = term.Stage == Stage.WithTemperature ? EmitPerTemperature(term) : null;
            slots[term] = slot = slots.Count + 1;
            if (value is null)
            {
                perSolve.Add(new(slot, term.ToDelegate()));
            }
            else
            {
                PerTemperature.Add(Expression.Assign(Element(Store, slot), value));
            }
        }

        return Element(Store, slot);
    }

    // Only what each point reads need be in the store, so its parts stay in variables where there are any.
    private Expression EmitPerTemperature(Term term)
    {
        bool wasHoisting = isHoisting;
        isHoisting = true;
        Expression value = SharesRepeats ? Share(term) : Calculate(term);
        isHoisting = wasHoisting;
        return value;
    }

    private Expression Calculate(Term term)
    {
        if (term is not OperationTerm(var operation, var left, var right))
        {
            return local((LocalTerm)term);
        }

        Expression a = Emit(left);
        return operation switch
        {
            Operation.Add => Expression.Add(a, Emit(right!)),
            Operation.Subtract => Expression.Subtract(a, Emit(right!)),
            Operation.Multiply => Expression.Multiply(a, Emit(right!)),
            Operation.Divide => Expression.Divide(a, Emit(right!)),
            Operation.Power => Power(left, a, right!),
            Operation.Exp when SharesRepeats && isHoisting && choices == 0 => SharedExponential(left, a),
            Operation.When => arithmetic.Apply(operation, a, EmitChosen(right!)),
            _ => arithmetic.Apply(operation, a, right is null ? null : Emit(right)),
        };
    }

    // Reactions that share a constant each have their own copy, which a study may change alone. So an exponential is taken from an
    // earlier one that the file makes the same, for as long as their arguments do agree.
    private BlockExpression SharedExponential(Term exponent, Expression emitted)
    {
        ParameterExpression argument = Expression.Variable(arithmetic.Number);
        ParameterExpression result = Expression.Variable(arithmetic.Number);
        Expression value = arithmetic.Apply(Operation.Exp, argument);
        if (!exponentials.TryAdd(AsWritten(exponent), new(argument, result)))
        {
            Exponent earlier = exponentials[AsWritten(exponent)];
            value = Expression.Condition(Expression.Equal(argument, earlier.Argument), earlier.Result, value);
            return Expression.Block([argument], Expression.Assign(argument, emitted), value);
        }

        return Expression.Block(Expression.Assign(argument, emitted), Expression.Assign(result, value));
    }

    private static Term AsWritten(Term term) =>
        term switch
        {
            { Known: { } value } => value,
            OperationTerm(var operation, var left, var right) => new OperationTerm(
                operation,
                AsWritten(left),
                right is null ? null : AsWritten(right)
            ),
            _ => term,
        };

    // Math.Pow costs as much as the rest of a typical rate law.
    private Expression Power(Term root, Expression emitted, Term exponent)
    {
        ParameterExpression x = Expression.Variable(arithmetic.Number);
        Expression square = Expression.Multiply(x, x);
        Expression squareRoot = arithmetic.Apply(Operation.Sqrt, x);
        Expression one = arithmetic.Constant(1);
        Expression? cheap = (exponent as ConstantTerm)?.Value switch
        {
            1 => x,
            2 => square,
            3 => Expression.Multiply(x, square),
            0.5 => squareRoot,
            1.5 => Expression.Multiply(x, squareRoot),
            2.5 => Expression.Multiply(square, squareRoot),
            4 => Expression.Multiply(square, square),
            -0.5 => Expression.Divide(one, squareRoot),
            -1 => Expression.Divide(one, x),
            -2 => Expression.Divide(one, square),
            _ => null,
        };

        // b^y = exp(y ln b), as in an equilibrium constant written with a power of ten.
        if (cheap is null && root is ConstantTerm { Value: > 0 and var radix })
        {
            Expression power = Expression.Multiply(arithmetic.Constant(Math.Log(radix)), Emit(exponent));
            return arithmetic.Apply(Operation.Exp, power);
        }

        return cheap is null
            ? arithmetic.Apply(Operation.Power, emitted, Emit(exponent))
            : Expression.Block([x], Expression.Assign(x, emitted), cheap);
    }

    private sealed record Exponent(ParameterExpression Argument, ParameterExpression Result);
}

internal sealed record HoistedTerm(int Slot, Func<SolveState, double> Value);

/// <summary>The store that a piece of compiled code needs, and how to fill it at the start of a solve.</summary>
internal sealed class Hoisted(int size, HoistedTerm[] terms)
{
    public double[] NewStore() => new double[size];

    public Vector512<double>[] NewLanes() => new Vector512<double>[size];

    /// <summary>Fills one design's lane of a store.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Fill(Vector512<double>[] store, int lane, SolveState state)
    {
        store[0] = Vector512.Create(double.NaN);
        foreach (HoistedTerm term in terms)
        {
            Lanes.At(ref store[term.Slot], lane) = term.Value(state);
        }
    }

    public void Fill(double[] store, SolveState state)
    {
        store[0] = double.NaN;
        foreach (HoistedTerm term in terms)
        {
            store[term.Slot] = term.Value(state);
        }
    }
}
