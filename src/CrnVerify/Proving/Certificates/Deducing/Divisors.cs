using CrnVerify.Algebra;

namespace CrnVerify.Proving.Certificates;

/// <summary>What is known not to be zero. A divisor that does not follow from that becomes a listed hypothesis of the theorem.</summary>
internal sealed class Divisors(Deduction deduction, Theorem theorem, IReadOnlyList<Hypothesis> cases)
{
    private readonly List<Known> known = [];
    private readonly Dictionary<Polynomial, Proof> proved = [];

    /// <summary>The values of the divisors that this deduction took as hypotheses.</summary>
    public IEnumerable<(Hypothesis Condition, RationalFunction Value)> Assumed =>
        known.Where(entry => entry.Condition is not null).ToList().Select(entry => (entry.Condition!, deduction.Value(entry.Polynomial)));

    public static NotCertifiableException Vanishing() => new("a divisor is zero under the hypotheses, as at a removable pole");

    /// <summary>That a constant times some non-zero formulas is not zero.</summary>
    public static Proof Product(Polynomial constant, IEnumerable<Proof> factors)
    {
        var number = Atom.Write(constant);
        List<Proof> all = [.. factors];
        all.InsertRange(0, all.Count > 0 && constant.IsOne ? [] : [Rules.WholeNonZero.Prove(number.NotZero(), [number], Routine.Check)]);
        return all.Aggregate((a, b) => Rules.NonZeroProduct.Apply(a, b));
    }

    public void Add(Proof? isNotZero)
    {
        if (isNotZero is not null)
        {
            known.Add(new Known(isNotZero, deduction.Expand(isNotZero.Statement.Left)));
        }
    }

    /// <summary>A proof that 0 ≠ 0, if something known not to be zero has turned out to be.</summary>
    public Proof? Contradiction() =>
        known.Find(entry => entry.Proof.Scope is null && entry.Reduce(deduction).Remainder.IsZero) is { } vanished
            ? FactorOf(vanished, Polynomial.Zero, Polynomial.Zero)
            : null;

    /// <summary>That a divisor, as it is written, is not zero.</summary>
    public Proof Require(Formula divisor)
    {
        if (known.Find(entry => entry.Proof.Statement.Left.Equals(divisor) && entry.Proof.Scope == Scope.Of(divisor)) is { } same)
        {
            return same.Proof;
        }

        var reduction = deduction.Reduce(deduction.Expand(divisor));
        return reduction.Remainder.IsZero ? throw Vanishing() : TryProve(divisor) ?? Suppose(divisor);
    }

    /// <summary>That a reduced polynomial, as <see cref="Atom.Write(Polynomial)"/> writes it, is not zero.</summary>
    public Proof Require(Polynomial polynomial) => Prove(polynomial, factor => Suppose(Atom.Write(factor)))!;

    public Proof? TryProve(Formula value)
    {
        var reduction = deduction.Reduce(deduction.Expand(value));
        return reduction.Remainder.IsZero || Prove(reduction.Remainder, _ => null) is not { } rest ? null
            : rest.Statement.Left.Equals(value) ? rest
            : new Step(Rules.Factor.Apply([value, reduction.ScaleIsNotZero().Statement.Left, Formula.One], rest, reduction.SumIsZero()));
    }

    private Proof? Prove(Polynomial polynomial, Func<Polynomial, Proof?> otherwise)
    {
        if (polynomial.IsConstant || proved.ContainsKey(polynomial))
        {
            return proved.GetValueOrDefault(polynomial) ?? Product(polynomial, []);
        }

        List<Proof> factors = [];
        var rest = polynomial;
        while (!rest.IsConstant)
        {
            var factor = rest.Split().Factors[0].Base;
            var (part, proof) = KnownPart(factor) ?? (factor, otherwise(factor));
            if (proof is null)
            {
                return null;
            }

            factors.Add(proof);
            rest /= part;
        }

        var product = Product(rest, factors);
        return proved[polynomial] = product.Statement.Left.Equals(Atom.Write(polynomial))
            ? product
            : new Step(Rules.Factor.Apply([Atom.Write(polynomial), Formula.One, Formula.Zero], product, Rules.Start.Apply()));
    }

    /// <summary>A factor of the polynomial that also divides something known not to be zero.</summary>
    private (Polynomial Part, Proof? Proof)? KnownPart(Polynomial polynomial)
    {
        if (proved.TryGetValue(polynomial, out var earlier))
        {
            return (polynomial, earlier);
        }

        foreach (var entry in known.Where(entry => Scope.Reaches(entry.Proof.Scope, Atom.ScopeOf(polynomial))))
        {
            var reduction = entry.Reduce(deduction);
            var part = reduction.Remainder.SharesVariableWith(polynomial)
                ? Polynomial.Gcd(polynomial, reduction.Remainder)
                : Polynomial.One;
            if (!part.IsConstant && Scope.Reaches(entry.Proof.Scope, Atom.ScopeOf(part)))
            {
                var isWhole = Atom.Write(part).Equals(entry.Proof.Statement.Left);
                return (part, proved[part] = isWhole ? entry.Proof : FactorOf(entry, part, reduction.Remainder / part));
            }
        }

        return null;
    }

    private Step FactorOf(Known entry, Polynomial factor, Polynomial cofactor)
    {
        var reduction = entry.Reduce(deduction);
        var scaled = Rules.NonZeroProduct.Apply(reduction.ScaleIsNotZero(), entry.Proof);
        return new Step(Rules.Factor.Apply([Atom.Write(factor), Atom.Write(cofactor), -Formula.One], scaled, reduction.SumIsZero()));
    }

    private Proof Suppose(Formula divisor)
    {
        if (theorem.IsRefutation)
        {
            return deduction.Signs.ProveNonZero(divisor)
                ?? throw new NotCertifiableException("a divisor cannot be shown to differ from zero at the counterexample");
        }

        // Within a case the condition is guarded: it may well fail in the others.
        var over = Scope.Indices(Scope.Of(divisor));
        var guarded = cases.Reverse().Aggregate(divisor.NotZero(), (rest, given) => given.Statement.Implies(rest));
        var condition = new Hypothesis("nonzero", "Divisors and pivots that must not be zero", over, guarded);
        theorem.Conditions.Add(condition);
        var proof = new Instance(divisor.NotZero(), condition, [.. over.Select(index => Formula.Of(index))], cases);
        known.Add(new Known(proof, deduction.Expand(divisor), condition));
        return proof;
    }

    private sealed record Known(Proof Proof, Polynomial Polynomial, Hypothesis? Condition = null)
    {
        private (int Version, Reduction Reduction)? last;

        public Reduction Reduce(Deduction deduction)
        {
            last = last?.Version == deduction.Version ? last : (deduction.Version, deduction.Reduce(Polynomial));
            return last.Value.Reduction;
        }
    }
}
