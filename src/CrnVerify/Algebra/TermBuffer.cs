using System.Numerics;
using CrnVerify.Resources;

namespace CrnVerify.Algebra;

/// <summary>Collects the terms of a polynomial, in ascending order of their monomials.</summary>
internal sealed class TermBuffer
{
    private const int WordsPerTerm = 16;

    private readonly MonomialLayout layout;
    private ulong[] monomials;
    private BigInteger[] coefficients;

    public TermBuffer(in MonomialLayout layout, long capacity)
    {
        this.layout = layout;
        coefficients = new BigInteger[Math.Clamp(capacity, 1, MaxTerms(layout.Words))];
        monomials = new ulong[coefficients.Length * layout.Words];
    }

    public int Count { get; private set; }

    /// <summary>Terms that take many words each reach the limit sooner, so that it bounds memory too.</summary>
    public static int MaxTerms(int words) => words <= WordsPerTerm ? Limits.Terms : Limits.Terms * WordsPerTerm / words;

    public static void CheckSize(long terms, int words)
    {
        if (terms > MaxTerms(words))
        {
            throw new LimitExceededException("the terms of a polynomial", MaxTerms(words));
        }
    }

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
            CheckSize(Count + 1, layout.Words);
            Array.Resize(ref coefficients, Math.Min(2 * Count, MaxTerms(layout.Words)));
            Array.Resize(ref monomials, coefficients.Length * layout.Words);
        }

        var start = Count * monomial.Length;
        for (var word = 0; word < monomial.Length; word++)
        {
            monomials[start + word] = monomial[word];
        }

        coefficients[Count++] = coefficient;
    }

    /// <summary>The polynomial takes over the storage.</summary>
    public Polynomial ToPolynomial() => Polynomial.FromSorted(layout, monomials, coefficients, Count);
}
