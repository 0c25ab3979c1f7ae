using System.Numerics;
using CrnVerify.Resources;

namespace CrnVerify.Algebra;

internal sealed partial class Polynomial
{
    private const int TermsBetweenChecks = 1 << 12;

    public static Polynomial operator -(Polynomial a) => a.Scale(BigInteger.MinusOne);

    public static Polynomial operator +(Polynomial a, Polynomial b) => Merge(a, b, subtract: false);

    public static Polynomial operator -(Polynomial a, Polynomial b) => Merge(a, b, subtract: true);

    public static Polynomial operator *(Polynomial a, Polynomial b) =>
        a.IsZero || b.IsZero ? Zero
        : a.IsConstant ? b.Scale(a.coefficients[0])
        : b.IsConstant ? a.Scale(b.coefficients[0])
        : SumOfProducts([(a, b)]);

    /// <summary>Johnson's method: a heap merges the rows of all the products, so nothing but the result is stored.</summary>
    public static Polynomial SumOfProducts(ReadOnlySpan<(Polynomial Left, Polynomial Right)> products)
    {
        var layout = LayoutFor(products);
        var words = layout.Words;
        var rows = new List<ProductRow>();
        var capacity = 0L;
        foreach (var (left, right) in products)
        {
            var (few, many) = left.TermCount <= right.TermCount ? (left, right) : (right, left);
            Budget.Spend((long)few.TermCount * many.TermCount * StepsPerProduct(few, many, words));
            var (fewMonomials, manyMonomials) = (few.MonomialsIn(layout), many.MonomialsIn(layout));
            for (var term = 0; term < few.TermCount; term++)
            {
                rows.Add(new ProductRow(few.coefficients[term], fewMonomials, term, many, manyMonomials));
            }

            capacity += (long)Math.Min(few.TermCount, 2) * many.TermCount;
        }

        var heap = new MonomialHeap(rows.Count, words);
        for (var row = 0; row < rows.Count; row++)
        {
            rows[row].WriteMonomial(heap[row]);
            heap.Push(row);
        }

        var result = new TermBuffer(layout, capacity);
        var monomial = words <= 16 ? stackalloc ulong[words] : new ulong[words];
        for (var done = 0L; heap.Count > 0;)
        {
            heap[heap.Top].CopyTo(monomial);
            var sum = BigInteger.Zero;
            do
            {
                var row = rows[heap.Top];
                sum += row.TakeCoefficient();
                if (row.IsDone)
                {
                    heap.Pop();
                }
                else
                {
                    row.WriteMonomial(heap[heap.Top]);
                    heap.TopChanged();
                }

                if (++done % TermsBetweenChecks == 0)
                {
                    Budget.Spend(0);
                }
            }
            while (heap.TopIs(monomial));
            result.Add(monomial, sum);
        }

        return result.ToPolynomial();
    }

    public Polynomial Scale(BigInteger factor) => factor.IsOne ? this : factor.IsZero ? Zero : MapCoefficients(factor, BigInteger.Multiply);

    /// <summary>A power with an exponent of 0 or more; 0^0 is 1.</summary>
    public Polynomial Pow(int exponent)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(exponent);
        if (exponent <= 1 || IsZero)
        {
            return exponent == 0 ? One : this;
        }

        if (TermCount == 1)
        {
            var raised = new MonomialLayout(layout.Variables, (long)MaxDegree * exponent);
            var monomial = Array.ConvertAll(MonomialsIn(raised)[..raised.Words], word => word * (ulong)exponent);
            var coefficient = ((Rational)coefficients[0]).Pow(exponent).Numerator;
            return new(raised, Array.ConvertAll(degrees, degree => degree * exponent), monomial, [coefficient], 1);
        }

        // A power has more terms than its exponent, and about as many bits in each.
        if ((long)exponent * exponent / 64 > Limits.Terms)
        {
            throw new LimitExceededException("the exponent of a sum that is multiplied out", (long)Math.Sqrt(64.0 * Limits.Terms));
        }

        // For sparse polynomials, multiplying by the short base again and again is cheaper than squaring.
        var power = this;
        for (var done = 1; done < exponent; done++)
        {
            power *= this;
        }

        return power;
    }

    private int MaxDegree
    {
        get
        {
            var most = 0;
            foreach (var degree in degrees)
            {
                most = Math.Max(most, degree);
            }

            return most;
        }
    }

    /// <summary>Long coefficients and wide monomials make one product of terms count as several steps.</summary>
    private static long StepsPerProduct(Polynomial a, Polynomial b, int words) =>
        1 + (words / 16) + ((a.CoefficientBits + 64) * (b.CoefficientBits + 64) >> 16);

    private static MonomialLayout LayoutFor(ReadOnlySpan<(Polynomial Left, Polynomial Right)> products)
    {
        Variable[] variables = [];
        var maxDegree = 0;
        foreach (var (left, right) in products)
        {
            var both = MonomialLayout.Union(left.layout.Variables, right.layout.Variables);
            variables = variables.Length == 0 ? both : MonomialLayout.Union(variables, both);
            maxDegree = Math.Max(maxDegree, right.MaxDegree);
            for (var index = 0; index < left.degrees.Length; index++)
            {
                maxDegree = Math.Max(maxDegree, left.degrees[index] + right.Degree(left.layout.Variables[index]));
            }
        }

        return new MonomialLayout(variables, maxDegree);
    }

    private static Polynomial Merge(Polynomial a, Polynomial b, bool subtract)
    {
        if (a.IsZero || b.IsZero)
        {
            return b.IsZero ? a : subtract ? -b : b;
        }

        var layout = new MonomialLayout(MonomialLayout.Union(a.layout.Variables, b.layout.Variables), Math.Max(a.MaxDegree, b.MaxDegree));
        var words = layout.Words;
        Budget.Spend((a.TermCount + b.TermCount) * (1L + (words / 16)));
        var (left, right) = (a.MonomialsIn(layout), b.MonomialsIn(layout));
        var result = new TermBuffer(layout, a.TermCount + b.TermCount);
        for (int i = 0, j = 0; i < a.TermCount || j < b.TermCount;)
        {
            var order = i == a.TermCount ? 1
                : j == b.TermCount ? -1
                : MonomialLayout.Compare(left.AsSpan(i * words, words), right.AsSpan(j * words, words));
            if (order < 0)
            {
                result.Add(left.AsSpan(i * words, words), a.coefficients[i++]);
                continue;
            }

            var other = subtract ? -b.coefficients[j] : b.coefficients[j];
            result.Add(right.AsSpan(j++ * words, words), order == 0 ? a.coefficients[i++] + other : other);
        }

        return result.ToPolynomial();
    }

    private ulong[] MonomialsIn(in MonomialLayout target) => layout.Repack(monomials, TermCount, target);

    private Polynomial MapCoefficients(BigInteger operand, Func<BigInteger, BigInteger, BigInteger> map)
    {
        Budget.Spend(TermCount);
        var mapped = new BigInteger[TermCount];
        for (var term = 0; term < mapped.Length; term++)
        {
            mapped[term] = map(coefficients[term], operand);
        }

        return new(layout, degrees, monomials, mapped, TermCount);
    }

    /// <summary>One term of a polynomial times each term of another in turn.</summary>
    private sealed class ProductRow(BigInteger coefficient, ulong[] ownMonomials, int term, Polynomial other, ulong[] otherMonomials)
    {
        private int position;

        public bool IsDone => position == other.TermCount;

        public BigInteger TakeCoefficient() => coefficient.IsOne ? other.coefficients[position++] : coefficient * other.coefficients[position++];

        public void WriteMonomial(Span<ulong> product) => MonomialLayout.Multiply(
            ownMonomials.AsSpan(term * product.Length), otherMonomials.AsSpan(position * product.Length), product);
    }
}
