using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Resources;
using CrnVerify.Symbolic;

namespace CrnVerify.Proving;

/// <summary>
/// Proves constraints on values with atoms, in a context of its own. Nothing here takes it for granted that a part of a value is
/// defined: a lemma is used only once its conditions are shown, and that includes its denominators not being zero.
/// </summary>
internal sealed class Reasoner
{
    private const int MostNestedConditions = 5;
    private const long StepsPerCondition = 400_000;
    private const long StepsPerAttempt = 3_000_000;

    private readonly Dictionary<(Scope, Constraint), bool> shown = [];
    private readonly Dictionary<(Scope, RationalFunction, RationalFunction), (OpenRange Range, Scope Inside)> generic = [];
    private int nesting;

    /// <param name="original">At its outermost scope.</param>
    /// <param name="conditions">Taken as further hypotheses.</param>
    public Reasoner(Context original, IEnumerable<Requirement> conditions)
    {
        Context = new(original, original.Strategy with { SplitsCases = false, RecordsDenominators = true });
        var isPlain = conditions.ToLookup(condition => condition.Ranges.Count + condition.Guards.Count == 0);
        Quantified = [.. Context.RangeFacts.Select(fact => new Requirement(fact.Constraint, fact.Ranges, [], false)), .. isPlain[false]];
        Atoms = new(this);
        foreach (var (value, relation) in isPlain[true].Select(condition => condition.Constraint))
        {
            // The goal's sums have been expressed over a basis, and those of a condition should match them.
            var hasSums = value.Variables.Any(variable => variable is AggregateAtom);
            var (simpler, requirements) = hasSums ? Tentatively(() => Normaliser.Simplify(Context, value)) : (null, []);
            Context.Scope.Add(new(requirements.Count == 0 ? simpler ?? value : value, relation));
        }
    }

    public Context Context { get; }

    /// <summary>The hypotheses that hold throughout some ranges, or under some guards.</summary>
    public IReadOnlyList<Requirement> Quantified { get; }

    public AtomFacts Atoms { get; }

    /// <summary>Proves a goal whose denominators are known not to be zero, nesting this many inductions or derivatives.</summary>
    public Method? Prove(Constraint goal, int depth) => Directly(goal) ?? (depth == 0 ? null : Indirectly(goal, depth));

    public Method? Indirectly(Constraint goal, int depth) =>
        goal.Relation is Relation.Equal or Relation.NotEqual
            ? null
            : SlopeRule.Prove(this, goal, depth - 1) ?? InductionRule.Prove(this, goal, depth - 1);

    /// <summary>Whether a side condition is proved to have a value and to hold, with little effort.</summary>
    public bool Shows(Constraint condition)
    {
        var key = (Context.Scope, condition);
        if (!shown.TryGetValue(key, out var holds))
        {
            // A question that comes up again while it is being answered gets no answer.
            Budget.Spend(200);
            shown[key] = false;
            shown[key] = holds =
                HasNoPole(condition.Value) && (Context.Knows(condition.Value, condition.Relation) || IsProvedAside(condition));
        }

        return holds;
    }

    /// <summary>As <see cref="Shows"/>, but with the effort that a goal gets.</summary>
    public bool Attempts(Constraint goal, int depth) =>
        HasNoPole(goal.Value) && Allowance.Within(StepsPerAttempt, () => Prove(goal, depth)) is not null;

    public bool ShowsAll(params IEnumerable<Constraint> conditions) => conditions.All(Shows);

    public bool HasNoPole(RationalFunction value) => ShowsAll(Order.NonZeroDenominators(value));

    /// <summary>The signs that a value is shown to be confined to, strictly if it can be; null if it may have both.</summary>
    public Relation? SignOf(RationalFunction value) =>
        Shows(Order.AtMost(0, value)) ? (Shows(Order.Below(0, value)) ? Relation.Greater : Relation.GreaterOrEqual)
        : Shows(Order.AtMost(value, 0)) ? (Shows(Order.Below(value, 0)) ? Relation.Less : Relation.LessOrEqual)
        : null;

    /// <summary>An inequality as "a polynomial is at least, or above, zero", less the factors whose signs are shown.</summary>
    public Constraint Core(Constraint goal)
    {
        var core = Polynomial.Constant(goal.Value.Coefficient.Sign * (goal.Relation.Allows(1) ? 1 : -1));
        var isStrict = !goal.Relation.Allows(0);
        foreach (var (polynomial, exponent) in goal.Value.Refined().Factors)
        {
            var signs = exponent % 2 == 0 ? Relation.GreaterOrEqual : SignOf(RationalFunction.Of(polynomial));
            core =
                signs is { } known && (!isStrict || Shows(Order.Distinct(RationalFunction.Of(polynomial), 0)))
                    ? core.Scale(known.Allows(1) ? 1 : -1)
                    : core * polynomial.Pow(exponent % 2 == 0 ? 2 : 1);
        }

        return Order.AtMost(0, RationalFunction.Of(core), isStrict);
    }

    public T Supposing<T>(IEnumerable<Constraint> suppositions, Func<T> work) =>
        Restoring(() =>
        {
            suppositions.ToList().ForEach(supposition => Context.Enter(supposition));
            return work();
        });

    /// <summary>Works on an arbitrary index of the aggregate's range.</summary>
    public T Throughout<T>(AggregateAtom aggregate, Func<OpenRange, T> work) =>
        Restoring(() =>
        {
            var key = (Context.Scope, aggregate.Lower, aggregate.Upper);
            if (!generic.TryGetValue(key, out var known))
            {
                var range = OpenRange.Fresh(aggregate.Lower, aggregate.Upper);
                Context.Enter(range);
                generic[key] = known = (range, Context.Scope);
            }

            Context.Scope = known.Inside;
            return work(known.Range);
        });

    /// <summary>The result of some rewriting, if all that it requires is shown to hold; otherwise null.</summary>
    public T? Exactly<T>(Func<T> rewrite)
        where T : class
    {
        var (result, requirements) = Tentatively(rewrite);
        return
            result is not null
            && requirements.TrueForAll(requirement =>
                requirement.Guards.Count == Context.Scope.Guards.Count
                && Context.Within(requirement.Ranges.Skip(Context.Scope.Ranges.Count), () => Shows(requirement.Constraint))
            )
            ? result
            : null;
    }

    /// <summary>The result of some rewriting, or null if it has none, and what the result is right under.</summary>
    public (T? Result, List<Requirement> Requirements) Tentatively<T>(Func<T> rewrite)
        where T : class
    {
        Budget.Spend(200);
        var mark = Context.Requirements.Count;
        try
        {
            return (Restoring(rewrite), Context.TakeRequirementsAfter(mark));
        }
        catch (Exception error) when (error is UnsupportedException or UndefinedValueException or InputException or DivideByZeroException)
        {
            return (null, Context.TakeRequirementsAfter(mark));
        }
    }

    public RationalFunction? At(RationalFunction value, Variable variable, RationalFunction point) =>
        Exactly(() => Context.Substitute(value, variable, point));

    private Method? Directly(Constraint goal)
    {
        if (goal.Value.Variables.OfType<ChoiceAtom>().FirstOrDefault() is { } choice && HasNoPole(choice.Test.Value))
        {
            (Constraint Guard, RationalFunction Value)[] branches = [(choice.Test, choice.Then), (choice.Test.Negated(), choice.Otherwise)];
            return Method.Cases | Methods.ForAll(branches, branch => InBranch(goal, choice, branch.Guard, branch.Value));
        }

        var upright = goal.Value.Substitute(atom => PowerFacts.Reflected(this, atom));
        return Relaxation.Prove(this, goal with { Value = upright }, isSideCondition: nesting > 0);
    }

    private Method? InBranch(Constraint goal, ChoiceAtom choice, Constraint guard, RationalFunction value) =>
        Supposing([guard], () =>
            HasNoPole(value) && Tentatively(() => goal.Value.Substitute(other => other == choice ? value : null)).Result is { } there
                ? Supposing([Order.Same(RationalFunction.Of(choice), value)], () => Directly(goal with { Value = there }))
                : null
        );

    private bool IsProvedAside(Constraint condition)
    {
        try
        {
            return ++nesting <= MostNestedConditions && Allowance.Within(StepsPerCondition, () => Directly(condition)) is not null;
        }
        finally
        {
            nesting--;
        }
    }

    private T Restoring<T>(Func<T> work) => Context.Within([], work);
}
