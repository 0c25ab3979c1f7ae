using CrnVerify.Resources;

namespace CrnVerify.Algebra;

/// <summary>
/// An immutable ratio of polynomials, kept as a rational coefficient times powers of factors. Each base is primitive, has a positive
/// trailing term, and is either a single variable or divisible by none. The bases above the fraction bar are coprime to those below,
/// so multiplying out gives a canonical form; equality is by value, however far the factors happen to be split.
/// </summary>
internal sealed partial class RationalFunction : IEquatable<RationalFunction>
{
    private readonly Factor[] factors;
    private Polynomial? numerator;
    private Polynomial? denominator;
    private Variable[]? variables;
    private int hash;

    private RationalFunction(Rational coefficient, Factor[] factors)
    {
        Coefficient = coefficient;
        this.factors = factors;
    }

    public static RationalFunction Zero { get; } = new(Rational.Zero, []);

    public static RationalFunction One { get; } = new(Rational.One, []);

    public static IField<RationalFunction> Field { get; } = new RationalFunctionField();

    public Rational Coefficient { get; }

    /// <summary>Shortest first. A negative exponent puts the base below the fraction bar.</summary>
    public IReadOnlyList<Factor> Factors => factors;

    public bool IsZero => Coefficient.IsZero;

    public bool IsOne => IsConstant && Coefficient.IsOne;

    public bool IsConstant => factors.Length == 0;

    /// <summary>Multiplied out, with the numerator of the coefficient.</summary>
    public Polynomial Numerator =>
        numerator ??= FactorLists.Expand(Array.FindAll(factors, factor => factor.Exponent > 0), Coefficient.Numerator);

    /// <summary>Multiplied out, with the denominator of the coefficient. Its trailing term is positive.</summary>
    public Polynomial Denominator =>
        denominator ??= FactorLists.Expand(
            [.. factors.Where(factor => factor.Exponent < 0).Select(factor => factor with { Exponent = -factor.Exponent })],
            Coefficient.Denominator
        );

    /// <summary>Exactly the variables that the value depends on, in their order.</summary>
    public IReadOnlyList<Variable> Variables => variables ??= [.. factors.SelectMany(factor => factor.Base.Variables).Distinct().Order()];

    public static implicit operator RationalFunction(Rational value) => value.IsZero ? Zero : new(value, []);

    public static implicit operator RationalFunction(long value) => (Rational)value;

    public static bool operator ==(RationalFunction? a, RationalFunction? b) => Equals(a, b);

    public static bool operator !=(RationalFunction? a, RationalFunction? b) => !Equals(a, b);

    public static RationalFunction Of(Variable variable) => new(Rational.One, [new Factor(Polynomial.Of(variable), 1)]);

    public static RationalFunction Of(Polynomial polynomial)
    {
        var (common, rest) = polynomial.PullOutCommonTerm();
        var factors = new Factor[common.Powers.Count + (rest.IsConstant ? 0 : 1)];
        for (var index = 0; index < factors.Length; index++)
        {
            factors[index] =
                index < common.Powers.Count
                    ? new Factor(Polynomial.Of(common.Powers[index].Variable), common.Powers[index].Exponent)
                    : new Factor(rest, 1);
        }

        return new(common.Coefficient, factors);
    }

    public bool TryGetConstant(out Rational value)
    {
        value = IsConstant ? Coefficient : default;
        return IsConstant;
    }

    public bool Contains(Variable variable) => Array.Exists(factors, factor => factor.Base.Contains(variable));

    /// <summary>The same value with every factor split, and all the factors pairwise coprime.</summary>
    public RationalFunction Refined() =>
        new(
            Coefficient,
            CoprimeBasis.Refine(
                factors.SelectMany(factor =>
                    factor
                        .Base.Split()
                        .Factors.Select(part => part with { Exponent = FactorLists.CheckExponent((long)part.Exponent * factor.Exponent) })
                )
            )
        );

    public RationalFunction Derivative(Variable variable) =>
        this
        * Sum(
            factors
                .Where(factor => factor.Base.Contains(variable))
                .Select(factor => factor.Exponent * Of(factor.Base.Derivative(variable)) / new RationalFunction(1, [new(factor.Base, 1)]))
        );

    /// <summary>Replaces all the variables at once; null keeps a variable. Each is asked for once.</summary>
    /// <exception cref="DivideByZeroException">A factor of the denominator vanishes.</exception>
    public RationalFunction Substitute(Func<Variable, RationalFunction?> valueOf)
    {
        var values = new Dictionary<Variable, RationalFunction>();
        foreach (var variable in Variables)
        {
            if (valueOf(variable) is { } value)
            {
                values.Add(variable, value);
            }
        }

        if (values.Count == 0)
        {
            return this;
        }

        var (kept, changed) = (new List<Factor>(), new List<RationalFunction>());
        foreach (var factor in factors)
        {
            if (factor.Base.Variables.Any(values.ContainsKey))
            {
                changed.Add(Substitute(factor.Base, values).Pow(factor.Exponent));
            }
            else
            {
                kept.Add(factor);
            }
        }

        return Product(changed) * new RationalFunction(Coefficient, [.. kept]);
    }

    /// <exception cref="DivideByZeroException">A factor of the denominator vanishes.</exception>
    public T Evaluate<T>(IField<T> field, Func<Variable, T> valueOf)
    {
        var result = field.FromRational(Coefficient);
        foreach (var (polynomial, exponent) in factors)
        {
            var power = field.Raise(polynomial.Evaluate(field, valueOf), Math.Abs(exponent));
            result = exponent > 0 ? field.Multiply(result, power) : field.Divide(result, power);
        }

        return result;
    }

    public bool Equals(RationalFunction? other) =>
        other is not null
        && Coefficient == other.Coefficient
        && (factors.AsSpan().SequenceEqual(other.factors) || (GetHashCode() == other.GetHashCode() && (this / other).IsOne));

    public override bool Equals(object? obj) => Equals(obj as RationalFunction);

    /// <summary>From the values of the canonical numerator and denominator at one point, which no factorisation changes.</summary>
    public override int GetHashCode()
    {
        if (hash == 0)
        {
            var field = PrimeField.Largest;
            var (above, below) = (field.One, field.One);
            foreach (var (polynomial, exponent) in factors)
            {
                ref var side = ref exponent > 0 ? ref above : ref below;
                side = field.Multiply(side, field.Pow(polynomial.Fingerprint, (ulong)Math.Abs(exponent)));
            }

            hash = HashCode.Combine(Coefficient, above, below);
        }

        return hash;
    }

    /// <summary>The factors as they are kept, for debugging.</summary>
    public override string ToString() =>
        string.Join(
            " * ",
            factors.Select(factor => FormattableString.Invariant($"({factor.Base})^{factor.Exponent}")).Prepend(Coefficient.ToString())
        );

    private static RationalFunction Substitute(Polynomial polynomial, Dictionary<Variable, RationalFunction> values)
    {
        if (polynomial.Variables.All(variable => values.GetValueOrDefault(variable) is { IsConstant: true }))
        {
            return polynomial.Evaluate(RationalField.Instance, variable => values[variable].Coefficient);
        }

        Budget.Spend(polynomial.TermCount);
        return Sum(
            polynomial
                .Collect(values.ContainsKey)
                .Select(group => Product(group.Powers.Select(power => values[power.Variable].Pow(power.Exponent))) * Of(group.Coefficient))
        );
    }

    private sealed class RationalFunctionField : IField<RationalFunction>
    {
        public RationalFunction Zero => RationalFunction.Zero;

        public RationalFunction One => RationalFunction.One;

        public RationalFunction FromRational(Rational value) => value;

        public RationalFunction Add(RationalFunction a, RationalFunction b) => a + b;

        public RationalFunction Subtract(RationalFunction a, RationalFunction b) => a - b;

        public RationalFunction Multiply(RationalFunction a, RationalFunction b) => a * b;

        public RationalFunction Divide(RationalFunction a, RationalFunction b) => a / b;

        public bool IsZero(RationalFunction value) => value.IsZero;
    }
}
