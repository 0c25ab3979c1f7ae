using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Resources;
using Locals = System.Collections.Immutable.ImmutableDictionary<CrnVerify.Language.Local, CrnVerify.Algebra.RationalFunction>;

namespace CrnVerify.Symbolic;

/// <summary>Turns bound expressions into rational functions over atoms, within one context.</summary>
internal sealed class Translator
{
    private readonly Dictionary<(Scope Scope, Key Key), object> memo = [];
    private readonly SymbolValues symbols;

    /// <param name="context">What is known. It must assume nothing more while this translator is in use.</param>
    /// <param name="free">Values for members that would otherwise stay symbolic.</param>
    public Translator(Context context, Func<Member, Expr?>? free = null)
        : this(context, new SymbolValues(free, [])) { }

    private Translator(Context context, SymbolValues symbols) => (Context, this.symbols) = (context, symbols);

    public Context Context { get; }

    public RationalFunction Value(Expr expr) => Value(expr, []);

    public RationalFunction Value(Expr expr, Locals locals)
    {
        Budget.EnsureStack();
        Budget.Spend(5);
        RationalFunction Of(Expr part) => Value(part, locals);
        return expr switch
        {
            NumberExpr e => e.Value,
            LocalExpr e => locals[e.Local],
            SumExpr e => (e.Terms.Count > 4 ? HeldSum.Field(Context) : RationalFunction.Field).Sum(
                e.Terms.Select(term => term.Inverted ? -Of(term.Value) : Of(term.Value))
            ),
            ProductExpr e => RationalFunction.Product(
                e.Factors.Select(factor => factor.Inverted ? Context.Divide(1, Of(factor.Value), factor.Value.Span) : Of(factor.Value))
            ),
            PowerExpr e => Powers.Raise(Context, Of(e.Base), Of(e.Exponent), e.Span),
            SymbolExpr e => Member(e, Arguments(e, locals)),
            FunctionExpr e => SpecialFunctions.Apply(Context, e.Function, [.. e.Arguments.Select(Of)], e.Span),
            IfExpr e => Choose(e.Condition, locals, () => Of(e.Then), () => Of(e.Otherwise)),
            AggregateExpr e => Aggregate(e, 0, locals),
            IntegralExpr e => Integrals.Of(
                Context,
                e.Variable.Name,
                e.Lower is null ? null : Of(e.Lower),
                e.Upper is null ? null : Of(e.Upper),
                x => Value(e.Body, locals.SetItem(e.Variable, x))
            ),
            DiffExpr e => Substitutions.Differentiate(this, e, locals),
            AtExpr e => Substitutions.At(this, e, locals),
            FadingEventExpr e => Probability(e, locals),
            GraphExpr e => GraphValues.Of(this, e, locals),
            _ => throw new UnsupportedException("argmax is for numeric work only"),
        };
    }

    public Constraint Test(Comparison comparison, Locals locals) =>
        new(Value(comparison.Left, locals) - Value(comparison.Right, locals), comparison.Relation);

    /// <summary>Null if it can be neither decided nor split on.</summary>
    public bool? Holds(Condition? condition, Locals locals) =>
        condition is null ? true
        : Choose(condition, locals, () => 1, () => 0) is { IsConstant: true } truth ? truth.IsOne
        : null;

    public RationalFunction Whole(Expr expr, Locals locals, string what) =>
        SpecialFunctions.RequireWhole(Value(expr, locals), what, expr.Span);

    public OpenRange Range(IndexRange range, Locals locals) =>
        new(
            new LoopIndex(range.Variable),
            Whole(range.Lower, locals, "the end of a range"),
            Whole(range.Upper, locals, "the end of a range")
        );

    public IReadOnlyList<RationalFunction> Arguments(SymbolExpr use, Locals locals) =>
        [.. use.Arguments.Select(argument => use.Symbol.IsFunction ? Value(argument, locals) : Whole(argument, locals, "an index"))];

    /// <summary>Visits each index of a fixed range, and a symbolic range once, inside it. The filter is left to the visitor.</summary>
    public void ForEach(IEnumerable<IndexRange> ranges, Locals locals, Func<OpenRange, OpenRange> share, Action<Locals> visit)
    {
        if (ranges.FirstOrDefault() is not { } first)
        {
            visit(locals);
            return;
        }

        var range = Range(first, locals);
        if (Aggregates.FixedLength(range) is { } length)
        {
            for (var k = 0; k < length; k++)
            {
                ForEach(ranges.Skip(1), locals.SetItem(first.Variable, range.Lower + k), share, visit);
            }
        }
        else if (!Context.Knows(range.Count, Relation.LessOrEqual))
        {
            range = share(range);
            using (Context.Enter(range))
            {
                ForEach(ranges.Skip(1), locals.SetItem(first.Variable, range.Variable), share, visit);
            }
        }
    }

    /// <summary>A translator in which these members have these values.</summary>
    public Translator With(params IEnumerable<Override> overrides) => new(Context, symbols.With(overrides));

    /// <summary>A result is kept for the scope that it was computed in and for those inside, where its facts still hold.</summary>
    public T Remember<T>(object owner, IReadOnlyList<RationalFunction> arguments, Func<T> compute)
        where T : class
    {
        var key = new Key(owner, arguments);
        for (var scope = Context.Scope; scope is not null; scope = scope.Outer)
        {
            if (memo.TryGetValue((scope, key), out var known))
            {
                return (T)known;
            }
        }

        var result = compute();
        memo[(Context.Scope, key)] = result;
        return result;
    }

    private RationalFunction Member(SymbolExpr use, IReadOnlyList<RationalFunction> arguments) =>
        Remember(use.Symbol, arguments, () => symbols.Of(this, use, arguments));

    private RationalFunction Choose(Condition condition, Locals locals, Func<RationalFunction> then, Func<RationalFunction> otherwise)
    {
        if (condition is not Junction junction)
        {
            return Choices.Choose(Context, Test((Comparison)condition, locals), then, otherwise);
        }

        RationalFunction From(int part) =>
            part == junction.Parts.Count ? (junction.IsAnd ? then() : otherwise())
            : junction.IsAnd ? Choose(junction.Parts[part], locals, () => From(part + 1), otherwise)
            : Choose(junction.Parts[part], locals, then, () => From(part + 1));
        return From(0);
    }

    private RationalFunction Aggregate(AggregateExpr aggregate, int depth, Locals locals)
    {
        var (ranges, filter) = aggregate.Over;
        return depth < ranges.Count
                ? Aggregates.Of(Context, aggregate.IsProduct, Range(ranges[depth], locals), index =>
                    Aggregate(aggregate, depth + 1, locals.SetItem(ranges[depth].Variable, index))
                )
            : filter is null ? Value(aggregate.Body, locals)
            : Choose(filter, locals, () => Value(aggregate.Body, locals), () => aggregate.IsProduct ? 1 : 0);
    }

    private RationalFunction Probability(FadingEventExpr fadingEvent, Locals locals)
    {
        var margin = fadingEvent.ToMargin();
        RationalFunction NonNegative(RationalFunction value, string what)
        {
            Context.Require(value, Relation.GreaterOrEqual, fadingEvent.Span, $"{what} must not be negative");
            return value;
        }

        margin.NonNegative.ToList().ForEach(part => NonNegative(Value(part, locals), "a denominator in Pr"));
        List<FadingPower> powers =
        [
            .. margin.Terms.Select(term => new FadingPower(
                term.IsBest,
                Value(term.Scale, locals) * NonNegative(Value(term.Mean, locals), "the mean of a fading power"),
                NonNegative(Whole(term.Count, locals, "the number of fading powers"), "the number of fading powers")
            )),
        ];
        return Fading.Exceeds(Context, powers, -Value(margin.Constant, locals), margin.IsStrict);
    }

    private sealed record Key(object Owner, IReadOnlyList<RationalFunction> Arguments)
    {
        public bool Equals(Key? other) => other is not null && Owner.Equals(other.Owner) && Arguments.SequenceEqual(other.Arguments);

        public override int GetHashCode() => Arguments.Aggregate(Owner.GetHashCode(), HashCode.Combine);
    }
}
