using System.Numerics;
using CrnVerify.Algebra;
using FsCheck;

namespace CrnVerify.Tests.Algebra;

/// <summary>Draws polynomials and rational functions, and one exact point at which to compare them.</summary>
internal sealed class RandomAlgebra
{
    private readonly Dictionary<Variable, Rational> point;

    public RandomAlgebra(DoNotSize<int> seed, int maxVariables = 4)
    {
        Random = new Random(seed.Item);
        Variables = [.. Enumerable.Range(0, Random.Next(1, maxVariables + 1)).Select(index => new Variable($"x{index}"))];
        point = Variables.ToDictionary(variable => variable, _ => new Rational(Random.Next(), Random.Next(1, 1000)));
    }

    public Random Random { get; }

    public Variable[] Variables { get; }

    public Variable Variable() => Variables[Random.Next(Variables.Length)];

    /// <summary>Never zero; one in eight is too long for a machine word.</summary>
    public BigInteger Integer() =>
        (Random.Next(8) == 0 ? BigInteger.Pow(Random.Next(2, 1000), 12) : Random.Next(1, 4)) * (Random.Next(2) == 0 ? 1 : -1);

    public Polynomial Polynomial(int maxTerms = 4, int maxExponent = 2)
    {
        var polynomial = CrnVerify.Algebra.Polynomial.FromTerms(
            Enumerable
                .Range(0, Random.Next(1, maxTerms + 1))
                .Select(_ => new Term(
                    Integer(),
                    [.. Enumerable.Range(0, Random.Next(4)).Select(_ => (Variable(), Random.Next(1, maxExponent + 1)))]
                ))
        );
        return polynomial.IsZero ? CrnVerify.Algebra.Polynomial.One : polynomial;
    }

    /// <summary>Functions other than zero that share factors, some in plain sight and some multiplied out.</summary>
    public RationalFunction[] Functions(int count)
    {
        var pool = Enumerable.Range(0, 4).Select(_ => Polynomial(maxTerms: 3, maxExponent: 1)).ToArray();
        Polynomial Pick() => pool[Random.Next(pool.Length)];
        RationalFunction Part() => RationalFunction.Of(Random.Next(2) == 0 ? Pick() : Pick() * Pick()).Pow(Random.Next(-2, 2));
        return [.. Enumerable.Range(0, count).Select(_ => Part() * Part() / Part())];
    }

    public Rational At(Variable variable) => point[variable];

    public Rational At(Polynomial polynomial) => polynomial.Evaluate(RationalField.Instance, At);

    public Rational At(RationalFunction function) => function.Evaluate(RationalField.Instance, At);
}
