using CrnVerify.Algebra;
using CrnVerify.Language;

namespace CrnVerify.Symbolic;

/// <summary>One case of a proof or a derivation: what is known, and what the values computed so far require.</summary>
internal sealed class Context
{
    private readonly List<Requirement> requirements = [];

    public Context(BoundModel model, Strategy strategy)
    {
        (Model, Strategy, Atoms, Scope) = (model, strategy, new(), new());
        (Signs, Equations) = (new(this), new(this));
    }

    /// <summary>A copy that can assume more. It starts with no requirements.</summary>
    public Context(Context original, Strategy? strategy = null)
    {
        (Model, Strategy, Atoms, Scope) = (original.Model, strategy ?? original.Strategy, original.Atoms, original.Scope.Copy());
        (Signs, Equations) = (new(this), new(this, original.Equations));
        RangeFacts.AddRange(original.RangeFacts);
        Inherited.AddRange(original.Inherited);
        (IgnoresAssumptions, NeedsRemovableCases) = (original.IgnoresAssumptions, original.NeedsRemovableCases);
    }

    public BoundModel Model { get; }

    public Strategy Strategy { get; set; }

    public AtomTable Atoms { get; }

    public SignRules Signs { get; }

    public Equations Equations { get; }

    public Scope Scope { get; set; }

    /// <summary>The hypotheses that hold for every value of some symbolic loop variables, and that were not solved for a symbol.</summary>
    public List<RangeFact> RangeFacts { get; } = [];

    /// <summary>What had to be required to state the facts. Every result that rests on them needs it too.</summary>
    public List<Requirement> Inherited { get; } = [];

    /// <summary>The loop variables of the sums being evaluated that can still be cut in two.</summary>
    public HashSet<LoopIndex> Cuttable { get; } = [];

    public IReadOnlyList<Requirement> Requirements => requirements;

    /// <summary>Whether some assumption could not be put to use. Proofs stay sound; points need checking against the model.</summary>
    public bool IgnoresAssumptions { get; set; }

    /// <summary>
    /// Whether an equality found here may fail where a removable denominator is zero, so that continuity does not cover it.
    /// </summary>
    public bool NeedsRemovableCases { get; set; }

    public IDisposable Enter(OpenRange range) => Enter(new Scope(Scope, range, null), range.Facts);

    /// <summary>Enters the branch of an undecided test.</summary>
    public IDisposable Enter(Constraint guard) => Enter(new Scope(Scope, null, guard), [guard]);

    /// <summary>Whether it certainly holds. Never splits.</summary>
    public bool Knows(RationalFunction value, Relation relation) => (Signs.Of(value) & ~relation) == 0;

    /// <summary>Whether it holds; null if that is unknown and the strategy or a loop variable in it rules out a split.</summary>
    /// <exception cref="CaseSplit">The proof must be run once with it and once with its negation.</exception>
    public bool? Decide(RationalFunction value, Relation relation)
    {
        if (value.TryGetConstant(out var constant))
        {
            return relation.Allows(constant.Sign);
        }

        // A test on a value that has a removable pole says nothing at the pole.
        NeedsRemovableCases |= RequirementsBelow(value).Any(requirement => requirement.IsRemovable);
        var signs = Signs.Of(value);
        signs = Scope.Facts.Where(fact => fact.Value == value).Aggregate(signs, (all, fact) => all & fact.Relation);
        return (signs & ~relation) == 0 ? true
            : (signs & relation) == 0 ? false
            : Strategy.SplitsCases && IsParameter(value) ? throw new CaseSplit([new(value, relation), new(value, relation.Negated())])
            : RangeCut.For(this, value, relation) is { } cut ? throw cut
            : null;
    }

    /// <summary>Whether it is fixed throughout the claim: it holds no probe and no loop variable of an enclosing sum.</summary>
    public bool IsParameter(RationalFunction value) =>
        !value.VariablesAtAnyDepth().Any(variable => variable is Probe || Scope.Ranges.Any(range => range.Index == variable));

    /// <summary>The user's own division.</summary>
    public RationalFunction Divide(RationalFunction dividend, RationalFunction divisor, SourceSpan span)
    {
        Require(divisor, Relation.NotEqual, span, "division by zero");
        return dividend / divisor;
    }

    /// <summary>Notes that the expression being evaluated has a value only where this holds.</summary>
    public void Require(RationalFunction value, Relation relation, SourceSpan span, string otherwise)
    {
        var isChecked = value.IsConstant || Strategy.RecordsDenominators || relation != Relation.NotEqual;
        if (isChecked && (Signs.Of(value) & relation) == 0)
        {
            throw Scope.IsCertainlyReached(this) ? new UndefinedValueException(span, otherwise) : new UnsupportedException(otherwise);
        }

        Record(new(value, relation), isRemovable: false);
    }

    /// <summary>
    /// Notes that a closed form divides by this, though the expression that it stands for is continuous where it is zero.
    /// </summary>
    public void RequireRemovable(RationalFunction divisor) => Record(new(divisor, Relation.NotEqual), isRemovable: true);

    /// <summary>Removes and returns the requirements noted since there were <paramref name="count"/>.</summary>
    public List<Requirement> TakeRequirementsAfter(int count)
    {
        var taken = requirements[count..];
        requirements.RemoveRange(count, taken.Count);
        return taken;
    }

    /// <summary>Notes a requirement, a product factor by factor, unless it is known to hold.</summary>
    public void Add(Requirement requirement)
    {
        var (value, relation) = requirement.Constraint;
        var parts =
            relation == Relation.NotEqual
                ? value.Factors.Where(factor => factor.Exponent > 0).Select(factor => RationalFunction.Of(factor.Base))
                : [value];
        foreach (var part in parts.Where(part => !Knows(part, relation)).ToList())
        {
            requirements.Add(requirement with { Constraint = new(part, relation) });
        }
    }

    /// <summary>The requirements that keep a denominator of the value, at any depth, from being zero.</summary>
    public IEnumerable<Requirement> RequirementsBelow(RationalFunction value)
    {
        var denominators =
            requirements.Count == 0
                ? []
                : value
                    .VariablesAtAnyDepth()
                    .OfType<Atom>()
                    .SelectMany(atom => atom.Parts)
                    .Prepend(value)
                    .SelectMany(part => part.Factors)
                    .Where(factor => factor.Exponent < 0)
                    .Select(factor => factor.Base)
                    .Distinct()
                    .ToList();
        bool Divides(Polynomial divisor) =>
            denominators.Exists(denominator => divisor.SharesVariableWith(denominator) && !Polynomial.Gcd(divisor, denominator).IsConstant);
        return requirements.Where(known => known.Constraint.Relation == Relation.NotEqual && Divides(known.Constraint.Value.Numerator));
    }

    private void Record(Constraint constraint, bool isRemovable)
    {
        if (!constraint.Value.IsConstant && (Strategy.RecordsDenominators || constraint.Relation != Relation.NotEqual))
        {
            Add(new(constraint, Scope.Ranges, Scope.Guards, isRemovable));
        }
    }

    private Leaving Enter(Scope inner, IEnumerable<Constraint> facts)
    {
        var leaving = new Leaving(this, Scope);
        Scope = inner;
        foreach (var fact in facts)
        {
            inner.Add(fact);
        }

        return leaving;
    }

    private sealed class Leaving(Context context, Scope outer) : IDisposable
    {
        public void Dispose() => context.Scope = outer;
    }
}
