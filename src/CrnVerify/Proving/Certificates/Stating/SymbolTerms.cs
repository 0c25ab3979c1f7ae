using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Resources;

namespace CrnVerify.Proving.Certificates;

/// <summary>Finds what a symbol stands for: an override, a setting, a definition or a parameter, in the language's order.</summary>
internal sealed class SymbolTerms(Translator translator, Func<Member, Rational?>? valueOf)
{
    /// <summary>A definition no longer than this is written out where it is used.</summary>
    private const int LongestUnnamed = 3;
    private const int MostDefinitions = 400;

    private readonly Dictionary<Symbol, Dependencies> reads = [];
    private readonly Dictionary<(Override Use, Context Context), Formula> defined = [];
    private readonly Dictionary<(Symbol Symbol, string Shape), Declaration> declared = [];
    private readonly HashSet<Symbol> unfolding = [];

    /// <summary>
    /// The member that each parameter or size is. For all sizes, one parameter covers a whole family and has no indices here.
    /// </summary>
    public Dictionary<Declaration, Member> Members { get; } = [];

    public Formula Term(Symbol symbol, IReadOnlyList<Formula> arguments, Context context)
    {
        foreach (var entry in context.Overrides.Where(entry => entry.Symbol == symbol))
        {
            if (entry.CoversAll || (entry.Indices.Count == arguments.Count && Settled(symbol, AllEqual(entry.Indices, arguments))))
            {
                return entry.Value;
            }
        }

        if (symbol.Settings.Count + symbol.Definitions.Count == 0)
        {
            return Parameter(symbol, arguments);
        }

        if (!reads.TryGetValue(symbol, out var dependencies))
        {
            reads[symbol] = dependencies = new Dependencies(new SymbolExpr(symbol, []));
        }

        arguments = [.. arguments.Select(argument => Affine.TryOf(argument)?.ToReal() ?? argument)];
        var key = (Use: new Override(symbol, arguments, Formula.Zero), Context: context.For(dependencies));
        if (defined.Count > MostDefinitions)
        {
            throw new LimitExceededException("the uses of definitions in a certificate", MostDefinitions);
        }

        return defined.TryGetValue(key, out var known) ? known : defined[key] = Defined(symbol, arguments, key.Context);
    }

    private static bool? AllEqual(IEnumerable<Formula> these, IEnumerable<Formula> those) =>
        these.Zip(those, (a, b) => a.Equals(b) ? true : a.EqualTo(b).Truth()).Aggregate((bool?)true, (all, next) => all & next);

    private static bool Settled(Symbol symbol, bool? covers) =>
        covers ?? throw new NotCertifiableException($"which value of {symbol} applies depends on the sizes or the indices");

    private static string Suffix(IEnumerable<Formula> numbers) =>
        string.Concat(numbers.Select(number => $"_{number.Value}".Replace('-', 'm')));

    private Formula Defined(Symbol symbol, IReadOnlyList<Formula> arguments, Context context)
    {
        var isFixed = arguments.All(argument => argument.Operator == Operator.Number) && !context.OverridesHaveIndex;
        var isOutermost = unfolding.Add(symbol);
        try
        {
            if (!isOutermost && arguments.Any(argument => argument.Value is null))
            {
                throw new NotCertifiableException($"{symbol} is defined by recursion");
            }

            var body = Unfold(symbol, arguments, context);
            return body is null ? Parameter(symbol, arguments)
                : isFixed && body.Size > LongestUnnamed && Affine.TryOf(body) is not { IsConstant: false } ? Named(symbol, arguments, body)
                : body;
        }
        catch (NotCertifiableException reason) when (isOutermost)
        {
            return Opaque(symbol, arguments, context, reason.Message);
        }
        finally
        {
            unfolding.RemoveWhere(other => isOutermost && other == symbol);
        }
    }

    private Formula? Unfold(Symbol symbol, IReadOnlyList<Formula> arguments, Context context)
    {
        var clauses = symbol
            .Settings.OrderBy(clause => clause.Patterns is null)
            .Concat(symbol.Definitions.OrderBy(clause => clause.Patterns is null));
        return clauses
            .Select(clause =>
                Settled(symbol, Covers(clause, arguments, context, out var inner)) ? translator.Term(clause.Value, inner) : null
            )
            .FirstOrDefault(body => body is not null);
    }

    private bool? Covers(Clause clause, IReadOnlyList<Formula> arguments, Context context, out Context inner)
    {
        var patterns = clause.Patterns ?? [];
        var bound = inner = patterns
            .Zip(arguments)
            .Aggregate(context, (all, pair) => pair.First is LocalExpr e ? all.With(e.Local, pair.Second) : all);
        if (clause.Patterns is not null && patterns.Count != arguments.Count)
        {
            return false;
        }

        if (clause.Over.Ranges.Any(range => !bound.Locals.ContainsKey(range.Variable)))
        {
            return null;
        }

        var covers = AllEqual(patterns.Select(pattern => translator.Term(pattern, bound)), arguments);
        foreach (var range in clause.Over.Ranges)
        {
            var variable = new LocalExpr(range.Variable);
            covers &= Affine.TryOf(bound.Locals[range.Variable]) is null ? null : true;
            covers &= translator.Decide(new Comparison(range.Lower, Relation.LessOrEqual, variable), bound, out _);
            covers &= translator.Decide(new Comparison(variable, Relation.LessOrEqual, range.Upper), bound, out _);
        }

        return covers == false || clause.Over.Filter is null ? covers : covers & translator.Decide(clause.Over.Filter, bound, out _);
    }

    private static Formula Named(Symbol symbol, IReadOnlyList<Formula> arguments, Formula body)
    {
        var system = new EquationSystem(
            order => order == 0 ? ("", "Definition") : (new string('d', order) + "_", $"Derivative of order {order} of a definition"),
            body.Free
        );
        var name = system.Add(symbol.Name + Suffix(arguments), [], body.Value);
        name.Equation = body;
        return Formula.Of(name);
    }

    /// <summary>A definition that cannot be stated stands for any function of its arguments, which is enough for many proofs.</summary>
    private Formula Opaque(Symbol symbol, IReadOnlyList<Formula> arguments, Context context, string reason)
    {
        // Overrides are arguments too: their values may vary with an index or a derivative.
        List<Formula> all = [.. arguments, .. context.Overrides.SelectMany(entry => entry.Indices.Append(entry.Value))];
        var shape = string.Join(
            ' ',
            context.Overrides.Select(entry => $"{entry.Symbol}/{entry.Indices.Count}/{entry.CoversAll}").Prepend($"{arguments.Count}")
        );
        var isScalar = valueOf is not null && all.All(argument => argument.Operator == Operator.Number);
        var suffix = isScalar ? Suffix(all) : "";
        var name = Declare(symbol, $"opaque {shape} {suffix}", () =>
            new(symbol.Name + suffix, Role.Opaque) { Meaning = $"stands for any function, as {reason}", Origin = symbol.Name }
        );
        return Formula.Of(name, isScalar ? [] : all);
    }

    private Formula Parameter(Symbol symbol, IReadOnlyList<Formula> arguments)
    {
        if (symbol.IsFunction)
        {
            throw new NotCertifiableException($"no definition of {symbol} covers its arguments");
        }

        List<Formula> indices = [.. arguments.Select(argument => Affine.Of(argument).ToWhole())];
        if (valueOf is not null)
        {
            var member = new Member(symbol, [.. indices.Select(index => (long)Affine.Of(index).AsInt32()!)]);
            var value = valueOf(member);
            return symbol.IsSize
                ? Formula.Of(value ?? throw new NotCertifiableException($"the size {member} has no value"))
                : Formula.Of(
                    Declare(symbol, Suffix(indices), () =>
                        Ranged(member, new(symbol.Name + Suffix(indices), Role.Parameter) { Value = value })
                    )
                );
        }

        if (symbol.IsSize)
        {
            return indices.Count > 0
                ? throw new NotCertifiableException($"the size {symbol} has indices")
                : Affine
                    .Of(Declare(symbol, "", () => Ranged(new Member(symbol), new(symbol.Name, Role.Size) { Bounds = (Formula.One, null) })))
                    .ToReal();
        }

        Declaration Family() => new(symbol.Name, Role.Parameter) { Indices = [.. indices.Select(_ => new Declaration("n", Role.Index))] };
        return Formula.Of(Declare(symbol, $"{indices.Count}", () => Ranged(new Member(symbol), Family())), indices);
    }

    private Declaration Declare(Symbol symbol, string shape, Func<Declaration> create) =>
        declared.TryGetValue((symbol, shape), out var known) ? known : declared[(symbol, shape)] = create();

    private Declaration Ranged(Member member, Declaration name)
    {
        Members[name] = member;
        var value = name.Role == Role.Size ? Affine.Of(name).ToReal() : Formula.Of(name, name.Indices.Select(index => Formula.Of(index)));
        if (member.Symbol.Domain.HasFlag(Domain.Positive))
        {
            name.Facts.Add(Formula.Compare(Formula.Zero, Relation.Less, value));
        }

        if (member.Symbol.Domain.HasFlag(Domain.Probability))
        {
            name.Facts.Add(
                Formula.Join(isAnd: true, [Rules.NotNegative(value), Formula.Compare(value, Relation.LessOrEqual, Formula.One)])
            );
        }

        return name;
    }
}
