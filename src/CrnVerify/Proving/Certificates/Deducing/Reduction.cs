using CrnVerify.Algebra;
using CrnVerify.Resources;

namespace CrnVerify.Proving.Certificates;

/// <summary>A proved equation that is linear in one atom, with a non-zero pivot, and so removes that atom from polynomials.</summary>
/// <remarks><paramref name="Difference"/>: the left side of the equation less the right.</remarks>
internal sealed record Solution(Atom Atom, Polynomial Difference, Proof Equation, Polynomial Pivot, Proof PivotIsNotZero);

/// <summary>
/// A polynomial p after pseudo-division by solutions: Scale·p = Remainder + Σ multiplier·difference, where Scale is not zero.
/// The multipliers are the hints that let a prover check each step by expanding polynomials.
/// </summary>
internal sealed class Reduction
{
    /// <summary>Above this, Coq's ring normaliser takes seconds for one step.</summary>
    private const int MostTerms = 1_500;

    private readonly List<(Solution By, List<Polynomial> Scales, Polynomial Multiplier)> moves = [];

    /// <remarks><paramref name="solutions"/>: none may mention an atom that an earlier one removes.</remarks>
    public Reduction(Polynomial polynomial, IEnumerable<Solution> solutions)
    {
        Remainder = Checked(polynomial);
        foreach (var solution in solutions.Where(solution => Remainder.Contains(solution.Atom)))
        {
            Divide(solution);
        }
    }

    public Polynomial Remainder { get; private set; }

    public IEnumerable<Polynomial> Scales => moves.SelectMany(move => move.Scales);

    public bool IsTrivial => moves.Count == 0;

    public static Polynomial Checked(Polynomial polynomial) =>
        polynomial.TermCount <= MostTerms
            ? polynomial
            : throw new LimitExceededException("the terms of a step in a certificate", MostTerms);

    /// <summary>That Σ multiplier·difference is zero.</summary>
    public Proof SumIsZero() =>
        moves.Aggregate<(Solution By, List<Polynomial> Scales, Polynomial Multiplier), Proof>(Rules.Start.Apply(), (sum, move) =>
            Rules.Combine.Apply([Formula.Product(move.Scales.Select(Atom.Write)), Atom.Write(move.Multiplier)], sum, move.By.Equation)
        );

    /// <summary>That the scale is not zero.</summary>
    public Proof ScaleIsNotZero() =>
        Divisors.Product(
            Scales.Where(scale => scale.IsConstant).Aggregate(Polynomial.One, (a, b) => a * b),
            moves.SelectMany(move =>
                move.Scales.Where(scale => !scale.IsConstant)
                    .Select(scale =>
                        scale.Equals(move.By.Pivot)
                            ? move.By.PivotIsNotZero
                            : Rules.Factor.Apply(
                                [Atom.Write(scale), Atom.Write(move.By.Pivot / scale), Formula.Zero],
                                move.By.PivotIsNotZero,
                                Rules.Start.Apply()
                            )
                    )
            )
        );

    private void Divide(Solution by)
    {
        var (scales, multiplier) = (new List<Polynomial>(), Polynomial.Zero);
        while (Remainder.Degree(by.Atom) is > 0 and var degree)
        {
            var leading = Remainder.CoefficientsIn(by.Atom).First(entry => entry.Exponent == degree).Coefficient;
            var common = leading.TryDivide(by.Pivot, out _) ? by.Pivot : Polynomial.Gcd(leading, by.Pivot);
            var (scale, quotient) = (by.Pivot / common, leading / common * Polynomial.Of(by.Atom).Pow(degree - 1));
            Remainder = Checked((scale * Remainder) - (quotient * by.Difference));
            multiplier = Checked((scale * multiplier) + quotient);
            scales.AddRange(scale.IsOne ? [] : [scale]);
        }

        moves.Add((by, scales, multiplier));
    }
}
