using System.Numerics;
using CrnVerify.Resources;

namespace CrnVerify.Algebra;

/// <summary>Collects the terms of a polynomial, in ascending order of their monomials.</summary>
internal sealed class TermBuffer
{
    // Terms in very many variables reach the limit sooner, so that it bounds memory too.
    private const int WordsPerTerm = 16;

    private readonly MonomialLayout layout;
    private readonly int limit;
    private ulong[] monomials;
    private BigInteger[] coefficients;

    public TermBuffer(in MonomialLayout layout, long capacity)
    {
        this.layout = layout;
        limit = (int)((long)Limits.Terms * WordsPerTerm / Math.Max(WordsPerTerm, layout.Words));
        coefficients = new BigInteger[Math.Clamp(capacity, 1, limit)];
        monomials = new ulong[coefficients.Length * layout.Words];
    }

    public int Count { get; private set; }

    public ReadOnlySpan<ulong> Monomial(int term) => monomials.AsSpan(term * layout.Words, layout.Words);

    public BigInteger Coefficient(int term) => coefficients[term];

    /// <summary>A zero coefficient is left out.</summary>
    public void Add(ReadOnlySpan<ulong> monomial, BigInteger coefficient)
    {
        if (coefficient.IsZero)
        {
            return;
        }

        if (Count == coefficients.Length)
        {
            Resize(Count < limit ? Math.Min(limit, 2 * Count) : throw new LimitExceededException("the terms of a polynomial", limit));
        }

        var start = Count * monomial.Length;
        for (var word = 0; word < monomial.Length; word++)
        {
            monomials[start + word] = monomial[word];
        }

        coefficients[Count++] = coefficient;
    }

    /// <summary>The polynomial takes over the storage, and drops the variables that do not occur.</summary>
    public Polynomial ToPolynomial()
    {
        if (Count == 0)
        {
            return Polynomial.Zero;
        }

        if (2 * Count < coefficients.Length)
        {
            Resize(Count);
        }

        var degrees = layout.Extremes(monomials.AsSpan(0, Count * layout.Words), largest: true);
        var variables = layout.Variables;
        var (used, maxDegree) = (0, 0);
        foreach (var degree in degrees)
        {
            (used, maxDegree) = (used + Math.Sign(degree), Math.Max(maxDegree, degree));
        }

        if (used < degrees.Length)
        {
            var (usedVariables, usedDegrees) = (new Variable[used], new int[used]);
            for (int index = 0, next = 0; next < used; index++)
            {
                if (degrees[index] > 0)
                {
                    (usedVariables[next], usedDegrees[next]) = (variables[index], degrees[index]);
                    next++;
                }
            }

            (variables, degrees) = (usedVariables, usedDegrees);
        }

        var tight = new MonomialLayout(variables, maxDegree);
        return new Polynomial(tight, degrees, layout.Repack(monomials, Count, tight), coefficients, Count);
    }

    private void Resize(int capacity)
    {
        Array.Resize(ref coefficients, capacity);
        Array.Resize(ref monomials, capacity * layout.Words);
    }
}
