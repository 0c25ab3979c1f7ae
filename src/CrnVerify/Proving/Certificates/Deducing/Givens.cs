using CrnVerify.Algebra;
using CrnVerify.Language;

namespace CrnVerify.Proving.Certificates;

/// <summary>Brings in a theorem's hypotheses as the atoms that they speak of are met.</summary>
internal sealed class Givens(Deduction deduction, Theorem theorem, IReadOnlyList<Hypothesis> cases)
{
    private readonly HashSet<EquationSystem> entered = [];
    private readonly HashSet<Formula> taken = [];
    private readonly List<Formula> applications = [];

    public void TakeIn()
    {
        // Equations first: whatever is reduced later then stays reduced.
        var plain = theorem.Assumptions.Concat(cases).Where(given => given.Statement.Operator == Operator.Compare);
        foreach (var given in plain.OrderBy(given => given.Statement.Relation != Relation.Equal))
        {
            Assume(given);
        }
    }

    public void Define(Formula atom)
    {
        if (atom.Operator == Operator.If)
        {
            Choose(atom);
        }
        else if (atom.Operator == Operator.AsReal)
        {
            DefineWhole(atom);
        }
        else if (Twin(atom) is { } twin)
        {
            var premises = atom.Parts.Zip(twin.Parts, (a, b) => atom.TakesWholes ? Routine.Check : deduction.ProveEqual(a, b));
            deduction.Define(atom, new Congruence(atom.EqualTo(twin), [.. premises]));
        }
        else if (atom.Operator == Operator.Binomial)
        {
            Binomials.Define(deduction, atom);
        }
        else
        {
            DefineName(atom, atom.Name!);
        }
    }

    private static Proof At(Hypothesis hypothesis, IReadOnlyList<Formula> values) =>
        values.Count == 0 ? hypothesis : new Instance(hypothesis.Body.Substitute(hypothesis.Over, values), hypothesis, values);

    /// <summary>The values of a quantifier's indices that turn the pattern into the atom, where each argument shows one of them.</summary>
    private static List<Formula>? Match(IReadOnlyList<Declaration> over, Formula pattern, Formula atom)
    {
        var places = pattern
            .Parts.Zip(atom.Parts, (general, actual) => (General: Affine.TryOf(general), Actual: Affine.TryOf(actual)))
            .ToList();
        Formula? ValueOf(Declaration index) =>
            places
                .Where(place =>
                    place is (not null, not null) && (place.General! - Affine.Of(index)).Terms.All(term => term.Name.Role == Role.Size)
                )
                .Select(place => (place.Actual! - place.General! + Affine.Of(index)).ToWhole())
                .FirstOrDefault();
        List<Formula> values = [.. over.Select(ValueOf).OfType<Formula>()];
        return values.Count == over.Count && Declaration.Cover(over, values) == true ? values : null;
    }

    /// <summary>The same function at equal arguments that are written another way.</summary>
    private Formula? Twin(Formula atom)
    {
        if (atom.TakesWholes || atom.Parts.Count == 0)
        {
            var plain = atom.With(atom.Parts.Select(index => Affine.Of(index).ToWhole()));
            return plain.Equals(atom) ? null : plain;
        }

        List<RationalFunction> values = [.. atom.Parts.Select(deduction.Value)];
        var twin = applications.Find(other =>
            other.Name == atom.Name
            && Scope.Reaches(Scope.Of(other), Scope.Of(atom))
            && other.Parts.Select(deduction.Value).SequenceEqual(values)
        );
        applications.AddRange(twin is null ? [atom] : []);
        return twin;
    }

    private void DefineName(Formula atom, Declaration name)
    {
        foreach (var range in theorem.Ranges[name])
        {
            deduction.Learn(At(range, atom.Parts), (_, _) => null);
        }

        if (name.System is { } system)
        {
            // Nodes far from the source go first, and a family member is solved when a sum meets it.
            foreach (var single in entered.Add(system) ? system.Unknowns.Where(unknown => unknown.Indices.Count == 0).Reverse() : [])
            {
                Solve(Formula.Of(single));
            }

            if (atom.Parts.Count > 0)
            {
                Solve(atom);
            }
        }

        var instances =
            from assumption in theorem.Assumptions
            where assumption.Over.Count > 0 && assumption.Body.Operator == Operator.Compare
            from pattern in assumption.Body.Descendants()
            where pattern.Name == name
            let values = Match(assumption.Over, pattern, atom)
            where values is not null
            select At(assumption, values);
        foreach (var instance in instances.Where(instance => taken.Add(instance.Statement)))
        {
            Assume(instance);
        }
    }

    private void Solve(Formula unknown)
    {
        var equation = theorem.Equations[unknown.Name!];
        if (Declaration.Cover(equation.Over, unknown.Parts) != true)
        {
            throw new NotCertifiableException($"an edge may lead beyond the range of {unknown.Name}, as in a chain of linked members");
        }

        deduction.Learn(At(equation, unknown.Parts), (atom, _) => atom.Formula.Equals(unknown) ? 0
            : atom.Formula.Name?.Role == Role.Unknown ? 1
            : null);
    }

    /// <summary>An equation is solved for a parameter that needs no division and that the other assumptions say least about.</summary>
    private void Assume(Proof assumption) => deduction.Learn(assumption, (atom, pivot) =>
        {
            var mentions = theorem.Assumptions.Count(other => other.Statement.Descendants().Any(part => part.Name == atom.Formula.Name));
            var isPlain = atom.Formula is { Operator: Operator.Name, Name.Role: Role.Parameter or Role.Opaque };
            return (pivot.IsConstant ? 0 : 2 * (theorem.Assumptions.Count + 1)) + (isPlain ? mentions : theorem.Assumptions.Count + 1);
        });

    private void Choose(Formula choice)
    {
        var given = cases.FirstOrDefault(given => given.Statement.Equals(choice.Left) || given.Statement.Equals(choice.Left.Negated()))
            ?? throw (
                choice.Left.HasIndex
                    ? new NotCertifiableException("there is no rule for a condition that varies with an index")
                    : (Exception)new OpenCaseException(choice.Left)
            );
        var rule = Rules.Branch(choice.Left.Relation, holds: given.Statement.Equals(choice.Left));
        deduction.Define(choice, rule.Apply([choice.Right, choice.Body], given));
    }

    private void DefineWhole(Formula atom)
    {
        if (atom.Left.Name is not { } name)
        {
            deduction.Define(atom, Rules.WholeAsReal.Prove(atom.EqualTo(Affine.Of(atom.Left).ToReal()), [], Routine.Check));
            return;
        }

        void Order(Formula low, Formula high) =>
            deduction.Learn(
                Rules.WholeOrder.Prove(Formula.Compare(low.AsReal(), Relation.LessOrEqual, high.AsReal()), [low, high], Routine.Check),
                (_, _) => null
            );
        Order(name.Bounds.Lower!, atom.Left);
        if (name.Bounds.Upper is { } upper)
        {
            Order(atom.Left, upper);
        }

        if (Affine.Of(name).Meets(Relation.NotEqual) == true)
        {
            deduction.Divisors.Add(Rules.WholeNonZero.Prove(atom.NotZero(), [atom.Left], Routine.Check));
        }
    }
}
