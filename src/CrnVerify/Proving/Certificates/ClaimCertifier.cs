using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Resources;

namespace CrnVerify.Proving.Certificates;

/// <summary>
/// Writes the certificates of one finding. Of the engine's work it uses the verdict and the counterexample, and nothing else.
/// </summary>
/// <remarks><paramref name="stem"/>: the name of the files, without an extension.</remarks>
internal sealed class ClaimCertifier(BoundModel model, Finding finding, string stem)
{
    private const long StepsPerAttempt = 4_000_000;
    private const int LongestFile = 300_000;
    private const int PointsForConditions = 10;

    public Certification Certify()
    {
        if (finding.Verdict == Verdict.Undecided)
        {
            return Without("it is undecided");
        }

        if (finding.Refutation is { } refutation)
        {
            var values = string.Join(", ", refutation.NamedValues.Select(entry => $"{entry.Name} = {entry.Value}"));
            var (smt, coq) = Attempt(() =>
                InBothForms(Theorem.OfRefutation(model, finding.Claim, refutation), "at the counterexample", values)
            );
            return new(finding, smt, coq);
        }

        var (fixedSmt, fixedCoq, hasSizes) = AtFixedSizes();
        var complete = hasSizes ? Attempt(() => (fixedSmt, ForAllSizes())).Coq : fixedCoq;

        // A proof at some sizes would make a checked claim look better than it is, but a complete one settles it.
        var advice = hasSizes && fixedSmt.Exists ? "; give its sizes with --set to certify it at those" : "";
        return finding.Verdict == Verdict.Checked && !complete.Exists
            ? Without($"it is only checked{advice}")
            : new(finding, fixedSmt, complete);
    }

    private static (Certificate Smt, Certificate Coq) Attempt(Func<(Certificate, Certificate)> write)
    {
        try
        {
            using var budget = Budget.OfSteps(StepsPerAttempt);
            return write();
        }
        catch (Exception error) when (error is NotCertifiableException or LimitExceededException)
        {
            // Throws again if it was the caller's budget that ran out.
            Budget.Spend(0);
            return (Certificate.None(error.Message), Certificate.None(error.Message));
        }
    }

    private static Certificate Checked(string scope, params (string Name, string Text)[] files) =>
        files.All(file => file.Text.Length <= LongestFile)
            ? new(files, scope)
            : Certificate.None(new LimitExceededException("the length of a certificate", LongestFile).Message);

    private Certification Without(string reason) => new(finding, Certificate.None(reason), Certificate.None(reason));

    /// <summary>The theorems at the sizes that the model allows, of those on offer.</summary>
    private IEnumerable<(Theorem Theorem, FixedSizes Sizes)> Instances() =>
        from sizes in FixedSizes.Choices
        let theorem = sizes.State(model, finding.Claim)
        where theorem is not null
        select (theorem, sizes);

    private (Certificate Smt, Certificate Coq, bool HasSizes) AtFixedSizes()
    {
        var none = Certificate.None("no small sizes fit the assumptions and the claim's range; give some with --set");
        var (first, tried) = (none, int.MaxValue);
        foreach (var sizes in FixedSizes.Choices)
        {
            // After a failure, only smaller sizes are worth a try.
            var (smt, coq) = Attempt(() =>
                sizes.State(model, finding.Claim) is { } theorem && sizes.Total < tried
                    ? InBothForms(theorem, sizes.AreUsed ? $"at {sizes}" : "in full", values: null)
                    : (none, none)
            );
            if (smt.Exists || !sizes.AreUsed)
            {
                return (smt, coq, sizes.AreUsed);
            }

            if (smt != none)
            {
                (first, tried) = (first == none ? smt : first, Math.Min(tried, sizes.Total));
            }
        }

        return (first, none, true);
    }

    private (Certificate Smt, Certificate Coq) InBothForms(Theorem theorem, string scope, string? values)
    {
        var search = new ProofSearch(theorem);
        var hypotheses = SmtFile.HypothesesOf(theorem, search.Proof);
        var witness = Solutions.Of(theorem, hypotheses, search.Leaves).FirstOrDefault() ?? throw NoWitness();
        var heading = Heading(values is null ? $"It is proved {scope}." : $"It is refuted{(values.Length > 0 ? " at " : "")}{values}.");
        var (denial, solution) = (SmtFile.Denial(heading, theorem, search.Proof), SmtFile.Solution(heading, hypotheses, witness));
        return (
            Checked(scope, ($"{stem}.smt2", denial), ($"{stem}.sat.smt2", solution)),
            Checked(scope, ($"{stem}.v", CoqFile.Write(heading, theorem, search.Proof, theorem.IsRefutation ? witness : null)))
        );
    }

    private Certificate ForAllSizes()
    {
        var theorem = Theorem.OfClaim(model, finding.Claim, sizes: null) ?? throw new NotCertifiableException("the claim's range is empty");
        var search = new ProofSearch(theorem);
        if (!Instances().Take(3).SelectMany(Points).Any(point => Solutions.MeetConditions(theorem, search.Leaves, point)))
        {
            throw NoWitness();
        }

        var sizes = string.Join(", ", theorem.Names.Where(name => name.Role == Role.Size));
        var scope = sizes.Length > 0 ? $"for all {sizes}" : "in full";
        return Checked(scope, ($"{stem}.v", CoqFile.Write(Heading($"It is proved {scope}."), theorem, search.Proof)));
    }

    /// <summary>Values of the members that meet the ranges and the assumptions at some fixed sizes.</summary>
    private static IEnumerable<Func<Member, Rational?>> Points((Theorem Theorem, FixedSizes Sizes) instance)
    {
        var (theorem, sizes) = instance;
        List<Hypothesis> given = [.. theorem.Hypotheses.Where(hypothesis => hypothesis.Over.Count == 0).Except(theorem.Equations.Values)];
        foreach (var witness in Solutions.Of(theorem, given, ProofSearch.CasesOf(theorem)).Take(PointsForConditions))
        {
            var values = witness
                .Where(entry => theorem.Members.ContainsKey(entry.Key.Name!))
                .ToDictionary(entry => theorem.Members[entry.Key.Name!], entry => entry.Value);
            yield return member => values.TryGetValue(member, out var value) ? value : sizes.ValueOf(member);
        }
    }

    private static NotCertifiableException NoWitness() => new("no rational values were found that satisfy the hypotheses");

    private string[] Heading(string outcome) =>
        [
            $"{(finding.Claim.IsErratum ? "Erratum" : "Claim")} '{finding.Claim.Label}' of {Certifier.NameOf(model)}:",
            $"  {finding.Claim.Relation}{ExprPrinter.Print(finding.Claim.Over)}",
            outcome,
        ];
}
