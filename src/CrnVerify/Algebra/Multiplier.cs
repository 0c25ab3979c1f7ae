using System.Numerics;
using System.Runtime.CompilerServices;

namespace CrnVerify.Algebra;

/// <summary>A whole number made ready to multiply many <see cref="Limbs"/>: its sign, its lowest word, and the others if any.</summary>
internal readonly struct Multiplier
{
    private readonly bool isNegative;
    private readonly ulong lowest;
    private readonly ulong[] higher = [];

    public Multiplier(BigInteger value)
    {
        var magnitude = BigInteger.Abs(value);
        (isNegative, lowest) = (value.Sign < 0, (ulong)(magnitude > ulong.MaxValue ? magnitude & ulong.MaxValue : magnitude));
        if (magnitude > ulong.MaxValue)
        {
            higher = new ulong[Limbs.For(magnitude.GetBitLength() - 64)];
            Limbs.Write(magnitude >> 64, higher);
        }
    }

    /// <summary>The sum must be wide enough for the product.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddProduct(Span<ulong> sum, ReadOnlySpan<ulong> value)
    {
        Limbs.AddProduct(sum, value, lowest, isNegative);
        for (var limb = 0; limb < higher.Length; limb++)
        {
            Limbs.AddProduct(sum[(limb + 1)..], value, higher[limb], isNegative);
        }
    }
}
