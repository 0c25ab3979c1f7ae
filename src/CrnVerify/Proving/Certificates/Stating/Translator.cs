using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Resources;

namespace CrnVerify.Proving.Certificates;

/// <summary>One turn of a quantifier: ranges of known length are written out, and the others leave an index.</summary>
internal sealed record Turn(Context Context, IReadOnlyList<Declaration> Indices, Formula? Filter = null)
{
    public Formula Filtered(Formula value, Formula otherwise) => Filter is null ? value : Formula.If(Filter, value, otherwise);
}

/// <summary>Turns the expressions of a model, as they are written, into formulas. It simplifies nothing and solves nothing.</summary>
internal sealed class Translator
{
    private const int MostTurns = 2_000;

    private readonly GraphTerms graphs;
    private readonly FadingTerms events = new();
    private int openBranches;

    /// <remarks>
    /// <paramref name="valueOf"/>: the values of the sizes, and of any other free members; null for a statement about all sizes.
    /// </remarks>
    public Translator(Symbol slot, Func<Member, Rational?>? valueOf)
    {
        Symbols = new SymbolTerms(this, valueOf);
        graphs = new GraphTerms(this, slot);
    }

    public SymbolTerms Symbols { get; }

    /// <summary>What must hold for the expressions so far to have a value, beyond divisors: that a queue is stable.</summary>
    public List<Formula> Provisos { get; } = [];

    public void Require(Formula proviso)
    {
        if (openBranches == 0 && !proviso.HasIndex && !Provisos.Contains(proviso.Unmarked()))
        {
            Provisos.Add(proviso.Unmarked());
        }
    }

    public Formula Term(Expr expr, Context context)
    {
        Budget.EnsureStack();
        Budget.Spend(1);
        Formula Part(Expr part) => Term(part, context);
        return expr switch
        {
            NumberExpr e => Formula.Of(e.Value),
            SumExpr e => e.Terms.Aggregate(Formula.Zero, (sum, term) => term.Inverted ? sum - Part(term.Value) : sum + Part(term.Value)),
            ProductExpr e => e.Factors.Aggregate(Formula.One, (all, next) =>
                next.Inverted ? all / Part(next.Value) : all * Part(next.Value)
            ),
            PowerExpr e => Builtins.Power(Part(e.Base), Part(e.Exponent)),
            AggregateExpr { IsProduct: false } e => Formula.Total(
                Turns(e.Over, context)
                    .Select(turn =>
                        turn.Indices.Reverse()
                            .Aggregate(turn.Filtered(Term(e.Body, turn.Context), Formula.Zero), (inner, index) => Formula.Sum(index, inner))
                    )
            ),
            AggregateExpr e => Formula.Product(
                Turns(e.Over, context)
                    .Select(turn =>
                        turn.Indices.Count == 0
                            ? turn.Filtered(Term(e.Body, turn.Context), Formula.One)
                            : throw new NotCertifiableException("there is no rule for a product of symbolic length")
                    )
            ),
            IfExpr e => Decide(e.Condition, context, out var open) is { } truth
                ? Part(truth ? e.Then : e.Otherwise)
                : Branch(open!, e, context),
            DiffExpr e => Differentiate(e, context),
            AtExpr e => Term(
                e.Body,
                e.Assignments.Aggregate(context, (inner, next) =>
                    Assign(inner, next.Target, Part(next.Value), context, bareCoversAll: true)
                )
            ),
            LocalExpr e => context.Locals[e.Local],
            SymbolExpr e => Symbols.Term(e.Symbol, [.. e.Arguments.Select(Part)], context),
            FunctionExpr e => Builtins.Apply(e.Function, [.. e.Arguments.Select(Part)]),
            GraphExpr e => graphs.Term(e, context),
            FadingEventExpr e => events.Term(e.Event, Part),
            IntegralExpr => throw new NotCertifiableException("there is no rule for an integral"),
            _ => throw new NotCertifiableException("argmax is for numeric work only"),
        };
    }

    public Affine Whole(Expr expr, Context context) => Affine.Of(Term(expr, context));

    public Formula Proposition(Condition condition, Context context) =>
        condition switch
        {
            Comparison c => Formula.Compare(Term(c.Left, context), c.Relation, Term(c.Right, context)),
            _ => Formula.Join(((Junction)condition).IsAnd, [.. ((Junction)condition).Parts.Select(part => Proposition(part, context))]),
        };

    /// <summary>The truth of a condition where numbers and ranges settle it; otherwise null, and what is left open.</summary>
    public bool? Decide(Condition condition, Context context, out Formula? open)
    {
        if (condition is not Junction junction)
        {
            open = Proposition(condition, context);
            return open.Truth();
        }

        List<Formula> undecided = [];
        foreach (var part in junction.Parts)
        {
            var truth = Decide(part, context, out open);
            if (truth == !junction.IsAnd)
            {
                return truth;
            }

            undecided.AddRange(truth is null ? [open!] : []);
        }

        open = undecided.Count > 0 ? Formula.Join(junction.IsAnd, undecided) : null;
        return open is null ? junction.IsAnd : null;
    }

    public List<Turn> Turns(Quantifier over, Context context)
    {
        List<Turn> turns = [new(context, [])];
        foreach (var range in over.Ranges)
        {
            turns = [.. turns.SelectMany(turn => Extend(turn, range)).Take(MostTurns + 1)];
            if (turns.Count > MostTurns)
            {
                throw new LimitExceededException("the length of a range in a certificate", MostTurns);
            }
        }

        return over.Filter is null
            ? turns
            :
            [
                .. turns.SelectMany<Turn, Turn>(turn =>
                    Decide(over.Filter, turn.Context, out var open) switch
                    {
                        true => [turn],
                        false => [],
                        null => [turn with { Filter = open }],
                    }
                ),
            ];
    }

    private IEnumerable<Turn> Extend(Turn turn, IndexRange range)
    {
        var (lower, upper) = (Whole(range.Lower, turn.Context), Whole(range.Upper, turn.Context));
        if ((upper - lower).AsInt32() is { } span)
        {
            return Enumerable
                .Range(0, Math.Max(0, span + 1))
                .Select(step => turn with { Context = turn.Context.With(range.Variable, (lower + step).ToReal()) });
        }

        var index = new Declaration(range.Variable.Name, Role.Index) { Bounds = (lower.ToWhole(), upper.ToWhole()) };
        return [new(turn.Context.With(range.Variable, Affine.Of(index).ToReal()), [.. turn.Indices, index])];
    }

    private Formula Branch(Formula condition, IfExpr choice, Context context)
    {
        openBranches++;
        try
        {
            return Formula.If(condition, Term(choice.Then, context), Term(choice.Otherwise, context));
        }
        finally
        {
            openBranches--;
        }
    }

    private Formula Differentiate(DiffExpr diff, Context context)
    {
        var marked = Derivative.Mark(Term(diff.Variable, context), out var marker);
        return Derivative.Of(Term(diff.Body, Assign(context, diff.Variable, marked, context, bareCoversAll: false)), marker);
    }

    private Context Assign(Context inner, Expr target, Formula value, Context outer, bool bareCoversAll) =>
        target is SymbolExpr symbol
            ? inner.With(
                new Override(
                    symbol.Symbol,
                    [.. symbol.Arguments.Select(index => Term(index, outer))],
                    value,
                    bareCoversAll && symbol.Arguments.Count == 0
                )
            )
            : inner.With(((LocalExpr)target).Local, value);
}
