using System.Text;
using CrnVerify.Resources;

namespace CrnVerify.Language;

/// <summary>Prints in the language's own syntax, so that parsing the text gives the same value.</summary>
internal sealed class ExprPrinter
{
    private readonly StringBuilder text = new();

    public static string Print(Expr expr) => new ExprPrinter().Write(expr).text.ToString();

    public static string Print(Condition condition) => new ExprPrinter().Write(condition).text.ToString();

    public static string Print(NodeName node) => new ExprPrinter().Write(node).text.ToString();

    /// <summary>The text " for … if …" with its leading space; nothing for a quantifier that runs once.</summary>
    public static string Print(Quantifier over) => new ExprPrinter().Write(over).text.ToString();

    private ExprPrinter Write(string piece)
    {
        text.Append(piece);
        return this;
    }

    private ExprPrinter Write(Expr expr, Precedence least = Precedence.Sum)
    {
        Budget.EnsureStack();
        Budget.Spend(1);
        return expr.Binding() < least
            ? Write("(").Write(expr).Write(")")
            : expr switch
            {
                NumberExpr e => Write(e.Value.ToString()),
                SumExpr e => WriteSum(e),
                ProductExpr e => WriteProduct(e),
                PowerExpr e => Write(e.Base, Precedence.Atom).Write("^").Write(e.Exponent, Precedence.Atom),
                AggregateExpr e => Write(e.IsProduct ? "prod(" : "sum(").Write(e.Body).Write(e.Over).Write(")"),
                IntegralExpr e => Write("integral(")
                    .Write(e.Body)
                    .Write($" for {e.Variable} in ")
                    .WriteEnd(e.Lower, "-inf()")
                    .Write("..")
                    .WriteEnd(e.Upper, "inf()")
                    .Write(")"),
                IfExpr e => Write("if(").Write(e.Condition).Write(", ").Write(e.Then).Write(", ").Write(e.Otherwise).Write(")"),
                DiffExpr e => WriteCall("diff", [e.Body, e.Variable]),
                AtExpr e => Write("at(")
                    .Write(e.Body)
                    .Write(", ")
                    .WriteAll(e.Assignments, ", ", a => Write(a.Target).Write(" = ").Write(a.Value))
                    .Write(")"),
                ArgMaxExpr e => Write("argmax(")
                    .Write(e.Body)
                    .Write(" over ")
                    .Write(e.Over.Variable)
                    .Write(" = ")
                    .Write(e.Over.Lower)
                    .Write("..")
                    .Write(e.Over.Upper)
                    .Write(")"),
                FadingEventExpr e => Write("Pr(").Write(e.Event).Write(")"),
                NameExpr e => WriteMember(e.Name, e.Indices),
                CallExpr e => WriteCall(e.Name, e.Arguments),
                LocalExpr e => Write(e.Local.Name),
                SymbolExpr e => e.Symbol.IsFunction ? WriteCall(e.Symbol.Name, e.Arguments) : WriteMember(e.Symbol.Name, e.Arguments),
                FunctionExpr e => WriteCall(e.Function.Spelled(), e.Arguments),
                GraphExpr { Argument: { } argument } e => WriteCall(e.Graph.Prefix + e.Quantity.Spelled(), [argument]),
                GraphExpr e => Write($"{e.Graph.Prefix}{e.Quantity.Spelled()}(").WriteAll(e.Nodes, ", ", Write).Write(")"),
                _ => throw new ArgumentException($"{expr.GetType().Name} has no printed form.", nameof(expr)),
            };
    }

    private ExprPrinter WriteSum(SumExpr sum)
    {
        foreach (var (position, (term, negated)) in sum.Terms.Index())
        {
            Write(position == 0 ? (negated ? "-" : "") : (negated ? " - " : " + "));
            Write(term, position == 0 && !negated ? Precedence.Sum : Precedence.Product);
        }

        return this;
    }

    private ExprPrinter WriteProduct(ProductExpr product)
    {
        foreach (var (position, (factor, divides)) in product.Factors.Index())
        {
            Write(position == 0 ? (divides ? "1/" : "") : (divides ? "/" : "*"));
            Write(factor, position == 0 && !divides ? Precedence.Product : Precedence.Power);
        }

        return this;
    }

    private ExprPrinter Write(Condition condition) =>
        condition switch
        {
            Comparison c => Write(c.Left).Write($" {c.Relation.Spelled()} ").Write(c.Right),
            Junction j => WriteAll(j.Parts, j.IsAnd ? " and " : " or ", part =>
                part is Junction ? Write("(").Write(part).Write(")") : Write(part)
            ),
            _ => throw new ArgumentException($"{condition.GetType().Name} has no printed form.", nameof(condition)),
        };

    private ExprPrinter Write(Quantifier over)
    {
        Write(over.Ranges.Count > 0 ? " for " : "");
        WriteAll(over.Ranges, ", ", range => Write($"{range.Variable} in ").Write(range.Lower).Write("..").Write(range.Upper));
        return over.Filter is null ? this : Write(" if ").Write(over.Filter);
    }

    private ExprPrinter Write(NodeName node) =>
        WriteMember(Names.IsPlainNode(node.Name) ? node.Name : Names.Quote(node.Name), node.Indices);

    private ExprPrinter WriteEnd(Expr? end, string infinite) => end is null ? Write(infinite) : Write(end);

    private ExprPrinter WriteCall(string name, IReadOnlyList<Expr> arguments) =>
        Write(name).Write("(").WriteAll(arguments, ", ", argument => Write(argument)).Write(")");

    private ExprPrinter WriteMember(string name, IReadOnlyList<Expr> indices) =>
        indices.Count == 0 ? Write(name) : Write(name).Write("[").WriteAll(indices, ", ", index => Write(index)).Write("]");

    private ExprPrinter WriteAll<T>(IEnumerable<T> items, string separator, Func<T, ExprPrinter> write)
    {
        foreach (var (position, item) in items.Index())
        {
            Write(position == 0 ? "" : separator);
            write(item);
        }

        return this;
    }
}
