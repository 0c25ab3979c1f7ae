using CrnVerify.Resources;

namespace CrnVerify.Proving.Certificates;

/// <summary>Why a proposition holds, in a form that a prover checks without a search.</summary>
internal abstract class Proof(Formula statement, params IReadOnlyList<Proof> premises)
{
    public Formula Statement => statement;

    public IReadOnlyList<Proof> Premises => premises;

    /// <summary>The innermost range whose index it reads; null for none.</summary>
    public Scope? Scope { get; protected init; } = Scope.Innermost([Scope.Of(statement), .. premises.Select(premise => premise.Scope)]);

    /// <summary>The proof and all that it rests on, each once, and after its own premises.</summary>
    public List<Proof> InOrder()
    {
        List<Proof> order = [];
        HashSet<Proof> seen = [];
        void Visit(Proof proof)
        {
            Budget.EnsureStack();
            if (seen.Add(proof))
            {
                proof.Premises.ToList().ForEach(Visit);
                order.Add(proof);
            }
        }

        Visit(this);
        return order;
    }
}

/// <summary>A proposition that is stated in full and named, for every value of the indices of its scope.</summary>
internal sealed class Step : Proof
{
    public Step(Proof by, Scope? scope = null)
        : base(by.Statement, by) => Scope = scope ?? Scope;

    public Proof By => Premises[0];
}

/// <summary>A step, as a proposition about all values of its innermost index.</summary>
internal sealed class Generalisation : Proof
{
    public Generalisation(Proof each, Scope over)
        : base(Formula.ForAll([over.Index], each.Statement), each is Step && each.Scope == over ? each : new Step(each, over))
    {
        Scope = over.Parent;
    }
}

/// <summary>A hypothesis at some values of its indices, given its guards.</summary>
internal sealed class Instance(Formula statement, Hypothesis of, IReadOnlyList<Formula> values, params IReadOnlyList<Proof> guards)
    : Proof(statement, guards)
{
    public Hypothesis Of => of;

    public IReadOnlyList<Formula> Values => values;
}

internal sealed class Inference(Formula statement, Rule rule, IReadOnlyList<Formula> arguments, IReadOnlyList<Proof> premises)
    : Proof(statement, premises)
{
    public Rule Rule => rule;

    public IReadOnlyList<Formula> Arguments => arguments;
}

/// <summary>An identity of polynomials, or linear arithmetic on whole numbers, which is left to the prover.</summary>
internal sealed class Routine() : Proof(Formula.Zero)
{
    public static Routine Check { get; } = new();
}

/// <summary>Equal arguments give a function equal values. There is a premise for each argument.</summary>
internal sealed class Congruence(Formula statement, IReadOnlyList<Proof> premises) : Proof(statement, premises);

/// <summary>One proof given that a comparison holds, and one given that it does not.</summary>
internal sealed class Cases(Hypothesis yes, Proof ifYes, Hypothesis no, Proof ifNo) : Proof(ifYes.Statement, ifYes, ifNo)
{
    public Hypothesis Yes => yes;

    public Hypothesis No => no;
}
