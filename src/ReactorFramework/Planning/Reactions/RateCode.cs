using System.Linq.Expressions;
using ReactorFramework.Expressions;

namespace ReactorFramework.Planning;

/// <summary>The expression tree of a list of rate laws, for one design or for several in lanes.</summary>
internal sealed class RateCode
{
    private readonly ParameterExpression temperature;
    private readonly ParameterExpression pressure;
    private readonly ParameterExpression concentrations;
    private readonly ParameterExpression rates;
    private readonly ParameterExpression[] present;
    private readonly TermCompiler compiler;
    private readonly List<Expression> body = [];

    /// <param name="plan">The laws.</param>
    /// <param name="arithmetic">The type of the numbers.</param>
    /// <param name="factors">The values of <see cref="RateFactors"/>.</param>
    /// <param name="equilibrium">The equilibrium constant, from a reaction's place in the list and the temperature.</param>
    public RateCode(
        KineticsPlan plan,
        Arithmetic arithmetic,
        Expression factors,
        Func<int, Expression, Expression> equilibrium
    )
    {
        temperature = Expression.Parameter(arithmetic.Number, "T");
        pressure = Expression.Parameter(arithmetic.Number, "P");
        concentrations = Expression.Parameter(arithmetic.Number.MakeArrayType(), "C");
        rates = Expression.Parameter(concentrations.Type, "rates");
        present = Array.ConvertAll(plan.RateSpecies, _ => Expression.Variable(arithmetic.Number));
        compiler = new(ValueOf, arithmetic) { SharesRepeats = true };

        // A law never sees a negative concentration, which an integrator's trial point may have.
        for (int i = 0; i < present.Length; i++)
        {
            body.Add(Expression.Assign(present[i], TermCompiler.Element(concentrations, plan.RateSpecies[i])));
            body.Add(Expression.Assign(present[i], arithmetic.NotNegative(present[i])));
        }

        for (int j = 0; j < plan.Plans.Count; j++)
        {
            Expression rate = plan.Plans[j]
                .Rate!.Emit(compiler, factors, RateFactors.ArgumentsStart(plan.SpeciesCount));
            body.Add(Expression.Assign(TermCompiler.Element(rates, j), rate));
        }

        Expression ValueOf(LocalTerm local) =>
            local.Local switch
            {
                Local.Temperature => temperature,
                Local.Pressure => pressure,
                Local.Concentration => present[Array.IndexOf(plan.RateSpecies, local.Index)],
                Local.Variable => TermCompiler.Element(factors, local.Index),
                _ => equilibrium(plan.Plans.TakeWhile(each => each.Index != local.Index).Count(), temperature),
            };
    }

    public Hoisted Hoisted => compiler.Hoisted;

    /// <summary>A method of the temperature, the pressure, the concentrations, the rates, the store and these others.</summary>
    public TMethod Compile<TMethod>(params ParameterExpression[] others)
    {
        Expression held = TermCompiler.Element(compiler.Store, 0);
        Expression first =
            compiler.PerTemperature.Count == 0
                ? Expression.Empty()
                : Expression.IfThen(
                    Expression.NotEqual(held, temperature),
                    Expression.Block([.. compiler.PerTemperature, Expression.Assign(held, temperature)])
                );
        return Expression
            .Lambda<TMethod>(
                Expression.Block([.. present, .. compiler.Shared], [first, .. body]),
                [temperature, pressure, concentrations, rates, compiler.Store, .. others]
            )
            .Compile();
    }
}
