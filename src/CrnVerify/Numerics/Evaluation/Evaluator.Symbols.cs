using CrnVerify.Language;
using CrnVerify.Resources;

namespace CrnVerify.Numerics;

internal sealed partial class Evaluator<T>
{
    private const string IndexRole = "an index";

    private readonly List<SymbolCode> changed = [];
    private Dictionary<Member, (T Value, bool CoversMembers)>? overrides;
    private SymbolState?[] states = [];

    /// <summary>The evaluator around this one, if it has the same arithmetic.</summary>
    private Evaluator<T>? Outer => outer as Evaluator<T>;

    /// <summary>Whether a member that has only a default keeps its outer value, as a free symbol does under <c>diff</c>.</summary>
    private bool HoldsDefaults { get; init; }

    /// <summary>An evaluator in which members can be overridden before it is first used.</summary>
    public Evaluator<T> Inner() => new(workspace, arithmetic, this) { Branches = Branches };

    public void Override(Member member, T value, bool coversMembers)
    {
        overrides ??= [];
        if (coversMembers && member.Indices.Count == 0 && overrides.Count > 0)
        {
            overrides = overrides.Where(earlier => earlier.Key.Symbol != member.Symbol).ToDictionary();
        }

        overrides[member] = (value, coversMembers);
        if (workspace.Model.CodeOf(member.Symbol) is var symbol && !changed.Contains(symbol))
        {
            changed.Add(symbol);
        }
    }

    private Member MemberOf(MemberCode code, T[] frame) =>
        new(code.Symbol.Symbol, Array.ConvertAll(code.Arguments, index => Whole(index, frame, IndexRole)));

    public bool Overrides(SymbolCode symbol) => changed.Contains(symbol) || outer?.Overrides(symbol) == true;

    public bool TryOverride(SymbolCode symbol, Member member, out T value)
    {
        if (
            overrides is not null
            && (
                overrides.TryGetValue(member, out var found)
                || (overrides.TryGetValue(new(member.Symbol), out found) && found.CoversMembers)
            )
        )
        {
            value = found.Value;
            return true;
        }

        value = default;
        return outer?.TryOverride(symbol, member, out value) == true;
    }

    public bool TryValue(SymbolCode symbol, ReadOnlySpan<T> arguments, SourceSpan span, out T value)
    {
        value = ValueOf(symbol, arguments, span);
        return true;
    }

    private T ValueOf(MemberCode code, T[] frame) =>
        code.Arguments.Length switch
        {
            0 => ValueOf(code.Symbol, [], code.Span),
            1 => ValueOf(code.Symbol, [Argument(code, 0, frame)], code.Span),
            2 => ValueOf(code.Symbol, [Argument(code, 0, frame), Argument(code, 1, frame)], code.Span),
            _ => ValueOf(code.Symbol, Arguments(code, frame), code.Span),
        };

    private T[] Arguments(MemberCode code, T[] frame) => [.. code.Arguments.Select((_, index) => Argument(code, index, frame))];

    private T Argument(MemberCode code, int index, T[] frame)
    {
        var value = Evaluate(code.Arguments[index], frame);
        if (!code.Symbol.Symbol.IsFunction)
        {
            Whole(value, code.Arguments[index].Span, IndexRole);
        }

        return value;
    }

    private T ValueOf(SymbolCode symbol, ReadOnlySpan<T> arguments, SourceSpan span)
    {
        var state = StateOf(symbol);
        if (state.Memo.TryGet(arguments, out var value))
        {
            return value;
        }

        if (state.IsUnaffected && outer!.TryValue(symbol, arguments, span, out value))
        {
            if (!arguments.IsEmpty)
            {
                return value;
            }
        }
        else if (!state.IsOverridden || !TryOverride(symbol, MemberOf(symbol, arguments, span), out value))
        {
            value = FromClauses(symbol, arguments, span);
        }

        state.Memo.Add(arguments, value);
        return value;
    }

    private SymbolState StateOf(SymbolCode symbol) => (symbol.Number < states.Length ? states[symbol.Number] : null) ?? AddState(symbol);

    private SymbolState AddState(SymbolCode symbol)
    {
        if (symbol.Number >= states.Length)
        {
            Array.Resize(ref states, (2 * symbol.Number) + 16);
        }

        var isUnaffected = outer is not null && !symbol.Uses.Reaches(changed);
        return states[symbol.Number] = new(new(arithmetic), isUnaffected, Overrides(symbol));
    }

    private T FromClauses(SymbolCode symbol, ReadOnlySpan<T> arguments, SourceSpan span)
    {
        Budget.EnsureStack();
        Tick();
        try
        {
            if (++workspace.DefinitionDepth > Limits.DefinitionDepth)
            {
                throw new LimitExceededException($"the depth of definitions, reached in '{symbol.Symbol}'", Limits.DefinitionDepth);
            }

            if (
                TryClauses(symbol, symbol.Settings, arguments, out var value)
                || TryClauses(symbol, symbol.Definitions, arguments, out value)
                || (HoldsDefaults && outer!.TryValue(symbol, arguments, span, out value))
                || (workspace.Free is null && TryClauses(symbol, symbol.Defaults, arguments, out value))
            )
            {
                return value;
            }
        }
        finally
        {
            workspace.DefinitionDepth--;
        }

        var member = MemberOf(symbol, arguments, span);
        return workspace.Free?.Invoke(member) is { } free ? arithmetic.FromRational(free) : throw new MissingValueException(member, span);
    }

    private bool TryClauses(SymbolCode symbol, ClauseCode[] clauses, ReadOnlySpan<T> arguments, out T value)
    {
        ClauseCode? chosen = null;
        T[] chosenFrame = [];
        foreach (var clause in clauses)
        {
            if (clause.Patterns is { } patterns ? patterns.Length != arguments.Length : chosen is { Patterns: not null })
            {
                continue;
            }

            var frame = clause.FrameSize == 0 ? [] : new T[clause.FrameSize];
            if (Covers(clause, arguments, frame))
            {
                (chosen, chosenFrame) = chosen is null
                    ? (clause, frame)
                    : throw clause.Span.Error($"'{Described(symbol, arguments)}' is already given a value at {chosen.Span}");
            }
        }

        value = chosen is null ? default : Evaluate(chosen.Value, chosenFrame);
        return chosen is not null;
    }

    private bool Covers(ClauseCode clause, ReadOnlySpan<T> arguments, T[] frame)
    {
        for (var index = 0; index < clause.Patterns?.Length; index++)
        {
            var pattern = clause.Patterns[index];
            if (pattern is LocalCode local)
            {
                frame[local.Slot] = arguments[index];
            }
            else if (Branch(arithmetic.Subtract(arguments[index], Evaluate(pattern, frame)), pattern) != 0)
            {
                return false;
            }
        }

        foreach (var (slot, lower, upper) in clause.Guard.Ranges)
        {
            var isWhole = arithmetic.TryWhole(frame[slot], out var index);
            if (!isWhole && Branch(arithmetic.Subtract(frame[slot], arithmetic.Floor(frame[slot])), lower) != 0)
            {
                return false;
            }

            if (!isWhole || index < Whole(lower, frame, RangeRole) || index > Whole(upper, frame, RangeRole))
            {
                return false;
            }
        }

        return clause.Guard.Filter is null || Holds(clause.Guard.Filter, frame);
    }

    private Member MemberOf(SymbolCode symbol, ReadOnlySpan<T> arguments, SourceSpan span)
    {
        var indices = new long[arguments.Length];
        for (var place = 0; place < indices.Length; place++)
        {
            if (!arithmetic.TryWhole(arguments[place], out indices[place]))
            {
                throw new UndefinedValueException(span, $"no definition covers {Described(symbol, arguments)}");
            }
        }

        return new(symbol.Symbol, indices);
    }

    private string Described(SymbolCode symbol, ReadOnlySpan<T> arguments)
    {
        var list = string.Join(", ", arguments.ToArray().Select(Shown));
        return symbol.Symbol.IsFunction ? $"{symbol.Symbol}({list})"
            : arguments.IsEmpty ? symbol.Symbol.Name
            : $"{symbol.Symbol}[{list}]";
    }

    private sealed record SymbolState(Memo<T> Memo, bool IsUnaffected, bool IsOverridden);
}
