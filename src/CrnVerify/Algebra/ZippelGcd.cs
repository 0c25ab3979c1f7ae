using CrnVerify.Resources;

namespace CrnVerify.Algebra;

/// <summary>
/// Zippel's sparse modular gcd. Modulo one prime it finds which monomials occur, bringing in a variable at a time; further primes
/// only refine the coefficients. A candidate is accepted when it divides both inputs: no common divisor has a higher degree than an
/// image, so it is then the gcd. Bad luck with a prime or a point only costs a fresh start.
/// </summary>
internal sealed class ZippelGcd
{
    // A number this much shorter than the modulus is unlikely to be a mere residue.
    private const int SpareBits = 16;

    private readonly Polynomial a;
    private readonly Polynomial b;
    private readonly Variable main;
    private readonly Dictionary<Variable, int> degreeBounds;

    // A multiple of the gcd's leading coefficient. What is interpolated is the multiple of the gcd that has it.
    private readonly Polynomial leading;
    private PrimeField field = PrimeField.Largest;

    private ZippelGcd(Polynomial a, Polynomial b, Variable main, Dictionary<Variable, int> degreeBounds)
    {
        (this.a, this.b, this.main, this.degreeBounds) = (a, b, main, degreeBounds);
        leading = PolynomialGcd.Of(a.CoefficientsIn(main)[^1].Coefficient, b.CoefficientsIn(main)[^1].Coefficient);
    }

    /// <summary>For polynomials in the same variables with no content in the main one, given bounds on the degrees of the gcd.</summary>
    public static Polynomial Of(Polynomial a, Polynomial b, Variable main, Dictionary<Variable, int> degreeBounds)
    {
        var search = new ZippelGcd(a, b, main, degreeBounds);

        // Multiples of 2^62 look short modulo each of the primes, so every fresh start asks for more evidence.
        for (var spareBits = SpareBits; ; spareBits += SpareBits)
        {
            try
            {
                if (search.Candidate(spareBits) is var candidate && a.TryDivide(candidate, out _) && b.TryDivide(candidate, out _))
                {
                    return candidate;
                }
            }
            catch (ArithmeticException unlucky) when (unlucky is not OverflowException)
            {
                // The next attempt has other primes and other points.
                Budget.Spend(1);
            }
        }
    }

    private static void Require(bool isConsistent)
    {
        if (!isConsistent)
        {
            throw new ArithmeticException("The images do not come from one polynomial.");
        }
    }

    private GcdImages NextImages() => new(field = field.Next, a, b, leading, main);

    private Polynomial Candidate(int spareBits)
    {
        var images = NextImages();
        var shape = Array.ConvertAll(images.At(images.Start()), value => value == 0 ? [] : new List<KnownTerm> { new([], value) });
        var known = new HashSet<Variable>();
        foreach (var variable in a.Variables.Where(variable => variable != main))
        {
            shape = BringIn(variable, known, shape, images);
            known.Add(variable);
        }

        var lifted = new ChineseRemainders(shape.Sum(terms => terms.Count));
        lifted.Add(field, [.. shape.SelectMany(terms => terms).Select(term => term.Coefficient)]);
        while (lifted.Values.Max(value => value.GetBitLength()) + spareBits > lifted.Modulus.GetBitLength())
        {
            images = NextImages();
            var coefficients = Coefficients(shape, images, images.Start(), images.Ratios(_ => true));
            lifted.Add(field, [.. coefficients.SelectMany(values => values)]);
        }

        var monomials = shape.SelectMany((terms, exponent) => terms.Select(term => term.Powers.Append((main, exponent))));
        var multiple = Polynomial.FromTerms(lifted.Values.Zip(monomials, (value, powers) => new Term(value, [.. powers])));
        return (multiple / PolynomialGcd.ContentIn(multiple, main)).PrimitivePart();
    }

    /// <summary>Finds the coefficient of each known monomial at enough values of one more variable to interpolate it.</summary>
    private List<KnownTerm>[] BringIn(Variable variable, HashSet<Variable> known, List<KnownTerm>[] shape, GcdImages images)
    {
        var degree = Math.Min(degreeBounds[variable] + leading.Degree(variable), Math.Min(a.Degree(variable), b.Degree(variable)));
        var (point, alongKnown, alongNew) = (images.Start(), images.Ratios(known.Contains), images.Ratios(other => other == variable));
        var samples = shape.SelectMany(terms => terms).Select(term => term.Coefficient).ToList();
        var count = samples.Count;
        for (var sample = 0; sample < degree; sample++)
        {
            images.Step(point, alongNew);
            samples.AddRange(Coefficients(shape, images, point, alongKnown).SelectMany(values => values));
        }

        var nodes = ModularUnivariate.Powers(field, images.StepOf(variable), degree + 1);
        var coefficients = ModularUnivariate.SolvePowerSums(field, nodes, [.. samples], count);
        var column = 0;
        return Array.ConvertAll(shape, terms =>
        {
            var extended = new List<KnownTerm>();
            foreach (var term in terms)
            {
                for (var exponent = 0; exponent <= degree; exponent++)
                {
                    if (coefficients[(exponent * count) + column] is not 0 and var value)
                    {
                        extended.Add(new(exponent == 0 ? term.Powers : [.. term.Powers, (variable, exponent)], value));
                    }
                }

                column++;
            }

            return extended;
        });
    }

    /// <summary>The coefficients of the shape's monomials, from images along a progression. One spare image checks the shape.</summary>
    private ulong[][] Coefficients(List<KnownTerm>[] shape, GcdImages images, ulong[][] point, ulong[][] ratios)
    {
        var samples = images.Along(point, ratios, shape.Max(terms => terms.Count) + 1);
        Require(Array.TrueForAll(samples, sample => sample.Length == shape.Length));
        return
        [
            .. shape.Select(
                (terms, exponent) =>
                {
                    ulong[] nodes =
                    [
                        .. terms.Select(term =>
                            term.Powers.Aggregate(field.One, (value, power) =>
                                field.Multiply(value, field.Pow(images.StepOf(power.Variable), (ulong)power.Exponent))
                            )
                        ),
                    ];
                    var weights = ModularUnivariate.SolvePowerSums(field, nodes, Array.ConvertAll(samples, sample => sample[exponent]), 1);
                    var predicted = nodes.Zip(weights, (node, weight) => field.Multiply(weight, field.Pow(node, (ulong)samples.Length)));
                    Require(predicted.Aggregate(0UL, field.Add) == samples[^1][exponent]);
                    return weights;
                }
            ),
        ];
    }

    /// <summary>A monomial in the variables brought in so far, with its coefficient modulo the first prime.</summary>
    private sealed record KnownTerm((Variable Variable, int Exponent)[] Powers, ulong Coefficient);
}
