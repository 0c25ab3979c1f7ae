using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Resources;

namespace CrnVerify.Proving.Certificates;

/// <summary>
/// Derives equations from a theorem's hypotheses, with proofs. Each atom gets, when it is first met, the equation that defines it;
/// two formulas are then equal if their difference reduces to zero by those equations.
/// </summary>
internal sealed class Deduction
{
    private readonly Dictionary<Formula, Atom> atoms = [];
    private readonly List<Solution> solutions = [];
    private readonly Givens givens;
    private readonly Powers powers;

    /// <remarks><paramref name="cases"/>: what is supposed of each condition that a formula branches on.</remarks>
    public Deduction(Theorem theorem, IReadOnlyList<Hypothesis> cases)
    {
        Cases = cases;
        Divisors = new Divisors(this, theorem, cases);
        Signs = new Signs(this);
        Sums = new Sums(this);
        powers = new Powers(this);
        givens = new Givens(this, theorem, cases);
        givens.TakeIn();
    }

    public IReadOnlyList<Hypothesis> Cases { get; }

    public Divisors Divisors { get; }

    public Signs Signs { get; }

    public Sums Sums { get; }

    /// <summary>Changes whenever a reduction might.</summary>
    public int Version => solutions.Count;

    /// <summary>The formula as a polynomial in its atoms, as a prover's ring normaliser sees it.</summary>
    public Polynomial Expand(Formula f)
    {
        Budget.EnsureStack();
        Budget.Spend(1);
        return f.Operator switch
        {
            Operator.Number => Polynomial.Constant(f.Number.Numerator),
            Operator.AsReal when f.Left.Operator == Operator.Number => Expand(f.Left),
            Operator.Add => Expand(f.Left) + Expand(f.Right),
            Operator.Subtract => Expand(f.Left) - Expand(f.Right),
            Operator.Negate => -Expand(f.Left),
            Operator.Multiply => Reduction.Checked(Expand(f.Left) * Expand(f.Right)),
            Operator.Power => Reduction.Checked(Expand(f.Left).Pow((int)f.Right.Number.Numerator)),
            _ => Polynomial.Of(atoms.GetValueOrDefault(f) ?? Meet(f)),
        };
    }

    /// <summary>Takes a formula as an atom that nothing defines; false if it has been met before.</summary>
    public bool Introduce(Formula atom) => atoms.TryAdd(atom, new Atom(atom));

    public Reduction Reduce(Polynomial polynomial) => new(polynomial, solutions);

    /// <summary>The value in terms of the atoms that no equation removes. It guides proofs, and is no part of one.</summary>
    public RationalFunction Value(Formula formula) => Value(Expand(formula));

    public RationalFunction Value(Polynomial polynomial)
    {
        var reduction = Reduce(polynomial);
        var scale = RationalFunction.Product(reduction.Scales.Select(Value));
        return scale.IsZero ? throw Divisors.Vanishing() : RationalFunction.Of(reduction.Remainder) / scale;
    }

    public Proof? TryProveEqual(Formula left, Formula right) =>
        Reduce(Expand(left) - Expand(right)) is { Remainder.IsZero: true } reduction
            ? new Step(Rules.Cancel.Apply([left, right], reduction.ScaleIsNotZero(), reduction.SumIsZero()))
            : null;

    public Proof ProveEqual(Formula left, Formula right) =>
        TryProveEqual(left, right) ?? throw new NotCertifiableException("a step of the proof needs more than algebra");

    /// <summary>Takes in a proved comparison, or several joined by <c>and</c>.</summary>
    /// <remarks>
    /// <paramref name="rank"/>: of an equation's atoms, the one to solve for is the linear one that ranks lowest; null rules an
    /// atom out.
    /// </remarks>
    public void Learn(Proof fact, Func<Atom, Polynomial, int?> rank)
    {
        var (left, right) = (fact.Statement.Left, fact.Statement.Right);
        if (fact.Statement.Operator == Operator.And)
        {
            Learn(Rules.LeftPart.Prove(left, [], fact), rank);
            Learn(Rules.RightPart.Prove(right, [], fact), rank);
            return;
        }

        var difference = Expand(left) - Expand(right);
        if (fact.Statement.Relation != Relation.Equal)
        {
            var (sign, apart, _) = Rules.OfGap(fact.Statement.Relation);
            Signs.Add(sign?.Apply(fact));
            Divisors.Add(apart?.Apply(fact));
            return;
        }

        // Stated in full, the equation has the form that it has here, however the lemma behind it is phrased.
        fact = fact is Inference or Congruence ? new Step(fact) : fact;
        var reduction = Reduce(difference);
        var rest = reduction.Remainder;
        var atom = rest
            .Variables.Cast<Atom>()
            .Where(atom => rest.Degree(atom) == 1 && atom.Scope == fact.Scope && rank(atom, rest.Derivative(atom)) is not null)
            .MinBy(atom => rank(atom, rest.Derivative(atom)));
        if (atom is null)
        {
            Signs.AddEquation(fact);
        }
        else
        {
            Solve(fact, reduction, atom);
        }
    }

    /// <summary>Takes in an equation that defines an atom.</summary>
    public void Define(Formula atom, Proof equation) => Learn(equation, (other, _) => other.Formula.Equals(atom) ? 0 : null);

    private void Solve(Proof fact, Reduction reduction, Atom atom)
    {
        var (rest, version) = (reduction.Remainder, Version);
        var pivot = rest.Derivative(atom);
        var others = rest - (pivot * Polynomial.Of(atom));
        var common = others.IsZero ? pivot : Polynomial.Gcd(pivot, others);
        if (!reduction.IsTrivial || !common.IsConstant)
        {
            // common·(pivot·atom + others) = scale·(left − right) − Σ multiplier·difference, and both terms on the right are zero.
            (rest, pivot, others) = (rest / common, pivot / common, others / common);
            var zero = Rules.Combine.Apply([-Formula.One, reduction.ScaleIsNotZero().Statement.Left], reduction.SumIsZero(), fact);
            fact = new Step(Rules.Cancel.Apply([Atom.Write(pivot) * atom.Formula, Atom.Write(-others)], Divisors.Require(common), zero));
        }

        var pivotIsNotZero = Divisors.Require(pivot);
        if (solutions.Skip(version).Any(solution => rest.Contains(solution.Atom)))
        {
            Define(atom.Formula, fact);
        }
        else
        {
            solutions.Add(new Solution(atom, rest, fact, pivot, pivotIsNotZero));
        }
    }

    private Atom Meet(Formula f)
    {
        var atom = atoms[f] = new Atom(f);
        switch (f.Operator)
        {
            case Operator.Divide:
                Expand(f.Left);
                Define(f, Rules.Quotient.Apply([f.Left], Divisors.Require(f.Right)));
                break;
            case Operator.Sum:
                Sums.Define(f);
                break;
            case Operator.WholePower:
                powers.Define(f);
                break;
            default:
                givens.Define(f);
                break;
        }

        return atom;
    }
}
