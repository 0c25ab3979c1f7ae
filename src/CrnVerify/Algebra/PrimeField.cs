using System.Numerics;
using System.Runtime.CompilerServices;

namespace CrnVerify.Algebra;

/// <summary>
/// Arithmetic modulo a prime just below 2^62. Elements are in Montgomery's form, x·2^64, so that a product needs no division:
/// make them with <see cref="FromInteger(long)"/> and read them with <see cref="ToInteger"/>.
/// </summary>
internal sealed partial class PrimeField : IField<ulong>
{
    /// <summary>About as many products here take as long as one step of a budget.</summary>
    public const int ProductsPerStep = 24;

    /// <summary>Every modulus is above 2 to this power.</summary>
    public const int ModulusBits = 61;

    private readonly ulong modulusInverse;
    private readonly ulong radixSquared;
    private PrimeField? next;

    private PrimeField(ulong modulus)
    {
        Modulus = modulusInverse = modulus;
        for (var correctBits = 3; correctBits < 64; correctBits *= 2)
        {
            modulusInverse = unchecked(modulusInverse * (2 - (modulus * modulusInverse)));
        }

        One = radixSquared = (ulong.MaxValue % modulus) + 1;
        for (var bit = 0; bit < 64; bit++)
        {
            radixSquared = Add(radixSquared, radixSquared);
        }
    }

    public static PrimeField Largest { get; } = new((1UL << 62) - 57);

    public ulong Modulus { get; }

    public ulong Zero => 0;

    public ulong One { get; }

    /// <summary>The field of the next smaller prime.</summary>
    public PrimeField Next
    {
        get
        {
            for (var candidate = Modulus - 2; next is null; candidate -= 2)
            {
                if (new PrimeField(candidate) is var ring && ring.IsPrime())
                {
                    next = ring;
                }
            }

            return next;
        }
    }

    public ulong FromInteger(long value) => value >= 0 ? Multiply((ulong)value, radixSquared) : Negate(FromInteger(-value));

    public ulong FromInteger(BigInteger value) => FromInteger((long)(value.GetBitLength() < 62 ? value : value % Modulus));

    public ulong FromRational(Rational value) =>
        value.IsInteger ? FromInteger(value.Numerator) : Divide(FromInteger(value.Numerator), FromInteger(value.Denominator));

    public ulong ToInteger(ulong value) => Multiply(value, 1);

    /// <summary>An element other than zero that looks random and depends only on the seed.</summary>
    public ulong Scatter(long seed)
    {
        unchecked
        {
            var bits = ((ulong)seed * 0x9E3779B97F4A7C15) + Modulus;
            bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
            bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
            return ((bits ^ (bits >> 31)) >> 3) + 1;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Add(ulong a, ulong b) => Lift(unchecked(a + b - Modulus));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Subtract(ulong a, ulong b) => Lift(unchecked(a - b));

    public ulong Negate(ulong a) => Subtract(0, a);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Multiply(ulong a, ulong b)
    {
        var high = Math.BigMul(a, b, out var low);
        return Subtract(high, Math.BigMul(unchecked(low * modulusInverse), Modulus, out _));
    }

    public ulong Divide(ulong a, ulong b) => Multiply(a, Inverse(b));

    public ulong Inverse(ulong value) => value == 0 ? throw new DivideByZeroException() : Pow(value, Modulus - 2);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ulong Pow(ulong value, ulong exponent)
    {
        var power = (exponent & 1) == 0 ? One : value;
        while ((exponent >>= 1) != 0)
        {
            value = Multiply(value, value);
            power = (exponent & 1) == 0 ? power : Multiply(power, value);
        }

        return power;
    }

    public bool IsZero(ulong value) => value == 0;

    /// <summary>Adds the modulus to a difference that went below zero, without a branch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong Lift(ulong difference) => unchecked(difference + (Modulus & (ulong)((long)difference >> 63)));

    /// <summary>Miller and Rabin's test, which these twelve bases make certain below 2^64.</summary>
    private bool IsPrime()
    {
        var twos = BitOperations.TrailingZeroCount(Modulus - 1);
        foreach (var witness in (ReadOnlySpan<int>)[2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37])
        {
            var power = Pow(FromInteger(witness), (Modulus - 1) >> twos);
            var passes = power == One;
            for (var step = 0; step < twos && !passes; step++)
            {
                passes = power == Negate(One);
                power = Multiply(power, power);
            }

            if (!passes)
            {
                return false;
            }
        }

        return true;
    }
}
