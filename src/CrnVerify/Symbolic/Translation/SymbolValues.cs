using System.Collections.Immutable;
using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Resources;
using Locals = System.Collections.Immutable.ImmutableDictionary<CrnVerify.Language.Local, CrnVerify.Algebra.RationalFunction>;

namespace CrnVerify.Symbolic;

/// <summary>What <c>at</c> or <c>diff</c> puts in for a member; with no indices, for the bare name and every member.</summary>
internal sealed record Override(Symbol Symbol, IReadOnlyList<RationalFunction> Indices, RationalFunction Value);

/// <summary>Finds a member's value in the order that <see cref="Symbol"/> lays down.</summary>
internal sealed class SymbolValues(Func<Member, Expr?>? free, ImmutableStack<Override> overrides, int depth = 0)
{
    public SymbolValues With(IEnumerable<Override> more) => new(free, more.Aggregate(overrides, (all, one) => all.Push(one)), depth);

    public RationalFunction Of(Translator translator, SymbolExpr use, IReadOnlyList<RationalFunction> arguments)
    {
        var (context, symbol) = (translator.Context, use.Symbol);
        if (
            overrides.FirstOrDefault(o =>
                o.Symbol == symbol && (o.Indices.Count == 0 || AreEqual(context, symbol, o.Indices, arguments))
            ) is
            { } found
        )
        {
            return found.Value;
        }

        var settings = context.Strategy.IgnoresSetSizes && symbol is { IsSize: true, Definitions: [] } ? [] : symbol.Settings;
        foreach (var clauses in new[] { settings, symbol.Definitions, context.Strategy.UsesDefaults ? symbol.Defaults : [] })
        {
            if (Covering(translator, use, clauses, arguments) is var (clause, locals))
            {
                return Nested(use, () => translator.Value(clause.Value, locals));
            }
        }

        if (symbol.IsFunction)
        {
            var reason = $"no definition of '{symbol}' covers these arguments";
            throw context.Scope.IsCertainlyReached(context)
                ? new UndefinedValueException(use.Span, reason)
                : new UnsupportedException(reason);
        }

        return free is not null && new Unknown(symbol, arguments).AsMember is { } member && free(member) is { } given
            ? translator.Value(given)
            : context.Equations.ValueOf(symbol, arguments);
    }

    private static bool AreEqual(
        Context context,
        Symbol symbol,
        IReadOnlyList<RationalFunction> first,
        IReadOnlyList<RationalFunction> second
    ) =>
        first.Count == second.Count
        && first.Zip(second).All(pair => Decided(context.Decide(pair.First - pair.Second, Relation.Equal), symbol));

    private static bool Decided(bool? holds, Symbol symbol) =>
        holds ?? throw new UnsupportedException($"which value applies to '{symbol}' depends on a symbolic index");

    private static (Clause Clause, Locals Locals)? Covering(
        Translator translator,
        SymbolExpr use,
        List<Clause> clauses,
        IReadOnlyList<RationalFunction> arguments
    )
    {
        (Clause Clause, Locals Locals)? covering = null;
        foreach (var clause in clauses.Where(clause => clause.Patterns is not null || covering is null))
        {
            if (Match(translator, use.Symbol, clause, arguments) is { } locals)
            {
                covering = covering is null
                    ? (clause, locals)
                    : throw clause.Span.Error(
                        $"this and the statement at {covering.Value.Clause.Span} both give a value to a member of '{use.Symbol}'"
                    );
            }
        }

        return covering;
    }

    private static Locals? Match(Translator translator, Symbol symbol, Clause clause, IReadOnlyList<RationalFunction> arguments)
    {
        if (clause.Patterns is { } all && all.Count != arguments.Count)
        {
            return null;
        }

        var pairs = (clause.Patterns ?? []).Zip(arguments).ToList();
        var locals = pairs
            .Where(pair => pair.First is LocalExpr)
            .ToImmutableDictionary(pair => ((LocalExpr)pair.First).Local, pair => pair.Second);
        bool Is(RationalFunction value, Relation relation) => Decided(translator.Context.Decide(value, relation), symbol);
        bool InRange(IndexRange range) =>
            locals[range.Variable] is var index
            && (index.IsWhole() || Decided(index.IsConstant ? false : null, symbol))
            && Is(index - translator.Value(range.Lower, locals), Relation.GreaterOrEqual)
            && Is(translator.Value(range.Upper, locals) - index, Relation.GreaterOrEqual);
        var matches =
            pairs.All(pair => pair.First is LocalExpr || Is(translator.Value(pair.First) - pair.Second, Relation.Equal))
            && clause.Over.Ranges.All(InRange)
            && Decided(translator.Holds(clause.Over.Filter, locals), symbol);
        return matches ? locals : null;
    }

    private RationalFunction Nested(SymbolExpr use, Func<RationalFunction> evaluate)
    {
        try
        {
            return ++depth <= Limits.DefinitionDepth
                ? evaluate()
                : throw use.Span.Error(
                    $"'{use.Symbol}' is recursive or nested too deeply: {new LimitExceededException("the depth of definitions", Limits.DefinitionDepth).Message}"
                );
        }
        finally
        {
            depth--;
        }
    }
}
