using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Symbolic;

namespace CrnVerify.Tests.Proving;

/// <summary>Facts over plain variables, read from text such as "0 &lt;= p &lt;= 1; x != y".</summary>
internal sealed class Problem
{
    private readonly OrderedDictionary<string, Variable> variables = [];

    public Problem(string facts) => Facts = [.. facts.Split(';', StringSplitOptions.RemoveEmptyEntries).SelectMany(Read)];

    public IReadOnlyList<Constraint> Facts { get; }

    public IReadOnlyList<Variable> Variables => variables.Values;

    public static bool Holds(Constraint constraint, IReadOnlyDictionary<Variable, Rational> point) =>
        !constraint.Value.Denominator.Evaluate(RationalField.Instance, variable => point[variable]).IsZero
        && constraint.Relation.Allows(constraint.Value.Evaluate(RationalField.Instance, variable => point[variable]).Sign);

    public Constraint Goal(string text) => Read(text).Single();

    public string Show(IReadOnlyDictionary<Variable, Rational> point) => string.Join(", ", Variables.Select(variable => point[variable]));

    private List<Constraint> Read(string text) =>
        Parser
            .ParsePiece(new SourceFile("test", text), parser => parser.Comparisons())
            .ConvertAll(comparison => new Constraint(Value(comparison.Left) - Value(comparison.Right), comparison.Relation));

    private RationalFunction Value(Expr expr) =>
        expr switch
        {
            NumberExpr number => number.Value,
            NameExpr name => RationalFunction.Of(
                variables.TryGetValue(name.Name, out var known) ? known : variables[name.Name] = new(name.Name)
            ),
            SumExpr sum => RationalFunction.Sum(sum.Terms.Select(term => term.Inverted ? -Value(term.Value) : Value(term.Value))),
            ProductExpr product => RationalFunction.Product(
                product.Factors.Select(factor => Value(factor.Value).Pow(factor.Inverted ? -1 : 1))
            ),
            PowerExpr power => Value(power.Base).Pow((int)Value(power.Exponent).Coefficient.Numerator),
            _ => throw new ArgumentException($"{expr} is not a rational function"),
        };
}
