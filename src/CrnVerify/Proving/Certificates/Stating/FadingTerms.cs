using CrnVerify.Language;

namespace CrnVerify.Proving.Certificates;

/// <summary>
/// States <c>Pr</c> as an opaque function of the means, counts and weights in its event. Events of one shape share the function,
/// and the opposite event has one minus its value.
/// </summary>
internal sealed class FadingTerms
{
    private readonly Dictionary<string, Declaration> byShape = [];

    public Formula Term(Comparison @event, Func<Expr, Formula> translate)
    {
        if (@event.Relation.HasFlag(Relation.Equal))
        {
            return Formula.One - Term(@event with { Relation = @event.Relation.Negated() }, translate);
        }

        List<Formula> arguments = [];
        Expr? Blank(Expr part)
        {
            if (part.Descendants().Any(inner => inner is FunctionExpr call && call.Function.IsFading()))
            {
                return part is SumExpr or ProductExpr or FunctionExpr
                    ? null
                    : throw new NotCertifiableException("there is no rule for a sum inside Pr");
            }

            arguments.Add(translate(part));
            return new NameExpr("_", []);
        }

        var shape = @event.Map(side => side.Rewrite(Blank)).ToString();
        byShape.TryAdd(shape, new("Pr", Role.Opaque) { Meaning = $"stands for any function, in place of Pr({shape})" });
        return Formula.Of(byShape[shape], arguments);
    }
}
