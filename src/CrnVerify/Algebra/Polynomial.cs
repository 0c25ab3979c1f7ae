using System.Numerics;

namespace CrnVerify.Algebra;

/// <summary>
/// An immutable sparse polynomial with whole coefficients, in one canonical form: it carries exactly the variables that occur,
/// and its terms ascend in lexicographic order with the latest variable most significant, as in 1 - p - q + p*q.
/// </summary>
internal sealed partial class Polynomial : IEquatable<Polynomial>
{
    private static readonly MonomialLayout NoVariables = new([], 0);
    private static readonly ulong[] EmptyMonomial = [0];

    private readonly MonomialLayout layout;
    private readonly int[] degrees;
    private readonly ulong[] monomials;
    private readonly BigInteger[] coefficients;

    // Found on demand; zero until then.
    private ulong fingerprint;
    private long coefficientBits;

    private Polynomial(in MonomialLayout layout, int[] degrees, ulong[] monomials, BigInteger[] coefficients, int termCount)
    {
        this.layout = layout;
        this.degrees = degrees;
        this.monomials = monomials;
        this.coefficients = coefficients;
        TermCount = termCount;
    }

    public static Polynomial Zero { get; } = new(NoVariables, [], [], [], 0);

    public static Polynomial One { get; } = new(NoVariables, [], EmptyMonomial, [BigInteger.One], 1);

    public int TermCount { get; }

    public bool IsZero => TermCount == 0;

    public bool IsOne => IsConstant && !IsZero && coefficients[0].IsOne;

    public bool IsConstant => degrees.Length == 0;

    /// <summary>Exactly the variables that occur, in their order.</summary>
    public IReadOnlyList<Variable> Variables => layout.Variables;

    /// <summary>The degree in each of <see cref="Variables"/>.</summary>
    public ReadOnlySpan<int> Degrees => degrees;

    /// <summary>The coefficients of <see cref="Terms"/>. The first is the trailing one: the constant term, if there is one.</summary>
    public ReadOnlySpan<BigInteger> Coefficients => coefficients.AsSpan(0, TermCount);

    public int TotalDegree => IsConstant ? 0 : Terms.Max(term => term.Powers.Sum(power => power.Exponent));

    public IEnumerable<Term> Terms
    {
        get
        {
            var buffer = NewPowerBuffer();
            for (var term = 0; term < TermCount; term++)
            {
                yield return new Term(coefficients[term], Named(Powers(term, buffer)));
            }
        }
    }

    /// <summary>The bits in the longest coefficient, and at least 1.</summary>
    public long CoefficientBits
    {
        get
        {
            if (coefficientBits == 0)
            {
                var bits = 1L;
                foreach (var coefficient in Coefficients)
                {
                    bits = Math.Max(bits, coefficient.GetBitLength());
                }

                coefficientBits = bits;
            }

            return coefficientBits;
        }
    }

    /// <summary>The value in <see cref="PrimeField.Largest"/> at a fixed point. It differs from run to run: for hashing only.</summary>
    public ulong Fingerprint
    {
        get
        {
            if (fingerprint == 0)
            {
                var prime = PrimeField.Largest;
                var values = MonomialValues(prime, Array.ConvertAll(layout.Variables, variable => prime.Scatter(variable.Order)));
                var sum = 0UL;
                for (var term = 0; term < TermCount; term++)
                {
                    sum = prime.Add(sum, prime.Multiply(values[term], prime.FromInteger(coefficients[term])));
                }

                fingerprint = sum;
            }

            return fingerprint;
        }
    }

    /// <summary>A total order that depends only on the order of the variables: shorter polynomials first.</summary>
    public static int Compare(Polynomial a, Polynomial b)
    {
        if (ReferenceEquals(a, b))
        {
            return 0;
        }

        var order = a.TermCount != b.TermCount ? a.TermCount - b.TermCount : a.degrees.Length - b.degrees.Length;
        for (var index = 0; order == 0 && index < a.degrees.Length; index++)
        {
            order = a.layout.Variables[index].Order.CompareTo(b.layout.Variables[index].Order);
        }

        order = order != 0 ? order : a.Degrees.SequenceCompareTo(b.Degrees);
        order = order != 0 ? order : a.AllMonomials.SequenceCompareTo(b.AllMonomials);
        return order != 0 ? order : a.Coefficients.SequenceCompareTo(b.Coefficients);
    }

    public int Degree(Variable variable) => layout.IndexOf(variable) is >= 0 and var index ? degrees[index] : 0;

    public bool Contains(Variable variable) => layout.IndexOf(variable) >= 0;

    public bool SharesVariableWith(Polynomial other)
    {
        var (mine, theirs) = (layout.Variables, other.layout.Variables);
        for (int i = 0, j = 0; i < mine.Length && j < theirs.Length;)
        {
            if (mine[i] == theirs[j])
            {
                return true;
            }

            (i, j) = mine[i].Order < theirs[j].Order ? (i + 1, j) : (i, j + 1);
        }

        return false;
    }

    /// <summary>Scratch space for <see cref="Powers"/>.</summary>
    public (int Index, int Exponent)[] NewPowerBuffer() => new (int, int)[degrees.Length];

    /// <summary>The powers in one term, by index into <see cref="Variables"/>, without allocating.</summary>
    public ReadOnlySpan<(int Index, int Exponent)> Powers(int term, Span<(int Index, int Exponent)> buffer) =>
        buffer[..layout.Unpack(Monomial(term), buffer)];

    public bool Equals(Polynomial? other) => other is not null && Compare(this, other) == 0;

    public override bool Equals(object? obj) => Equals(obj as Polynomial);

    public override int GetHashCode() => Fingerprint.GetHashCode();

    public override string ToString()
    {
        using var text = new StringWriter();
        PolynomialWriter.Write(text, this);
        return text.ToString();
    }

    private ReadOnlySpan<ulong> AllMonomials => monomials.AsSpan(0, TermCount * layout.Words);

    private ReadOnlySpan<ulong> Monomial(int term) => monomials.AsSpan(term * layout.Words, layout.Words);

    private (Variable, int)[] Named(ReadOnlySpan<(int Index, int Exponent)> powers)
    {
        var named = new (Variable, int)[powers.Length];
        for (var index = 0; index < named.Length; index++)
        {
            named[index] = (layout.Variables[powers[index].Index], powers[index].Exponent);
        }

        return named;
    }
}
