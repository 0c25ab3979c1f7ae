using CrnVerify.Algebra;
using CrnVerify.Language;

namespace CrnVerify.Symbolic;

/// <summary>
/// The assumed equalities. One is solved for a symbol only if that symbol's coefficient is certainly not zero; from then on
/// the symbol is replaced wherever it appears. The rest are kept as identities.
/// </summary>
internal sealed class Equations(Context context, Equations? original = null)
{
    private readonly Dictionary<Variable, RationalFunction> solved = new(original?.solved ?? []);
    private readonly List<FamilyRule> familyRules = [.. original?.familyRules ?? []];

    /// <summary>Values that are zero, but could not be solved for a symbol.</summary>
    public List<RationalFunction> Identities { get; } = [.. original?.Identities ?? []];

    public IReadOnlyDictionary<Variable, RationalFunction> Solved => solved;

    public bool IsEmpty => solved.Count + familyRules.Count + Identities.Count == 0;

    public RationalFunction ValueOf(Variable variable) => solved.GetValueOrDefault(variable) ?? RationalFunction.Of(variable);

    /// <summary>The value of a member that no definition covers.</summary>
    public RationalFunction ValueOf(Symbol symbol, IReadOnlyList<RationalFunction> indices)
    {
        foreach (var rule in familyRules)
        {
            if (MemberPattern.Match(context, rule.Member, rule.Ranges, symbol, indices) is { } values)
            {
                return context.Substitute(rule.Value, values);
            }
        }

        return ValueOf(context.Atoms.Intern(new Unknown(symbol, indices)));
    }

    /// <summary>A value that was computed before some of the equalities were assumed, brought up to date.</summary>
    public RationalFunction Resolve(RationalFunction value) =>
        context.Rewrite(
            value,
            variable =>
                solved.ContainsKey(variable)
                || (variable is Unknown unknown && familyRules.Exists(rule => rule.Member.Symbol == unknown.Symbol)),
            variable => solved.GetValueOrDefault(variable)
        );

    /// <summary>A variable that the polynomial, set to zero, can be solved for, with its value.</summary>
    public (Variable Variable, RationalFunction Value)? Solve(Polynomial zero, Func<Variable, bool> isAllowed, bool preferLast)
    {
        var candidates = zero.Variables.Where(variable =>
            variable is Unknown or LoopIndex && zero.Degree(variable) == 1 && isAllowed(variable)
        );
        var choices = (preferLast ? candidates.Reverse() : candidates)
            .OrderBy(variable =>
                variable is LoopIndex ? 1
                : variable.IsWhole() ? 2
                : 0
            )
            .ThenBy(variable => variable is Unknown member && context.Strategy.Keeps.Contains(member.Symbol))
            .Where(variable => !zero.Variables.Any(other => other != variable && other.DependsOn(variable)));
        (Variable, RationalFunction)? fallback = null;
        foreach (var variable in choices)
        {
            var slope = RationalFunction.Of(zero.Derivative(variable));
            if (
                (slope.IsConstant || fallback is null)
                && context.Knows(slope, Relation.NotEqual)
                && RationalFunction.Of(variable) - (RationalFunction.Of(zero) / slope) is var value
                && (!variable.IsWhole() || value.IsWhole())
            )
            {
                fallback = (variable, value);
                if (slope.IsConstant)
                {
                    break;
                }
            }
        }

        return fallback;
    }

    public void Add(Variable variable, RationalFunction value)
    {
        solved[variable] = value;
        Refresh(known => known.DependsOn(variable));
    }

    /// <summary>False if the rule could lead back to its own symbol, which would make replacement endless.</summary>
    public bool TryAdd(Unknown member, IReadOnlyList<OpenRange> ranges, RationalFunction value)
    {
        if (LeadsTo(value, member.Symbol))
        {
            return false;
        }

        familyRules.Add(new(member, ranges, value));
        Refresh(known => known.VariablesAtAnyDepth().Any(variable => (variable as Unknown)?.Symbol == member.Symbol));
        return true;
    }

    /// <summary>Drops what was solved for members whose indices have changed, and returns those equalities to be assumed again.</summary>
    public List<RationalFunction> TakeRulesThatMention(Variable variable)
    {
        var stale = solved.Where(rule => rule.Key != variable && rule.Key.DependsOn(variable)).ToList();
        stale.ForEach(rule => solved.Remove(rule.Key));
        return [.. stale.Select(rule => RationalFunction.Of(rule.Key) - rule.Value)];
    }

    private bool LeadsTo(RationalFunction value, Symbol symbol) =>
        value
            .VariablesAtAnyDepth()
            .OfType<Unknown>()
            .Select(unknown => unknown.Symbol)
            .Distinct()
            .Any(used => used == symbol || familyRules.Exists(rule => rule.Member.Symbol == used && LeadsTo(rule.Value, symbol)));

    private void Refresh(Func<RationalFunction, bool> isStale)
    {
        foreach (var (variable, value) in solved.Where(rule => isStale(rule.Value)).ToList())
        {
            solved[variable] = Resolve(value);
        }

        for (var k = 0; k < familyRules.Count; k++)
        {
            var (member, ranges, value) = familyRules[k];
            if (ranges.Any(range => isStale(range.Count) || isStale(range.Lower)) || isStale(value))
            {
                List<OpenRange> fresh =
                [
                    .. ranges.Select(range => range with { Lower = Resolve(range.Lower), Upper = Resolve(range.Upper) }),
                ];
                familyRules[k] = new(member, fresh, context.Within(fresh, () => Resolve(value)));
            }
        }
    }

    private sealed record FamilyRule(Unknown Member, IReadOnlyList<OpenRange> Ranges, RationalFunction Value);
}
