using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace CrnVerify.Algebra;

/// <summary>Whole numbers in two's complement in a fixed number of words, lowest first. Arithmetic on them allocates nothing.</summary>
internal static class Limbs
{
    /// <summary>The words for a number of this many bits and a sign.</summary>
    public static int For(long bits) => (int)(bits / 64) + 1;

    public static void Write(BigInteger value, Span<ulong> limbs)
    {
        if (limbs.Length == 1)
        {
            limbs[0] = unchecked((ulong)(long)value);
            return;
        }

        limbs.Fill(value.Sign < 0 ? ulong.MaxValue : 0);
        value.TryWriteBytes(MemoryMarshal.AsBytes(limbs), out _);
    }

    public static BigInteger Read(ReadOnlySpan<ulong> limbs) =>
        limbs.Length == 1 ? unchecked((long)limbs[0]) : new BigInteger(MemoryMarshal.AsBytes(limbs));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsZero(ReadOnlySpan<ulong> limbs)
    {
        var bits = 0UL;
        foreach (var limb in limbs)
        {
            bits |= limb;
        }

        return bits == 0;
    }

    /// <summary>The bits, apart from the sign, of the longest of some numbers of one width.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static long LongestBits(ReadOnlySpan<ulong> numbers, int width)
    {
        for (var limb = width - 1; limb >= 0; limb--)
        {
            var bits = 0UL;
            for (var start = 0; start < numbers.Length; start += width)
            {
                bits |= numbers[start + limb] ^ SignOf(numbers[start + width - 1]);
            }

            if (bits != 0)
            {
                return (64L * limb) + BitOperations.Log2(bits) + 1;
            }
        }

        return 0;
    }

    /// <summary>Adds or subtracts a value times one word. What overflows the sum's width is dropped.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddProduct(Span<ulong> sum, ReadOnlySpan<ulong> value, ulong factor, bool subtract)
    {
        unchecked
        {
            // The negative of a value is its complement plus one, and that one enters as the first carry.
            var (extension, flip) = (SignOf(value[^1]), subtract ? ulong.MaxValue : 0);
            var carry = factor & flip;
            for (var limb = 0; limb < sum.Length; limb++)
            {
                var high = Math.BigMul((limb < value.Length ? value[limb] : extension) ^ flip, factor, out var low);
                var partial = low + sum[limb];
                var total = sum[limb] = partial + carry;
                carry = high + Unsafe.BitCast<bool, byte>(partial < low) + Unsafe.BitCast<bool, byte>(total < partial);
            }
        }
    }

    private static ulong SignOf(ulong highestLimb) => unchecked((ulong)((long)highestLimb >> 63));
}
