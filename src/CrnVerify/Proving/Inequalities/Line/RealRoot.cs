using System.Numerics;
using CrnVerify.Algebra;
using CrnVerify.Resources;

namespace CrnVerify.Proving;

/// <summary>A real root: a rational number, or the only root of a square-free polynomial strictly between two rational numbers.</summary>
internal sealed class RealRoot
{
    /// <summary>A root is narrowed this often before it is no longer expected to be a plain fraction.</summary>
    private const int Bisections = 48;

    private readonly Univariate? polynomial;
    private readonly int signBelow;

    public RealRoot(Rational value) => (Low, High) = (value, value);

    private RealRoot(Univariate polynomial, Rational low, Rational high, int signBelow) =>
        (this.polynomial, Low, High, this.signBelow) = (polynomial, low, high, signBelow);

    public Rational Low { get; private set; }

    public Rational High { get; private set; }

    public bool IsExact => Low == High;

    /// <summary>Every real root of a square-free polynomial of degree one or more, by Descartes' rule of signs and bisection.</summary>
    public static List<RealRoot> Isolate(Univariate polynomial)
    {
        var coefficients = polynomial.Coefficients;
        if (polynomial.Degree == 1)
        {
            return [new(new Rational(-coefficients[0], coefficients[1]))];
        }

        List<RealRoot> roots = coefficients[0].IsZero ? [new(0)] : [];
        var bits = RootBoundBits(coefficients);
        foreach (var side in (ReadOnlySpan<int>)[-1, 1])
        {
            BigInteger[] scaled = [.. coefficients.Select((value, power) => (power % 2 == 0 ? value : side * value) << (bits * power))];
            AddRootsUpTo(side * (BigInteger.One << bits), scaled, polynomial, roots);
        }

        roots.ForEach(root => root.LookForFraction());
        return roots;
    }

    /// <summary>Narrows the root to one side of a point, or to the point itself.</summary>
    public void Cut(Rational point)
    {
        if (Low < point && point < High)
        {
            var sign = polynomial!.SignAt(point);
            (Low, High) =
                sign == 0 ? (point, point)
                : sign == signBelow ? (point, High)
                : (Low, point);
        }
    }

    public void Bisect() => Cut((Low + High) / 2);

    /// <summary>Fujiwara's bound: every root is less than 2 to this power in size.</summary>
    private static int RootBoundBits(IReadOnlyList<BigInteger> coefficients)
    {
        var leading = BigInteger.Abs(coefficients[^1]).GetBitLength();
        return 2
            + (int)
                Enumerable
                    .Range(1, coefficients.Count - 1)
                    .Max(gap => Math.Max(0, BigInteger.Abs(coefficients[^(gap + 1)]).GetBitLength() - leading + 1) / gap);
    }

    /// <summary>Each piece carries the polynomial with t = 0 at its start and t = 1 at its end.</summary>
    private static void AddRootsUpTo(Rational bound, BigInteger[] scaled, Univariate polynomial, List<RealRoot> roots)
    {
        var pieces = new Stack<(Rational Start, Rational End, BigInteger[] Local)>([(0, bound, scaled)]);
        while (pieces.TryPop(out var piece))
        {
            var (start, end, local) = piece;
            List<int> signs = [.. ShiftedByOne([.. Enumerable.Reverse(local)]).Select(value => value.Sign).Where(sign => sign != 0)];
            var changes = signs.Skip(1).Where((sign, before) => sign != signs[before]).Count();
            if (changes == 1)
            {
                roots.Add(start < end ? new(polynomial, start, end, signs[^1]) : new(polynomial, end, start, signs[0]));
            }
            else if (changes > 1)
            {
                var middle = (start + end) / 2;
                BigInteger[] first = [.. local.Select((value, power) => value << (local.Length - 1 - power))];
                var second = ShiftedByOne([.. first]);
                if (second[0].IsZero)
                {
                    roots.Add(new(middle));
                }

                pieces.Push((middle, end, second));
                pieces.Push((start, middle, first));
            }
        }
    }

    /// <summary>Replaces t by t + 1, in place.</summary>
    private static BigInteger[] ShiftedByOne(BigInteger[] values)
    {
        Budget.Spend((long)values.Length * values.Length * (1 + (values.Max(value => value.GetBitLength()) / 512)) / 2);
        for (var done = 0; done < values.Length; done++)
        {
            for (var power = values.Length - 2; power >= done; power--)
            {
                values[power] += values[power + 1];
            }
        }

        return values;
    }

    private void LookForFraction()
    {
        for (var step = 1; step <= Bisections && !IsExact; step++)
        {
            Bisect();
            if (step % 16 == 0 && !IsExact && new Extent(Low, High).Interior.Simplest() is var guess && polynomial!.SignAt(guess) == 0)
            {
                Cut(guess);
            }
        }
    }
}
