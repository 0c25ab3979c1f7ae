using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Resources;

namespace CrnVerify.Symbolic;

/// <summary>Quick, incomplete reasoning about signs: enough to decide ranges, conditions and most denominators while evaluating.</summary>
internal sealed class SignRules(Context context)
{
    private const int MostTermsInLinearReasoning = 24;
    private const int MostTermsExamined = 400;
    private const int MostCornerVariables = 4;

    private Atom? opened;

    /// <summary>Every sign that the value may have where it has a value.</summary>
    public Relation Of(RationalFunction value)
    {
        var signs = value.Factors.Aggregate(SignSets.Of(value.Coefficient.Sign), (all, factor) =>
            all.Times(Of(factor.Base).Raised(factor.Exponent))
        );
        if (value.Factors.Count > 1 && signs is not (Relation.Greater or Relation.Less) && Core(value) is var (core, rest))
        {
            signs &= Of(core).Times(rest);
        }

        return signs;
    }

    /// <summary>Whether the variable is known, without any facts, to be at most 1 and at least 0.</summary>
    public bool IsProbability(Variable variable) =>
        variable switch
        {
            Unknown unknown => unknown.Symbol.Domain.HasFlag(Domain.Probability),
            FadingAtom => true,
            AggregateAtom { IsProduct: true } product => product.Body.AsVariable() is Unknown factor && IsProbability(factor),
            FunctionAtom { Function: Function.Exp } exp => context.Knows(exp.Parts[0], Relation.LessOrEqual),
            PowerAtom power => context.Knows(power.Base, Relation.GreaterOrEqual)
                && context.Knows(1 - power.Base, Relation.GreaterOrEqual)
                && context.Knows(power.Exponent, Relation.GreaterOrEqual),
            _ => false,
        };

    /// <summary>Works inside an atom. The facts may lead to other atoms and back, so only smaller ones are opened meanwhile.</summary>
    public Relation Opening(Atom atom, Func<Relation> work)
    {
        var outer = opened;
        if (atom.Inside.Count >= outer?.Inside.Count)
        {
            return SignSets.Any;
        }

        try
        {
            opened = atom;
            return work();
        }
        finally
        {
            opened = outer;
        }
    }

    private Relation Of(Polynomial value)
    {
        if (value.IsConstant)
        {
            return SignSets.Of(value.IsZero ? 0 : value.Coefficients[0].Sign);
        }

        var known = context.Scope.KnownSigns;
        if (!known.TryGetValue(value, out var signs))
        {
            // A question that comes up again while it is being answered gets no answer.
            known[value] = SignSets.Any;
            known[value] = signs = WorkOut(value);
        }

        return signs;
    }

    private Relation WorkOut(Polynomial value)
    {
        Budget.Spend(20 + value.TermCount);
        var signs =
            value.TermCount > MostTermsExamined ? SignSets.Any
            : value.AsVariable() is { } variable && value.Degree(variable) == 1 && value.Coefficients[0].IsOne
                ? AtomSigns.Of(context, variable)
            : value.Terms.Aggregate(Relation.Equal, (all, term) => all.Plus(Of(term.Powers).Times(SignSets.Of(term.Coefficient.Sign))));
        if (IsSettled(signs))
        {
            return signs;
        }

        var facts = PolynomialFacts().ToList();
        signs = facts.Where(fact => fact.Value.Equals(value)).Aggregate(signs, (all, fact) => all & fact.Signs);
        if (!IsSettled(signs) && value.TermCount <= MostTermsInLinearReasoning)
        {
            signs &= LinearFacts.SignsOf(
                value,
                [.. facts.Where(fact => fact.Value.TermCount <= MostTermsInLinearReasoning), .. RoundingFacts(value)],
                BoundsOf
            );
        }

        if (signs == SignSets.Any && value.TermCount is > 1 and <= MostTermsExamined)
        {
            signs = SignsAtCorners(value);
        }

        return IsSettled(signs) || value.TermCount > MostTermsExamined
            ? signs
            : signs & AtomSigns.OfConstant(context, RationalFunction.Of(value));
    }

    /// <summary>floor(x) and ceil(x) are less than 1 from x, each on its own side.</summary>
    private static IEnumerable<PolynomialFact> RoundingFacts(Polynomial value) =>
        from call in value.Variables.OfType<FunctionAtom>()
        where call.Function is Function.Floor or Function.Ceil && call.Parts[0].IsPolynomial()
        let gap = (RationalFunction.Of(call) - call.Parts[0]) * (call.Function == Function.Ceil ? 1 : -1)
        from fact in new PolynomialFact[] { new(gap.Numerator, Relation.GreaterOrEqual), new((1 - gap).Numerator, Relation.Greater) }
        select fact;

    private static bool IsSettled(Relation signs) => signs is Relation.Greater or Relation.Less or Relation.Equal or 0;

    private Relation Of(IReadOnlyList<(Variable Variable, int Exponent)> powers) =>
        powers.Aggregate(Relation.Greater, (all, power) => all.Times(Of(Polynomial.Of(power.Variable)).Raised(power.Exponent)));

    private (Relation Signs, bool IsAtMostOne) BoundsOf(IReadOnlyList<(Variable Variable, int Exponent)> powers) =>
        (powers is [(var only, 1)] ? AtomSigns.Of(context, only) : Of(powers), powers.All(power => IsProbability(power.Variable)));

    /// <summary>A polynomial that is linear in a probability lies between its values at 0 and at 1.</summary>
    private Relation SignsAtCorners(Polynomial value)
    {
        var linear = value.Variables.Where(variable => value.Degree(variable) == 1 && IsProbability(variable)).ToList();
        if (linear.Count is 0 or > MostCornerVariables)
        {
            return SignSets.Any;
        }

        Relation SignsAt(long end) =>
            Of(RationalFunction.Of(value).Substitute(variable => variable == linear[0] ? (RationalFunction)end : null));
        var signs = SignsAt(0);
        signs |= signs.HasFlag(Relation.NotEqual) ? SignSets.Any : SignsAt(1);
        return signs.HasFlag(Relation.NotEqual) ? SignSets.Any : signs;
    }

    /// <summary>
    /// The value as a small polynomial times a rest of known sign, so that a fact is found whatever positive factor it was written
    /// with.
    /// </summary>
    private (Polynomial Core, Relation Others)? Core(RationalFunction value)
    {
        var (core, rest) = (Polynomial.One, SignSets.Of(value.Coefficient.Sign));
        foreach (var (polynomial, exponent) in value.Factors)
        {
            var signs = Of(polynomial).Raised(exponent);
            if (signs is Relation.Greater or Relation.Less || exponent % 2 == 0)
            {
                rest = rest.Times(signs);
            }
            else if (core.IsOne || (long)core.TermCount * polynomial.TermCount <= MostTermsExamined)
            {
                core *= polynomial;
            }
            else
            {
                return null;
            }
        }

        return (core, rest);
    }

    private IEnumerable<PolynomialFact> PolynomialFacts()
    {
        var current = context.Scope;
        for (var scope = current; scope is not null; scope = scope.Outer)
        {
            // A fact is read under its own scope alone, since it outlives the inner ones.
            context.Scope = scope;
            try
            {
                while (scope.FactsRead < scope.OwnFacts.Count)
                {
                    Read(scope.OwnFacts[scope.FactsRead++], scope);
                }
            }
            finally
            {
                context.Scope = current;
            }
        }

        return Scopes(current).SelectMany(scope => scope.PolynomialFacts);
    }

    private static IEnumerable<Scope> Scopes(Scope scope) => scope.Outer is null ? [scope] : Scopes(scope.Outer).Append(scope);

    private void Read(Constraint fact, Scope scope)
    {
        var (value, relation) = fact;
        if (value.Factors is [{ Exponent: 1 } only])
        {
            scope.PolynomialFacts.Add(new(only.Base, relation.Times(SignSets.Of(value.Coefficient.Sign))));
        }
        else
        {
            var isNonZero = !relation.HasFlag(Relation.Equal);
            scope.PolynomialFacts.AddRange(
                value
                    .Factors.Where(factor => isNonZero || factor.Exponent < 0)
                    .Select(factor => new PolynomialFact(factor.Base, Relation.NotEqual))
            );
            if (
                Core(value) is var (core, rest)
                && !core.IsConstant
                && (isNonZero ? rest & Relation.NotEqual : rest) is (Relation.Greater or Relation.Less) and var sign
            )
            {
                scope.PolynomialFacts.Add(new(core, relation.Times(sign)));
            }
        }

        scope.KnownSigns.Clear();
    }
}
