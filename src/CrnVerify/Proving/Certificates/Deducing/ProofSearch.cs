using CrnVerify.Language;

namespace CrnVerify.Proving.Certificates;

/// <summary>A deduction met a condition that no case settles.</summary>
internal sealed class OpenCaseException(Formula condition) : Exception
{
    public Formula Condition => condition;
}

/// <summary>Proves a theorem's conclusion, with one deduction for each way that its conditions may fall.</summary>
internal sealed class ProofSearch
{
    private const int DeepestCase = 5;

    private readonly Theorem theorem;
    private readonly Func<Deduction, Proof> conclude;

    public ProofSearch(Theorem theorem)
        : this(theorem, deduction => Conclude(theorem.Conclusion, deduction, null) ?? throw Failure(theorem)) { }

    private ProofSearch(Theorem theorem, Func<Deduction, Proof> conclude)
    {
        (this.theorem, this.conclude) = (theorem, conclude);
        Proof = Prove([]);
    }

    public Proof Proof { get; }

    /// <summary>The deductions of the cases that are not known to be impossible.</summary>
    public List<Deduction> Leaves { get; } = [];

    /// <summary>The deductions from the assumptions alone.</summary>
    public static List<Deduction> CasesOf(Theorem theorem) => new ProofSearch(theorem, _ => Routine.Check).Leaves;

    private static Proof? Conclude(Formula goal, Deduction deduction, Scope? scope)
    {
        Proof? Part(Formula part) => Conclude(part, deduction, scope);
        switch (goal.Operator)
        {
            case Operator.And:
                return Part(goal.Left) is { } first && Part(goal.Right) is { } second ? Rules.Both.Prove(goal, [], first, second) : null;
            case Operator.Or:
                return Part(goal.Left) is { } left ? Rules.FirstOf.Prove(goal, [], left)
                    : Part(goal.Right) is { } right ? Rules.SecondOf.Prove(goal, [], right)
                    : null;
            case Operator.Implies:
                return Part(goal.Right) is { } anyway ? Rules.Regardless.Prove(goal, [], anyway) : null;
            case Operator.ForAll:
                var inner = deduction.Sums.Enter(goal, scope);
                return Conclude(inner.Open(goal), deduction, inner) is { } each ? new Generalisation(each, inner) : null;
            default:
                return goal.Relation == Relation.Equal ? deduction.TryProveEqual(goal.Left, goal.Right) : deduction.Signs.Prove(goal);
        }
    }

    private Proof Prove(IReadOnlyList<Hypothesis> cases)
    {
        var conditions = theorem.Conditions.Count;
        try
        {
            var deduction = new Deduction(theorem, cases);
            if (cases.Count > 0 && deduction.Signs.Contradiction() is { } contradiction)
            {
                return Rules.Absurd.Prove(theorem.Conclusion, [], contradiction);
            }

            Leaves.Add(deduction);
            return conclude(deduction);
        }
        catch (OpenCaseException open) when (cases.Count < DeepestCase)
        {
            theorem.Conditions.RemoveRange(conditions, theorem.Conditions.Count - conditions);
            Leaves.RemoveAll(leaf => leaf.Cases == cases);
            var (yes, no) = (new Hypothesis("case", "", [], open.Condition), new Hypothesis("case", "", [], open.Condition.Negated()));
            return new Cases(yes, Prove([.. cases, yes]), no, Prove([.. cases, no]));
        }
        catch (OpenCaseException)
        {
            throw new NotCertifiableException($"it branches on more than {DeepestCase} conditions");
        }
    }

    private static NotCertifiableException Failure(Theorem theorem)
    {
        var claim = theorem.Conclusion.Descendants().First(part => part.Operator == Operator.Compare);
        var opaque = string.Join(
            ", ",
            theorem.Names.Where(name => name.Role == Role.Opaque).Select(name => name.Origin ?? name.Name).Distinct()
        );
        if (theorem.IsRefutation && opaque.Length > 0)
        {
            return new($"the counterexample needs the values of {opaque}, which a certificate cannot state");
        }

        var reason =
            claim.Relation == Relation.Equal
                ? "it does not follow by algebra and the rules for sums and powers"
                : "its sign does not follow from squares and products of the hypotheses";
        return new(opaque.Length > 0 ? $"{reason}, with {opaque} left open" : reason);
    }
}
