using System.Globalization;
using System.Numerics;
using CrnVerify.Resources;

namespace CrnVerify.Language;

/// <summary>What printing for other systems has in common: operators, brackets, exact numbers and distinct names.</summary>
internal abstract class ForeignPrinter(string system)
{
    private readonly Dictionary<object, string> names = [];
    private readonly HashSet<string> taken = [];

    /// <summary>What is appended to a name to tell it from another.</summary>
    protected virtual char Suffix => '_';

    public string Print(Expr expr)
    {
        // Symbols that can keep their names do, whatever is renamed; loop variables yield to them all.
        var symbols = expr.Descendants().OfType<SymbolExpr>().Select(use => use.Symbol).Distinct();
        foreach (var symbol in symbols.OrderBy(symbol => Legal(symbol.Name) != symbol.Name))
        {
            NameOf(symbol, symbol.Name);
        }

        return Text(expr);
    }

    /// <summary>A spelling that the system takes for a symbol of the user's.</summary>
    protected abstract string Legal(string name);

    protected abstract string Member(string name, IReadOnlyList<Expr> arguments, bool isFunction);

    protected abstract string Call(Function function, IReadOnlyList<Expr> arguments);

    protected abstract string Aggregate(bool isProduct, string body, IndexRange range);

    protected abstract string Choice(string condition, string then, string otherwise);

    protected abstract string Compare(string left, Relation relation, string right);

    protected abstract string Join(bool isAnd, IEnumerable<string> parts);

    protected abstract string Derivative(string body, string variable);

    protected abstract string Integral(string body, string variable, string? lower, string? upper);

    protected virtual string Variable(string name) => name;

    protected virtual string Whole(BigInteger value) => value.ToString(null, CultureInfo.InvariantCulture);

    /// <summary>Marks a whole number, so that arithmetic on it is exact and not in floating point.</summary>
    protected virtual string Exact(string whole) => whole;

    protected virtual string Power(string basis, string exponent) => $"{basis}^{exponent}";

    /// <summary>Whether the system would compute this as one of its machine's numbers.</summary>
    protected static bool IsPlainWhole(Expr expr) =>
        expr is NumberExpr { Value.IsInteger: true } || (expr is SumExpr sum && sum.Terms.All(term => IsPlainWhole(term.Value)));

    /// <summary>The end of a range for a system that gives a backward sum a value: ours is empty.</summary>
    protected static Expr SafeUpper(IndexRange range) =>
        (range.Lower, range.Upper) switch
        {
            (NumberExpr { Value: var lower }, SymbolExpr { Symbol.IsSize: true }) when lower <= 2 => range.Upper,
            (NumberExpr { Value: var lower }, NumberExpr { Value: var upper }) when lower <= upper + 1 => range.Upper,
            (NumberExpr { Value: var lower }, _) => Build.Call(Function.Max, range.Upper, Build.Number(lower - 1)),
            _ => Build.Call(Function.Max, range.Upper, Build.Subtract(range.Lower, Build.One)),
        };

    protected string List(IEnumerable<Expr> items) => string.Join(", ", items.Select(item => Text(item)));

    protected string Text(Local local) => Variable(NameOf(local, local.Name));

    protected string Text(Expr expr, Precedence least = Precedence.Sum)
    {
        Budget.EnsureStack();
        Budget.Spend(1);
        return expr.Binding() < least
            ? $"({Text(expr)})"
            : expr switch
            {
                NumberExpr { Value: { IsInteger: true } whole } => Whole(whole.Numerator),
                NumberExpr { Value: var ratio } => $"{Exact(Whole(ratio.Numerator))}/{Whole(ratio.Denominator)}",
                SumExpr e => string.Concat(e.Terms.Select(TermText)),
                ProductExpr e => ProductText(e.Factors[0].Inverted ? [new(Build.One), .. e.Factors] : e.Factors),
                PowerExpr e => Power(Leading(e.Base, e.Exponent, Precedence.Atom), Text(e.Exponent, Precedence.Atom)),
                LocalExpr e => Text(e.Local),
                SymbolExpr { Arguments: [], Symbol.IsFunction: false } e => Variable(NameOf(e.Symbol, e.Symbol.Name)),
                SymbolExpr e => Member(NameOf(e.Symbol, e.Symbol.Name), e.Arguments, e.Symbol.IsFunction),
                FunctionExpr e when !e.Function.IsFading() => Call(e.Function, e.Arguments),
                AggregateExpr e => AggregateText(e),
                IfExpr e => Choice(Text(e.Condition), Text(e.Then), Text(e.Otherwise)),
                DiffExpr e => Derivative(Text(e.Body), Text(e.Variable)),
                IntegralExpr e => Integral(
                    Text(e.Body),
                    Text(e.Variable),
                    e.Lower is null ? null : Text(e.Lower),
                    e.Upper is null ? null : Text(e.Upper)
                ),
                _ => throw Unsupported(expr.ToString()),
            };
    }

    protected InputException Unsupported(string what) => new($"crnverify: {what} cannot be written for {system}");

    private string Text(Condition condition) =>
        condition switch
        {
            Junction junction => Join(junction.IsAnd, junction.Parts.Select(Text)),
            Comparison c => Compare(Leading(c.Left, c.Right, Precedence.Sum), c.Relation, Text(c.Right)),
            _ => throw Unsupported(condition.ToString()),
        };

    private string TermText(Operand term, int position) =>
        (position == 0 ? (term.Inverted ? "-" : "") : (term.Inverted ? " - " : " + ")) + Text(term.Value, Precedence.Product);

    private string ProductText(IReadOnlyList<Operand> factors) =>
        Leading(factors[0].Value, factors.Count > 1 ? factors[1].Value : Build.One, Precedence.Product)
        + string.Concat(factors.Skip(1).Select(factor => (factor.Inverted ? "/" : "*") + Text(factor.Value, Precedence.Power)));

    /// <summary>The left operand of an operator. Two plain numbers would be combined in floating point, so one is marked.</summary>
    private string Leading(Expr left, Expr right, Precedence least) =>
        IsPlainWhole(left) && IsPlainWhole(right) && Text(left) is var plain && Exact(plain) is var exact && exact != plain
            ? exact
            : Text(left, least);

    private string AggregateText(AggregateExpr aggregate)
    {
        var body = aggregate.Over.Filter is { } filter
            ? new IfExpr(filter, aggregate.Body, aggregate.IsProduct ? Build.One : Build.Zero)
            : aggregate.Body;
        var fresh = aggregate.Over.Ranges.Select(range => range.Variable).Where(local => !names.ContainsKey(local)).ToList();
        fresh.ForEach(local => NameOf(local, local.Name));
        var text = aggregate.Over.Ranges.Reverse().Aggregate(Text(body), (inner, range) => Aggregate(aggregate.IsProduct, inner, range));

        // The next sum may use the same letters.
        foreach (var local in fresh)
        {
            taken.Remove(names[local]);
            names.Remove(local);
        }

        return text;
    }

    private string NameOf(object owner, string wanted)
    {
        if (!names.TryGetValue(owner, out var name))
        {
            name = Legal(wanted);
            while (!taken.Add(name))
            {
                name += Suffix;
            }

            names[owner] = name;
        }

        return name;
    }
}
