using System.Globalization;
using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Numerics;
using CrnVerify.Resources;
using Locals = System.Collections.Generic.IReadOnlyDictionary<CrnVerify.Language.Local, CrnVerify.Algebra.Rational>;

namespace CrnVerify.Symbolic;

/// <summary>
/// Rewrites expressions so that they print as PRISM's, and declares a constant for each member that they use. What PRISM
/// cannot compute becomes its number at the model's values.
/// </summary>
internal sealed class PrismConstants(Calculator calculator)
{
    private const int LargestPlainInteger = 999;

    private static readonly string[] Reserved = """
        A bool clock const ctmc C double dtmc E endinit endinvariant endmodule endobservables endrewards endsystem false formula filter
        func F global G init invariant I int label max mdp min module X nondeterministic observable observables of Pmax Pmin P pomdp
        popta probabilistic prob pta rate rewards Rmax Rmin R S stochastic system true U W floor ceil round pow mod log node packet
        """.Split(' ', '\n');

    private readonly Dictionary<Member, string> names = [];
    private readonly HashSet<string> taken = [.. Reserved];

    /// <summary>Each comes after those that it uses.</summary>
    public List<string> Declarations { get; } = [];

    public bool HasComputedNumbers { get; private set; }

    public Expr Translate(Expr expr, Locals locals)
    {
        Budget.Spend(1);
        return expr switch
        {
            NumberExpr number => Literal(number.Value),
            LocalExpr local => Literal(locals[local.Local]),
            SumExpr or ProductExpr => expr.MapParts(part => Translate(part, locals)),
            PowerExpr power => new CallExpr("pow", [AsDouble(Translate(power.Base, locals)), Translate(power.Exponent, locals)]),
            FunctionExpr { Function: Function.Min or Function.Max } => expr.MapParts(part => Translate(part, locals)),
            SymbolExpr { Symbol.IsFunction: false } use => Word(
                NameOf(new(use.Symbol, [.. use.Arguments.Select(index => Whole(index, locals))]))
            ),
            AggregateExpr all => (all.IsProduct ? Build.Product : (Func<IEnumerable<Operand>, Expr>)Build.Sum)(
                calculator.Instances(all.Over, locals).Select(instance => new Operand(Translate(all.Body, instance)))
            ),
            _ => Computed(expr, locals),
        };
    }

    private static NameExpr Word(string text) => new(text, []);

    /// <summary>PRISM's integers have 32 bits, and no negative powers.</summary>
    private static Expr AsDouble(Expr value) =>
        value switch
        {
            NumberExpr { Value: { IsInteger: true, Sign: >= 0 } whole } => Word($"{whole}.0"),
            NameExpr => value,
            _ => Build.Multiply(Word("1.0"), value),
        };

    private static Expr Literal(Rational value) =>
        value.Sign < 0 ? Build.Negate(Literal(-value))
        : !value.IsInteger ? new ProductExpr([new(Literal(value.Numerator)), new(Literal(value.Denominator), Inverted: true)])
        : value > LargestPlainInteger ? AsDouble(Build.Number(value))
        : Build.Number(value);

    private Expr Computed(Expr expr, Locals locals)
    {
        HasComputedNumbers = true;
        var value = calculator.Approximate(expr, locals);
        var digits = Word(Math.Abs(value).ToString("R", CultureInfo.InvariantCulture));
        return !double.IsFinite(value) ? throw expr.Span.Error("this value is too large for PRISM")
            : value < 0 ? Build.Negate(digits)
            : digits;
    }

    private long Whole(Expr index, Locals locals) =>
        calculator.Enclose(index, locals) is { IsExact: true, Lower: var exact } && exact.TryGetInt32(out var whole)
            ? whole
            : throw index.Span.Error("an index must be a whole number");

    private string NameOf(Member member)
    {
        if (names.TryGetValue(member, out var name))
        {
            return name;
        }

        Budget.EnsureStack();
        var value = ValueOf(member);
        name = Greek.InAscii(member.Symbol.Name) + string.Concat(member.Indices.Select(index => $"_{index}".Replace('-', 'm')));
        while (!taken.Add(name))
        {
            name += "_";
        }

        Declarations.Add(value is null ? $"const double {name};" : $"const double {name} = {value};");
        return names[member] = name;
    }

    private Expr? ValueOf(Member member)
    {
        foreach (var clause in member.Symbol.Settings.Concat(member.Symbol.Definitions).Concat(member.Symbol.Defaults))
        {
            if (Covering(clause, member) is { } locals)
            {
                return Translate(clause.Value, locals);
            }
        }

        return null;
    }

    /// <summary>The values of the clause's parameters, if it covers the member.</summary>
    private Dictionary<Local, Rational>? Covering(Clause clause, Member member)
    {
        var patterns = clause.Patterns?.Zip(member.Indices).ToList() ?? [];
        var locals = patterns
            .Where(pair => pair.First is LocalExpr)
            .ToDictionary(pair => ((LocalExpr)pair.First).Local, pair => (Rational)pair.Second);
        Condition?[] conditions =
        [
            .. patterns.Select(pair => new Comparison(pair.First, Relation.Equal, Build.Number(pair.Second))),
            .. clause.Over.Ranges.Select(range => new Comparison(range.Lower, Relation.LessOrEqual, new LocalExpr(range.Variable))),
            .. clause.Over.Ranges.Select(range => new Comparison(new LocalExpr(range.Variable), Relation.LessOrEqual, range.Upper)),
            clause.Over.Filter,
        ];
        return
            (clause.Patterns is null || clause.Patterns.Count == member.Indices.Count)
            && conditions
                .OfType<Condition>()
                .All(condition =>
                    calculator.Decide(condition, locals) ?? throw clause.Span.Error($"it cannot be decided whether this covers {member}")
                )
            ? locals
            : null;
    }
}
