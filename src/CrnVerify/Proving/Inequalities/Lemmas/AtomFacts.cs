using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Symbolic;

namespace CrnVerify.Proving;

/// <summary>What holds of one variable by its nature, under the facts in force.</summary>
internal sealed class AtomFacts(Reasoner reasoner)
{
    private const int ConstantBits = 96;
    private const int LargestLowerBoundTried = 4;

    private readonly Dictionary<(Scope, Variable), List<Constraint>> known = [];
    private readonly HashSet<Variable> underWay = [];

    public IReadOnlyList<Constraint> Of(Variable variable)
    {
        // The facts about a sum take proofs of their own, so they are not sought again under further suppositions.
        for (var scope = reasoner.Context.Scope; scope is not null; scope = variable is AggregateAtom or FadingAtom ? scope.Outer : null)
        {
            if (known.TryGetValue((scope, variable), out var facts))
            {
                return facts;
            }
        }

        if (!underWay.Add(variable))
        {
            return [];
        }

        try
        {
            return known[(reasoner.Context.Scope, variable)] = [
                .. WorkOut(variable).Where(fact => !fact.Value.IsConstant && reasoner.HasNoPole(fact.Value)),
            ];
        }
        finally
        {
            underWay.Remove(variable);
        }
    }

    private IEnumerable<Constraint> WorkOut(Variable variable)
    {
        var self = RationalFunction.Of(variable);
        IEnumerable<Constraint> byKind = variable switch
        {
            PowerAtom power => PowerFacts.Of(reasoner, power),
            FunctionAtom call => FunctionFacts.Of(reasoner, call),
            AggregateAtom aggregate => AggregateFacts.Of(reasoner, aggregate),
            FadingAtom fading => FadingFacts.Of(reasoner, fading),
            _ => Assuming.DeclaredRange(variable, self),
        };
        var signs = variable is Atom and not Unknown ? reasoner.Context.Signs.Of(self) : SignSets.Any;
        Constraint[] evident = signs is SignSets.Any or 0 ? [] : [new(self, signs)];
        return [.. evident, .. byKind, .. InductionRule.IsCounter(variable) ? LowerBound(self) : [], .. Enclosed(self)];
    }

    /// <summary>A size that is not 1 is at least 2.</summary>
    private IEnumerable<Constraint> LowerBound(RationalFunction counter) =>
        Enumerable
            .Range(0, LargestLowerBoundTried)
            .TakeWhile(least => reasoner.Context.Knows(counter - least, Relation.Greater))
            .Select(least => Order.AtMost(least + 1, counter))
            .TakeLast(1);

    private IEnumerable<Constraint> Enclosed(RationalFunction value) =>
        AtomSigns.Enclose(reasoner.Context, value, ConstantBits) is { } bounds
            ? [Order.AtMost(bounds.Lower, value), Order.AtMost(value, bounds.Upper)]
            : [];
}
