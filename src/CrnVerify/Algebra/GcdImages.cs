using CrnVerify.Resources;

namespace CrnVerify.Algebra;

/// <summary>
/// The gcd of two polynomials in a main variable, modulo a prime, as the other variables step through powers of fixed values.
/// Every image is scaled to have the value of a given polynomial as its leading coefficient, so all are images of one polynomial.
/// </summary>
internal sealed class GcdImages
{
    private readonly Variable main;
    private readonly Dictionary<Variable, ulong> steps;
    private readonly Polynomial[] inputs;
    private readonly int[][] mainExponents;
    private readonly ulong[][] termsAtStart;

    /// <summary>The two polynomials have the same variables.</summary>
    public GcdImages(PrimeField field, Polynomial a, Polynomial b, Polynomial leading, Variable main)
    {
        (Field, this.main, inputs) = (field, main, [a, b, leading]);
        steps = a.Variables.Index().ToDictionary(entry => entry.Item, entry => field.Scatter(~entry.Index));
        mainExponents = Array.ConvertAll(inputs, input => input.ExponentsOf(main));
        termsAtStart = Ratios(_ => true);
        foreach (var (input, terms) in inputs.Zip(termsAtStart))
        {
            for (var term = 0; term < terms.Length; term++)
            {
                terms[term] = field.Multiply(terms[term], field.FromInteger(input.Coefficients[term]));
            }
        }
    }

    public PrimeField Field { get; }

    /// <summary>The value of a variable at the start, by which it is multiplied at each of its steps.</summary>
    public ulong StepOf(Variable variable) => steps[variable];

    /// <summary>The values of the inputs' terms at the start.</summary>
    public ulong[][] Start() => Copy(termsAtStart);

    /// <summary>What a step of the moving variables multiplies each term by.</summary>
    public ulong[][] Ratios(Func<Variable, bool> isMoving) =>
        Array.ConvertAll(inputs, input =>
            input.MonomialValues(
                Field,
                [.. input.Variables.Select(variable => variable != main && isMoving(variable) ? steps[variable] : Field.One)]
            )
        );

    public void Step(ulong[][] terms, ulong[][] ratios)
    {
        for (var input = 0; input < terms.Length; input++)
        {
            Budget.Spend(2L * terms[input].Length / PrimeField.ProductsPerStep);
            Field.Multiply(terms[input], ratios[input], terms[input]);
        }
    }

    /// <summary>The images at a point and at the next ones in a progression.</summary>
    public ulong[][] Along(ulong[][] terms, ulong[][] ratios, int count)
    {
        terms = Copy(terms);
        var images = new ulong[count][];
        for (var index = 0; index < count; index++)
        {
            images[index] = At(terms);
            Step(terms, ratios);
        }

        return images;
    }

    /// <summary>Its degree is at least that of the true gcd, whose leading coefficient divides the one imposed.</summary>
    /// <exception cref="DivideByZeroException">The leading coefficient or both inputs vanish at this point.</exception>
    public ulong[] At(ulong[][] terms)
    {
        var leading = Univariate(2, terms)[0];
        var gcd = ModularUnivariate.Gcd(Field, Univariate(0, terms), Univariate(1, terms)).ToArray();
        var scale = leading == 0 || gcd.Length == 0 ? throw new DivideByZeroException() : Field.Divide(leading, gcd[^1]);
        return Array.ConvertAll(gcd, coefficient => Field.Multiply(coefficient, scale));
    }

    private static ulong[][] Copy(ulong[][] terms) => Array.ConvertAll(terms, values => values[..]);

    private ulong[] Univariate(int input, ulong[][] terms)
    {
        var coefficients = new ulong[inputs[input].Degree(main) + 1];
        ModularUnivariate.Gather(Field, terms[input], mainExponents[input], coefficients);
        return coefficients;
    }
}
