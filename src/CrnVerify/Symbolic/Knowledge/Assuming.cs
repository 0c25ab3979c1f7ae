using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Numerics;
using CrnVerify.Resources;

namespace CrnVerify.Symbolic;

/// <summary>Adds hypotheses to a context, at its outermost scope.</summary>
internal static class Assuming
{
    /// <exception cref="ContradictionException">It cannot hold together with what is already assumed.</exception>
    public static void Assume(this Context context, Constraint fact, bool preferLast = false)
    {
        Budget.EnsureStack();
        var (value, relation) = fact;
        var signs = context.Signs.Of(value);
        if ((signs & relation) == 0)
        {
            throw new ContradictionException();
        }

        if ((signs & relation) == Relation.Equal)
        {
            AssumeZero(context, value, preferLast);
        }
        else if ((signs & ~relation) != 0)
        {
            context.Scope.Add(fact with { Relation = signs & relation });
            PinWholeVariable(context, value);
            Reassume(context, TakeIdentities(context, _ => true));
        }
    }

    /// <summary>Assumes it for all values of the loop variables of these ranges.</summary>
    public static void AssumeThroughout(this Context context, IReadOnlyList<OpenRange> ranges, Constraint fact, bool preferLast)
    {
        var (signs, solution) = context.Within(ranges, () =>
            (
                context.Signs.Of(fact.Value),
                fact.Relation == Relation.Equal && VanishingPart(context, fact.Value) is [var zero]
                    ? context.Equations.Solve(
                        zero,
                        variable => variable is Unknown { Symbol.IsSize: false } member && MemberPattern.Determines(member, ranges),
                        preferLast
                    )
                    : null
            )
        );
        if ((signs & fact.Relation) == 0 && ranges is [var only])
        {
            context.Assume(new(only.Count, Relation.LessOrEqual));
        }
        else if (solution is (Unknown member, var value) && context.Equations.TryAdd(member, ranges, value))
        {
            context.RangeFacts.AddRange(DeclaredRange(member, value).Select(bound => new RangeFact(ranges, bound)));
            Update(context, known => known.VariablesAtAnyDepth().Any(variable => (variable as Unknown)?.Symbol == member.Symbol));
        }
        else if ((signs & ~fact.Relation) != 0)
        {
            context.RangeFacts.Add(new(ranges, fact));
        }
    }

    /// <summary>What the declaration of a variable says about the value that it has.</summary>
    public static IEnumerable<Constraint> DeclaredRange(Variable variable, RationalFunction value)
    {
        var domain = (variable as Unknown)?.Symbol.Domain ?? Domain.Real;
        return
        [
            .. domain.HasFlag(Domain.Size) ? new Constraint[] { new(value - 1, Relation.GreaterOrEqual) } : [],
            .. domain.HasFlag(Domain.Positive) ? new Constraint[] { new(value, Relation.Greater) } : [],
            .. domain.HasFlag(Domain.Probability)
                ? new Constraint[] { new(value, Relation.GreaterOrEqual), new(1 - value, Relation.GreaterOrEqual) }
                : [],
        ];
    }

    /// <summary>Whether bounds confirm what the values computed so far require, once every symbol has a number.</summary>
    public static bool HasValuesAt(this Context context, Calculator calculator) =>
        context.Requirements.All(requirement =>
            requirement.Ranges.Count == 0 && calculator.Decide(Presenter.Present(requirement.Constraint)) == true
        );

    public static Constraint Negated(this Constraint constraint) => constraint with { Relation = constraint.Relation.Negated() };

    public static T Within<T>(this Context context, IEnumerable<OpenRange> ranges, Func<T> work)
    {
        var outer = context.Scope;
        try
        {
            ranges.ToList().ForEach(range => context.Enter(range));
            return work();
        }
        finally
        {
            context.Scope = outer;
        }
    }

    /// <summary>The factors of which one is zero if the value is.</summary>
    public static List<Polynomial> VanishingPart(Context context, RationalFunction value) =>
        [
            .. value
                .Refined()
                .Factors.Where(factor => factor.Exponent > 0 && !context.Knows(RationalFunction.Of(factor.Base), Relation.NotEqual))
                .Select(factor => factor.Base),
        ];

    private static void AssumeZero(Context context, RationalFunction value, bool preferLast)
    {
        if (value.IsZero)
        {
            return;
        }

        var factors = VanishingPart(context, value);
        if (factors.Count == 0)
        {
            throw new ContradictionException();
        }

        if (factors is not [var zero] || context.Equations.Solve(zero, _ => true, preferLast) is not var (variable, solution))
        {
            var identity = RationalFunction.Product(factors.Select(RationalFunction.Of));
            context.Equations.Identities.Add(identity);
            if (!context.Scope.OwnFacts.Contains(new(identity, Relation.Equal)))
            {
                context.Scope.Add(new(identity, Relation.Equal));
            }

            return;
        }

        List<Constraint> pending =
        [
            .. DeclaredRange(variable, solution),
            .. context.Equations.TakeRulesThatMention(variable).Select(AsZero),
        ];
        context.Equations.Add(variable, solution);
        Update(context, known => known.DependsOn(variable), pending);
    }

    private static Constraint AsZero(RationalFunction value) => new(value, Relation.Equal);

    private static void Update(Context context, Func<RationalFunction, bool> isStale, params List<Constraint> pending)
    {
        pending.AddRange(TakeIdentities(context, isStale));
        var stale = context.Scope.OwnFacts.Where(fact => isStale(fact.Value)).ToList();
        if (stale.Count > 0)
        {
            context.Scope = context.Scope.Copy(fact => !isStale(fact.Value));
            pending.AddRange(stale.Where(fact => fact.Relation != Relation.Equal));
        }

        var rangeFacts = context.RangeFacts.ToList();
        context.RangeFacts.Clear();
        foreach (var fact in rangeFacts)
        {
            List<OpenRange> ranges =
            [
                .. fact.Ranges.Select(r =>
                    r with
                    {
                        Lower = context.Equations.Resolve(r.Lower),
                        Upper = context.Equations.Resolve(r.Upper),
                    }
                ),
            ];
            context.RangeFacts.Add(
                new(ranges, fact.Constraint with { Value = context.Within(ranges, () => context.Equations.Resolve(fact.Constraint.Value)) })
            );
        }

        Reassume(context, pending);
    }

    private static List<Constraint> TakeIdentities(Context context, Func<RationalFunction, bool> isChosen)
    {
        List<Constraint> taken = [.. context.Equations.Identities.Where(isChosen).Select(AsZero)];
        context.Equations.Identities.RemoveAll(identity => isChosen(identity));
        return taken;
    }

    private static void Reassume(Context context, List<Constraint> facts) =>
        facts.ForEach(fact => context.Assume(fact with { Value = context.Equations.Resolve(fact.Value) }));

    /// <summary>L &lt; 2 leaves a size one value; so does L ≥ 2 after L ≤ 2.</summary>
    private static void PinWholeVariable(Context context, RationalFunction value)
    {
        if (
            value.IsWhole()
            && new[] { value, value - 1, value + 1 }.FirstOrDefault(near => context.Signs.Of(near) == Relation.Equal) is { } zero
        )
        {
            AssumeZero(context, zero, preferLast: false);
        }
    }
}
