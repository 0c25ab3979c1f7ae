using System.Numerics;
using System.Runtime.CompilerServices;
using CrnVerify.Resources;

namespace CrnVerify.Algebra;

/// <summary>Rebuilds whole numbers from their residues: the ones nearest zero that agree with every prime so far.</summary>
internal sealed class ChineseRemainders(int count)
{
    public BigInteger[] Values { get; } = new BigInteger[count];

    public BigInteger Modulus { get; private set; } = BigInteger.One;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(PrimeField field, ReadOnlySpan<ulong> residues)
    {
        Budget.Spend(count * (1 + (Modulus.GetBitLength() >> 9)));
        var inverse = field.Inverse(field.FromInteger(Modulus));
        for (var index = 0; index < count; index++)
        {
            var digit = field.ToInteger(field.Multiply(field.Subtract(residues[index], field.FromInteger(Values[index])), inverse));
            if (digit != 0)
            {
                Values[index] += Modulus * (digit > field.Modulus / 2 ? (long)digit - (long)field.Modulus : (long)digit);
            }
        }

        Modulus *= field.Modulus;
    }
}
