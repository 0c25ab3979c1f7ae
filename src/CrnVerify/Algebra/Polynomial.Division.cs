using System.Numerics;
using CrnVerify.Resources;

namespace CrnVerify.Algebra;

internal sealed partial class Polynomial
{
    private const int RunawayBits = 256;

    // Zero until known, then 1 or -1.
    private int evidentlyIrreducible;

    /// <summary>
    /// True when a glance shows that only constants and its own multiples divide this: no variable divides it, and it has the
    /// form a + b*x with a or b a single term. False says nothing.
    /// </summary>
    public bool IsEvidentlyIrreducible
    {
        get
        {
            if (evidentlyIrreducible == 0)
            {
                evidentlyIrreducible = LooksIrreducible() ? 1 : -1;
            }

            return evidentlyIrreducible > 0;
        }
    }

    /// <summary>A division that is known to be exact.</summary>
    public static Polynomial operator /(Polynomial a, Polynomial b) =>
        a.TryDivide(b, out var quotient) ? quotient : throw new ArithmeticException("The division leaves a remainder.");

    /// <summary>The greatest common divisor over the integers, with a positive trailing term.</summary>
    public static Polynomial Gcd(Polynomial a, Polynomial b) => PolynomialGcd.Of(a, b);

    /// <summary>A cheap partial factorisation into pairwise coprime, square-free factors; complete for multilinear polynomials.</summary>
    public (Rational Coefficient, IReadOnlyList<Factor> Factors) Split() => PartialFactorisation.Of(this);

    /// <summary>The gcd of the coefficients, with the sign of the trailing term.</summary>
    public BigInteger Content()
    {
        var content = BigInteger.Zero;
        for (var term = 0; term < TermCount && !content.IsOne; term++)
        {
            content = BigInteger.GreatestCommonDivisor(content, coefficients[term]);
        }

        return IsZero || coefficients[0].Sign > 0 ? content : -content;
    }

    /// <summary>This divided by its <see cref="Content"/>.</summary>
    public Polynomial PrimitivePart() => IsZero ? this : DivideCoefficients(Content());

    /// <summary>Writes this as the greatest term that divides it, signed like the trailing term, times the rest.</summary>
    public (Term Common, Polynomial Cofactor) PullOutCommonTerm()
    {
        var content = Content();
        if (IsConstant)
        {
            return (new Term(content, []), One);
        }

        var rest = DivideCoefficients(content);
        var least = Monomial(0).ContainsAnyExcept(0UL) ? layout.Extremes(AllMonomials, largest: false) : [];
        if (!least.AsSpan().ContainsAnyExcept(0))
        {
            return (new Term(content, []), rest);
        }

        var (common, reduced) = (new ulong[layout.Words], new ulong[layout.Words]);
        var powers = new List<(Variable, int)>();
        for (var index = 0; index < least.Length; index++)
        {
            if (least[index] > 0)
            {
                layout.SetExponent(common, index, least[index]);
                powers.Add((layout.Variables[index], least[index]));
            }
        }

        var result = new TermBuffer(layout, TermCount);
        for (var term = 0; term < TermCount; term++)
        {
            layout.TryDivide(Monomial(term), common, reduced);
            result.Add(reduced, rest.coefficients[term]);
        }

        return (new Term(content, powers), result.ToPolynomial());
    }

    /// <summary>Whether the divisor divides this over the integers.</summary>
    /// <exception cref="DivideByZeroException">The divisor is zero.</exception>
    public bool TryDivide(Polynomial divisor, out Polynomial quotient)
    {
        if (divisor.IsZero)
        {
            throw new DivideByZeroException();
        }

        var found =
            IsZero || divisor.IsOne ? this
            : MayBeMultipleOf(divisor) ? DivideFromTrailingTerm(divisor)
            : null;
        quotient = found ?? Zero;
        return found is not null;
    }

    private Polynomial DivideCoefficients(BigInteger divisor) => divisor.IsOne ? this : MapCoefficients(divisor, BigInteger.Divide);

    private bool MayBeMultipleOf(Polynomial divisor)
    {
        for (var index = 0; index < divisor.degrees.Length; index++)
        {
            if (divisor.degrees[index] > Degree(divisor.layout.Variables[index]))
            {
                return false;
            }
        }

        return (Coefficients[^1] % divisor.Coefficients[^1]).IsZero;
    }

    /// <summary>
    /// Each term of the quotient cancels the least term still left. A heap merges the products of the divisor's other terms with
    /// the quotient so far. The quotient's degrees are known beforehand, which ends an inexact division early.
    /// </summary>
    private Polynomial? DivideFromTrailingTerm(Polynomial divisor)
    {
        var words = layout.Words;
        var (current, next, bound, unused) = (new ulong[words], new ulong[words], new ulong[words], new ulong[words]);
        for (var index = 0; index < degrees.Length; index++)
        {
            layout.SetExponent(bound, index, degrees[index] - divisor.Degree(layout.Variables[index]));
        }

        var divisorMonomials = divisor.MonomialsIn(layout);
        var quotient = new TermBuffer(layout, 1 + (TermCount / divisor.TermCount));
        var heap = new MonomialHeap(divisor.TermCount, words);
        var positions = new int[divisor.TermCount];
        var waiting = new Stack<int>(Enumerable.Range(1, divisor.TermCount - 1));
        var mayRunAway = true;
        for (var term = 0; term < TermCount || heap.Count > 0;)
        {
            var ownTerm = term < TermCount && (heap.Count == 0 || MonomialLayout.Compare(Monomial(term), heap[heap.Top]) <= 0);
            (ownTerm ? Monomial(term) : heap[heap.Top]).CopyTo(current);
            var left = ownTerm ? coefficients[term++] : BigInteger.Zero;
            while (heap.TopIs(current))
            {
                var row = heap.Top;
                left -= divisor.coefficients[row] * quotient.Coefficient(positions[row]++);
                if (positions[row] == quotient.Count)
                {
                    heap.Pop();
                    waiting.Push(row);
                }
                else
                {
                    MonomialLayout.Multiply(divisorMonomials.AsSpan(row * words), quotient.Monomial(positions[row]), heap[row]);
                    heap.TopChanged();
                }
            }

            if (left.IsZero)
            {
                continue;
            }

            var (coefficient, remainder) = BigInteger.DivRem(left, divisor.coefficients[0]);
            if (!remainder.IsZero || !layout.TryDivide(current, divisorMonomials, next) || !layout.TryDivide(bound, next, unused))
            {
                return null;
            }

            // An inexact division is a power series, whose coefficients can fill the memory before its degree gives it away.
            if (mayRunAway && coefficient.GetBitLength() > RunawayBits && coefficient.GetBitLength() > 2 * CoefficientBits)
            {
                mayRunAway = false;
                if (!GcdDegrees.Allow(GcdDegrees.UpperBounds(this, divisor), divisor))
                {
                    return null;
                }
            }

            Budget.Spend(divisor.TermCount * (1 + (coefficient.GetBitLength() >> 10)));
            quotient.Add(next, coefficient);
            while (waiting.TryPop(out var row))
            {
                MonomialLayout.Multiply(divisorMonomials.AsSpan(row * words), next, heap[row]);
                heap.Push(row);
            }
        }

        return quotient.ToPolynomial();
    }

    private bool LooksIrreducible()
    {
        if (!Degrees.Contains(1) || TermCount == 1)
        {
            return degrees is [1];
        }

        var termsWith = new int[degrees.Length];
        var buffer = NewPowerBuffer();
        for (var term = 0; term < TermCount; term++)
        {
            foreach (var (index, _) in Powers(term, buffer))
            {
                termsWith[index]++;
            }
        }

        for (var index = 0; index < degrees.Length; index++)
        {
            if (degrees[index] == 1 && (termsWith[index] == 1 || termsWith[index] == TermCount - 1))
            {
                return !termsWith.AsSpan().Contains(TermCount);
            }
        }

        return false;
    }
}
