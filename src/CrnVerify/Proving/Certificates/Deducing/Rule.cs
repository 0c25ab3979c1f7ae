namespace CrnVerify.Proving.Certificates;

/// <summary>A lemma that a certificate proves before it uses it.</summary>
internal abstract class Rule(string name)
{
    public string Name => name;
}

/// <summary>
/// A lemma about sums, powers or the connectives. It is needed only for all sizes, or only by Coq, and is kept as Coq text.
/// </summary>
internal sealed class LibraryRule(string name) : Rule(name)
{
    public Inference Prove(Formula statement, IReadOnlyList<Formula> arguments, params IReadOnlyList<Proof> premises) =>
        new(statement, this, arguments, premises);
}

/// <summary>A fact about all real numbers, which both Coq and the SMT solvers are given to prove.</summary>
/// <param name="name">The lemma's name.</param>
/// <param name="given">The parameters that the premises do not fix, or that are simpler to give than to infer.</param>
/// <param name="premises">What must be proved first.</param>
/// <param name="conclusion">What then follows.</param>
/// <param name="tactic">Its proof in Coq.</param>
/// <param name="identity">A last premise, which the prover checks by expanding polynomials.</param>
internal sealed class AlgebraRule(
    string name,
    Formula[] given,
    Formula[] premises,
    Formula conclusion,
    string tactic,
    Formula? identity = null
) : Rule(name)
{
    public string Tactic => tactic;

    public int GivenCount => given.Length;

    public IReadOnlyList<Formula> Premises => premises;

    public Formula? Identity => identity;

    public Formula Conclusion => conclusion;

    public Formula Statement =>
        premises.Reverse().Aggregate(identity?.Implies(conclusion) ?? conclusion, (rest, premise) => premise.Implies(rest));

    public IReadOnlyList<Declaration> Parameters { get; } =
    [.. given.Concat(premises).SelectMany(part => part.Descendants()).Select(part => part.Name).OfType<Declaration>().Distinct()];

    public Inference Apply(params IReadOnlyList<Proof> proofs) => Apply([], proofs);

    /// <summary>Fails, as a prover would, if a proof is not of the premise that it stands for.</summary>
    public Inference Apply(IReadOnlyList<Formula> values, params IReadOnlyList<Proof> proofs)
    {
        Dictionary<Declaration, Formula> bound = [];
        bool Match(Formula pattern, Formula actual) =>
            pattern.Operator == Operator.Name
                ? bound.TryAdd(pattern.Name!, actual) || bound[pattern.Name!].Equals(actual)
                : (pattern.Operator, pattern.Number, pattern.Relation) == (actual.Operator, actual.Number, actual.Relation)
                    && pattern.Parts.Zip(actual.Parts).All(pair => Match(pair.First, pair.Second));

        if (
            proofs.Count != premises.Length
            || !given.Zip(values).All(pair => Match(pair.First, pair.Second))
            || !premises.Zip(proofs).All(pair => Match(pair.First, pair.Second.Statement))
        )
        {
            throw new InvalidOperationException($"The premises do not fit the rule {Name}.");
        }

        List<Formula> arguments = [.. Parameters.Select(parameter => bound[parameter])];
        proofs = identity is null ? proofs : [.. proofs, Routine.Check];
        return new Inference(conclusion.Substitute(Parameters, arguments), this, arguments, proofs);
    }
}
