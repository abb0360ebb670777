using System.Linq.Expressions;
using System.Runtime.Intrinsics;
using ReactorFramework.Numerics;

namespace ReactorFramework.Expressions;

/// <summary>The number type of compiled code, and its functions. Both types give the same bits.</summary>
internal abstract class Arithmetic
{
    /// <summary>A <see cref="double"/>.</summary>
    public static Arithmetic Single { get; } = new OfNumbers();

    /// <summary>One design in each of the <see cref="Lanes"/>.</summary>
    public static Arithmetic InLanes { get; } = new OfLanes();

    public abstract Type Number { get; }

    public abstract Expression Constant(double value);

    /// <summary>An operation other than the four of arithmetic. One with a single argument has no <paramref name="right"/>.</summary>
    public abstract Expression Apply(Operation operation, Expression left, Expression? right = null);

    /// <summary>A value, or zero where it is negative.</summary>
    public abstract Expression NotNegative(ParameterExpression value);

    private static MethodCallExpression Call(Delegate function, params Expression[] arguments) =>
        Expression.Call(function.Method, arguments);

    private sealed class OfNumbers : Arithmetic
    {
        public override Type Number => typeof(double);

        public override Expression Constant(double value) => Expression.Constant(value);

        public override Expression Apply(Operation operation, Expression left, Expression? right = null) =>
            operation switch
            {
                Operation.Exp => Call((Func<double, double>)Exponential.Of, left),
                Operation.Ln => Call((Func<double, double>)Math.Log, left),
                Operation.Log10 => Call(Math.Log10, left),
                Operation.Sqrt => Call(Math.Sqrt, left),
                Operation.Abs => Call((Func<double, double>)Math.Abs, left),
                Operation.Tanh => Call(Math.Tanh, left),
                Operation.Power => Call(Math.Pow, left, right!),
                Operation.Min => Call((Func<double, double, double>)Math.Min, left, right!),
                Operation.Max => Call((Func<double, double, double>)Math.Max, left, right!),
                Operation.When => When(left, right!),
                _ => Call(OperationTerm.Calculate, Expression.Constant(operation), left, right!),
            };

        public override Expression NotNegative(ParameterExpression value) =>
            Expression.Condition(Expression.LessThan(value, Constant(0)), Constant(0), value);

        private BlockExpression When(Expression condition, Expression value)
        {
            ParameterExpression holds = Expression.Variable(Number);
            Expression chosen = Expression.Condition(Expression.Equal(holds, Constant(1)), value, holds);
            return Expression.Block([holds], Expression.Assign(holds, condition), chosen);
        }
    }

    private sealed class OfLanes : Arithmetic
    {
        public override Type Number => typeof(Vector512<double>);

        public override Expression Constant(double value) =>
            Call((Func<double, Vector512<double>>)Vector512.Create, Expression.Constant(value));

        public override Expression Apply(Operation operation, Expression left, Expression? right = null) =>
            operation switch
            {
                Operation.Exp => Call((Func<Vector512<double>, Vector512<double>>)Exponential.Of, left),
                Operation.Sqrt => Call(Vector512.Sqrt<double>, left),
                _ => Call(InEachLane, Expression.Constant(operation), left, right ?? Constant(0)),
            };

        public override Expression NotNegative(ParameterExpression value) =>
            Call(LaneMath.Max<Vector512<double>>, value, Constant(0));

        private static Vector512<double> InEachLane(
            Operation operation,
            Vector512<double> left,
            Vector512<double> right
        )
        {
            for (int lane = 0; lane < Lanes.Count; lane++)
            {
                ref double value = ref Lanes.At(ref left, lane);
                value = OperationTerm.Calculate(operation, value, Lanes.At(ref right, lane));
            }

            return left;
        }
    }
}
