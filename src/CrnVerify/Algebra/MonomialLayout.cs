using System.Numerics;
using System.Runtime.CompilerServices;
using CrnVerify.Resources;

namespace CrnVerify.Algebra;

/// <summary>
/// How the exponents of a monomial are packed into words: a field a variable, the first variable lowest. Adding words multiplies
/// monomials, and comparing them from the last word down is the lexicographic order. The top bit of a field is always clear,
/// so that a borrow or a carry shows there.
/// </summary>
internal readonly struct MonomialLayout
{
    private const int WidestField = 5;

    // A field has 2^width bits.
    private readonly int width;

    /// <summary>The fewest words that hold the degree, and the widest fields that fit them, so that layouts change rarely.</summary>
    public MonomialLayout(Variable[] variables, long maxDegree)
    {
        if (maxDegree > Limits.Exponent)
        {
            throw new LimitExceededException("an exponent", Limits.Exponent);
        }

        Variables = variables;
        width = BitOperations.Log2((uint)BitOperations.Log2((ulong)maxDegree) + 1) + 1;
        Words = Math.Max(1, ((variables.Length << width) + 63) / 64);
        while (width < WidestField && variables.Length << (width + 1) <= Words * 64)
        {
            width++;
        }
    }

    public Variable[] Variables { get; }

    public int Words { get; }

    /// <summary>The top bit of every field of a word.</summary>
    public ulong Guards => GuardsByWidth[width];

    private static ReadOnlySpan<ulong> GuardsByWidth =>
        [0, 0xAAAAAAAAAAAAAAAA, 0x8888888888888888, 0x8080808080808080, 0x8000800080008000, 0x8000000080000000];

    private ulong FieldMask => (1UL << (1 << width)) - 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Compare(ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b)
    {
        for (var word = a.Length - 1; word >= 0; word--)
        {
            if (a[word] != b[word])
            {
                return a[word] < b[word] ? -1 : 1;
            }
        }

        return 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Multiply(ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b, Span<ulong> product)
    {
        for (var word = 0; word < product.Length; word++)
        {
            product[word] = a[word] + b[word];
        }
    }

    /// <summary>The sorted union of two sorted lists; one of the two arrays when it holds the other.</summary>
    public static Variable[] Union(Variable[] a, Variable[] b)
    {
        if (a == b)
        {
            return a;
        }

        var union = new Variable[a.Length + b.Length];
        int i = 0,
            j = 0,
            count = 0;
        while (i < a.Length || j < b.Length)
        {
            var order =
                i == a.Length ? 1
                : j == b.Length ? -1
                : a[i].Order.CompareTo(b[j].Order);
            union[count++] = order <= 0 ? a[i] : b[j];
            i += order <= 0 ? 1 : 0;
            j += order >= 0 ? 1 : 0;
        }

        return count == a.Length ? a
            : count == b.Length ? b
            : count == union.Length ? union
            : union[..count];
    }

    /// <summary>Negative when the variable is absent.</summary>
    public int IndexOf(Variable variable)
    {
        for (int low = 0, high = Variables.Length - 1; low <= high;)
        {
            var middle = (low + high) / 2;
            if (Variables[middle] == variable)
            {
                return middle;
            }

            (low, high) = Variables[middle].Order < variable.Order ? (middle + 1, high) : (low, middle - 1);
        }

        return -1;
    }

    public int Exponent(ReadOnlySpan<ulong> monomial, int index) => (int)((monomial[index << width >> 6] >> (index << width)) & FieldMask);

    /// <summary>Fills a field that is still zero.</summary>
    public void SetExponent(Span<ulong> monomial, int index, int exponent) =>
        monomial[index << width >> 6] |= (ulong)exponent << (index << width);

    /// <summary>Sets every bit of a field.</summary>
    public void Select(Span<ulong> mask, int index) => mask[index << width >> 6] |= FieldMask << (index << width);

    /// <summary>Lists the exponents that are not zero, and returns how many there are.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Unpack(ReadOnlySpan<ulong> monomial, Span<(int Index, int Exponent)> powers)
    {
        var count = 0;
        var mask = FieldMask;
        for (var word = 0; word < monomial.Length; word++)
        {
            for (var rest = monomial[word]; rest != 0;)
            {
                var shift = BitOperations.TrailingZeroCount(rest) >> width << width;
                powers[count++] = unchecked((((word << 6) + shift) >> width, (int)((rest >> shift) & mask)));
                rest &= ~(mask << shift);
            }
        }

        return count;
    }

    public bool TryDivide(ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b, Span<ulong> quotient)
    {
        var borrows = 0UL;
        for (var word = 0; word < a.Length; word++)
        {
            quotient[word] = unchecked(a[word] - b[word]);
            borrows |= quotient[word];
        }

        return (borrows & Guards) == 0;
    }

    /// <summary>The largest or the smallest exponent of each variable over one or more monomials, a word of fields at a time.</summary>
    public int[] Extremes(ReadOnlySpan<ulong> monomials, bool largest)
    {
        var (guards, toLowestBit, flip) = (Guards, (1 << width) - 1, largest ? 0 : ulong.MaxValue);
        var best = Words <= 16 ? stackalloc ulong[Words] : new ulong[Words];
        monomials[..Words].CopyTo(best);
        for (var start = Words; start < monomials.Length; start += Words)
        {
            for (var word = 0; word < best.Length; word++)
            {
                var next = monomials[start + word];
                var notLess = ((next | guards) - best[word]) & guards;
                var take = (notLess - (notLess >> toLowestBit)) ^ flip;
                best[word] = (next & take) | (best[word] & ~take);
            }
        }

        var exponents = new int[Variables.Length];
        for (var index = 0; index < exponents.Length; index++)
        {
            exponents[index] = Exponent(best, index);
        }

        return exponents;
    }

    /// <summary>The same monomials in another layout, which must hold them. The array itself when no bit moves.</summary>
    public ulong[] Repack(ulong[] monomials, int count, in MonomialLayout target)
    {
        var unmoved = width == target.width && Words == target.Words;
        if (unmoved && Variables == target.Variables)
        {
            return monomials;
        }

        var places = Variables.Length <= 64 ? stackalloc int[Variables.Length] : new int[Variables.Length];
        for (var index = 0; index < places.Length; index++)
        {
            places[index] = target.IndexOf(Variables[index]);
            unmoved &= places[index] == index || places[index] < 0;
        }

        if (unmoved)
        {
            return monomials;
        }

        var packed = new ulong[count * target.Words];
        var powers = places.Length <= 64 ? stackalloc (int, int)[places.Length] : new (int, int)[places.Length];
        for (var term = 0; term < count; term++)
        {
            var monomial = packed.AsSpan(term * target.Words, target.Words);
            foreach (var (index, exponent) in powers[..Unpack(monomials.AsSpan(term * Words, Words), powers)])
            {
                target.SetExponent(monomial, places[index], exponent);
            }
        }

        return packed;
    }
}
