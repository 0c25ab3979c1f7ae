using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Resources;
using CrnVerify.Symbolic;

namespace CrnVerify.Proving;

/// <summary>
/// Turns a goal with atoms into one about plain real variables: each atom is just a variable, and what is known of it becomes
/// polynomial facts. That loses information and never adds any, so a proof of the relaxed goal is a proof of the goal.
/// </summary>
internal sealed class Relaxation
{
    private const int InstantiationRounds = 2;

    private readonly Reasoner reasoner;
    private readonly List<Constraint> unused;
    private readonly List<Constraint> facts = [];
    private readonly HashSet<Constraint> offered;
    private readonly HashSet<Variable> seen = [];
    private readonly List<Variable> variables = [];

    /// <summary>With the hypotheses that are linked to these values, and what holds of each of their atoms on its own.</summary>
    public Relaxation(Reasoner reasoner, params IEnumerable<RationalFunction> values)
        : this(reasoner, values, usesAggregates: false) { }

    /// <summary>A question about one term leaves out the hypotheses about whole sums, which would only lead back to it.</summary>
    private Relaxation(Reasoner reasoner, IEnumerable<RationalFunction> values, bool usesAggregates)
    {
        this.reasoner = reasoner;
        unused =
        [
            .. reasoner
                .Context.Scope.Facts.Where(fact => usesAggregates || !fact.Value.VariablesAtAnyDepth().Any(part => part is AggregateAtom))
                .Distinct(),
        ];
        offered = [.. unused];
        Visit(values.SelectMany(value => value.Variables));
        Instantiate();
    }

    public Reasoner Reasoner => reasoner;

    public IReadOnlyList<Constraint> Facts => facts;

    /// <summary>Those of the values first.</summary>
    public IReadOnlyList<Variable> Variables => variables;

    /// <summary>The members' indices and the loop variables: the places at which something true throughout a range may be of use.</summary>
    public IReadOnlyList<RationalFunction> Indices =>
        [
            .. variables
                .SelectMany(variable => RationalFunction.Of(variable).VariablesAtAnyDepth())
                .SelectMany(variable =>
                    variable is Unknown member ? member.Parts
                    : variable is LoopIndex ? [RationalFunction.Of(variable)]
                    : []
                )
                .Where(index => !index.VariablesAtAnyDepth().Any(variable => variable is Dummy))
                .Distinct(),
        ];

    /// <summary>Adds relations between atoms in stages, since each further fact makes the search for a proof wider.</summary>
    public static Method? Prove(Reasoner reasoner, Constraint goal, bool isSideCondition)
    {
        var inGoal = goal.Value.Variables;
        var hasAggregates = inGoal.Any(variable => variable is AggregateAtom);
        var hasFunctions = inGoal.Any(variable => variable is Atom and not (Unknown or AggregateAtom));
        var usesAggregates = hasAggregates || !isSideCondition;
        var relaxation = new Relaxation(reasoner, [goal.Value], usesAggregates);
        Func<IEnumerable<Constraint>>[] stages =
        [
            () => SumFacts.Regrouped(relaxation, goal, depth: isSideCondition ? 0 : 1),
            () => Orderings.Of(reasoner, isSideCondition ? inGoal : relaxation.Variables),
            () => Tangents.Of(reasoner, goal.Value),
            () => usesAggregates ? AggregateFacts.Identities(reasoner, relaxation.Variables) : [],
            () => usesAggregates ? SumFacts.Related(relaxation, goal).Concat(AggregateFacts.OfProducts(relaxation)) : [],
        ];
        Method? Attempt() => Methods.ForAny([goal, .. Weakened(goal)], form => SignProver.TryProve(form, relaxation.facts));
        return (hasAggregates ? Method.Terms : 0)
            | (hasFunctions ? Method.Functions : 0)
            | (Attempt() ?? Methods.ForAny(stages, stage => relaxation.Extend([.. stage()]) ? Attempt() : null));
    }

    /// <summary>Among whole numbers, x &gt; 0 is x ≥ 1.</summary>
    private static Constraint Sharpened(Constraint fact) =>
        fact.Relation is Relation.Greater or Relation.Less && WholeMultiple(fact) is { } whole ? Order.AtMost(1, whole) : fact;

    /// <summary>Among whole numbers, x ≥ 0 follows from x &gt; −1.</summary>
    private static Constraint[] Weakened(Constraint goal) =>
        goal.Relation is Relation.GreaterOrEqual or Relation.LessOrEqual && WholeMultiple(goal) is { } whole
            ? [Order.Below(-1, whole)]
            : [];

    /// <summary>The side of an inequality that is to be positive, scaled to be a whole number; null if it cannot be.</summary>
    private static RationalFunction? WholeMultiple(Constraint inequality) =>
        !inequality.Value.IsConstant && inequality.Value / inequality.Value.Coefficient.Abs() is var scaled && scaled.IsWhole()
            ? (inequality.Relation.Allows(1) ? scaled : -scaled)
            : null;

    /// <summary>Whether any of the lemmas is new.</summary>
    private bool Extend(List<Constraint> lemmas)
    {
        var fresh = lemmas.FindAll(lemma => !lemma.Value.IsConstant && offered.Add(lemma) && reasoner.HasNoPole(lemma.Value));
        if (fresh.Count > 0)
        {
            Visit([.. fresh.SelectMany(Adopt)]);
            Instantiate();
        }

        return fresh.Count > 0;
    }

    private IReadOnlyList<Variable> Adopt(Constraint fact)
    {
        facts.Add(Sharpened(fact));
        return fact.Value.Variables;
    }

    private void Instantiate()
    {
        for (var round = 0; round < InstantiationRounds && reasoner.Quantified.Count > 0; round++)
        {
            var indices = Indices;
            unused.AddRange(reasoner.Quantified.SelectMany(hypothesis => Instances.Of(reasoner, hypothesis, indices)).Where(offered.Add));
            Visit([]);
            if (Indices.Count == indices.Count)
            {
                break;
            }
        }
    }

    /// <summary>Takes in what is known of these variables, and so on for every variable that this brings up.</summary>
    private void Visit(IEnumerable<Variable> found)
    {
        var pending = new Queue<Variable>(found);
        do
        {
            while (pending.TryDequeue(out var variable))
            {
                if (seen.Add(variable))
                {
                    variables.Add(variable);
                    reasoner.Atoms.Of(variable).Where(offered.Add).SelectMany(Adopt).ToList().ForEach(pending.Enqueue);
                }
            }

            Budget.Spend(5 * unused.Count);
            var isLinked = unused.ToLookup(IsLinked);
            unused.Clear();
            unused.AddRange(isLinked[false]);
            isLinked[true].SelectMany(Adopt).ToList().ForEach(pending.Enqueue);
        } while (pending.Count > 0);
    }

    /// <summary>That something is not zero is of no use until all of it is in play.</summary>
    private bool IsLinked(Constraint fact) =>
        fact.Relation == Relation.NotEqual
            ? fact.Value.Factors.Any(factor => factor.Base.Variables.All(seen.Contains))
            : fact.Value.Variables.Any(IsLinked);

    /// <summary>A size stands inside nearly every atom, so it links none; the members of one family may be related through a sum.</summary>
    private bool IsLinked(Variable variable) =>
        seen.Contains(variable)
        || (variable is Atom atom && atom.Inside.Any(inner => !inner.IsWhole() && seen.Contains(inner)))
        || (
            variable is AggregateAtom aggregate
            && aggregate
                .Inside.OfType<Unknown>()
                .Any(member =>
                    member.Parts.Count > 0
                    && variables.Exists(other => other is Unknown { } known ? known.Symbol == member.Symbol : other is AggregateAtom)
                )
        );
}
