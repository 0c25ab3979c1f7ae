using CrnVerify.Resources;

namespace CrnVerify.Algebra;

/// <summary>Exact arithmetic on fractions. Long operands are charged to the <see cref="Budget"/>.</summary>
internal sealed class RationalField : IField<Rational>
{
    private const int FreeBits = 256;

    public static RationalField Instance { get; } = new();

    public Rational Zero => Rational.Zero;

    public Rational One => Rational.One;

    public Rational FromRational(Rational value) => value;

    public Rational Add(Rational a, Rational b) => Charged(a, b) + b;

    public Rational Subtract(Rational a, Rational b) => Charged(a, b) - b;

    public Rational Multiply(Rational a, Rational b) => Charged(a, b) * b;

    public Rational Divide(Rational a, Rational b) => Charged(a, b) / b;

    public bool IsZero(Rational value) => value.IsZero;

    private static Rational Charged(Rational a, Rational b)
    {
        var (first, second) = (a.BitLength, b.BitLength);
        if (first + second > FreeBits)
        {
            if (Math.Max(first, second) > Limits.NumberBits)
            {
                throw new LimitExceededException("the bits of a number", Limits.NumberBits);
            }

            Budget.Spend((first + FreeBits) * (second + FreeBits) >> 16);
        }

        return a;
    }
}
