using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Resources;

namespace CrnVerify.Proving.Certificates;

// The operators leave out zeros and ones, and do no other arithmetic: that is for the prover to check.
internal sealed partial class Formula
{
    public static Formula Zero { get; } = Of(0);

    public static Formula One { get; } = Of(1);

    public static Formula operator +(Formula a, Formula b) =>
        a.IsZero ? b
        : b.IsZero ? a
        : new(Operator.Add, [a, b]);

    public static Formula operator -(Formula a, Formula b) =>
        b.IsZero ? a
        : a.IsZero ? -b
        : new(Operator.Subtract, [a, b]);

    public static Formula operator -(Formula a) => a.Operator == Operator.Number ? Of(-a.Number) : new(Operator.Negate, [a]);

    public static Formula operator *(Formula a, Formula b) =>
        a.IsZero || b.IsOne ? a
        : b.IsZero || a.IsOne ? b
        : new(Operator.Multiply, [a, b]);

    public static Formula operator /(Formula a, Formula b) => b.IsOne ? a : new(Operator.Divide, [a, b]);

    public static Formula Of(Rational value) =>
        value.IsInteger ? new(Operator.Number, [], number: value) : Of(value.Numerator) / Of(value.Denominator);

    public static Formula Of(Declaration name, params IEnumerable<Formula> arguments) => new(Operator.Name, [.. arguments], name);

    /// <summary>An operation that keeps its zeros and ones, to match the text of a rule.</summary>
    public static Formula Exactly(Formula a, Operator op, Formula b) => new(op, [a, b]);

    public static Formula Total(IEnumerable<Formula> terms) => terms.Aggregate(Zero, (a, b) => a + b);

    public static Formula Product(IEnumerable<Formula> factors) => factors.Aggregate(One, (a, b) => a * b);

    public static Formula Compare(Formula left, Relation relation, Formula right) =>
        new(Operator.Compare, [left, right], relation: relation);

    public static Formula Join(bool isAnd, IEnumerable<Formula> parts) =>
        parts.Reverse().Aggregate((rest, first) => new(isAnd ? Operator.And : Operator.Or, [first, rest]));

    public static Formula Sum(Declaration index, Formula summand) => summand.IsZero ? Zero : Bind(Operator.Sum, index, summand);

    public static Formula Lambda(Declaration index, Formula body) => new(Operator.Lambda, [body], index);

    public static Formula ForAll(IEnumerable<Declaration> indices, Formula body) =>
        indices.Reverse().Aggregate(body, (inner, index) => Bind(Operator.ForAll, index, inner));

    /// <summary>A choice on one comparison by =, &lt; or &lt;=, or on several joined.</summary>
    public static Formula If(Formula condition, Formula then, Formula otherwise) =>
        condition switch
        {
            _ when then.Equals(otherwise) => then,
            { Operator: Operator.And } => If(condition.Left, If(condition.Right, then, otherwise), otherwise),
            { Operator: Operator.Or } => If(condition.Left, then, If(condition.Right, then, otherwise)),
            _ when condition.Truth() is { } truth => truth ? then : otherwise,
            { Relation: Relation.NotEqual } => If(condition.Negated(), otherwise, then),
            { Relation: Relation.Greater or Relation.GreaterOrEqual } => If(
                Compare(condition.Right, condition.Relation.Mirrored(), condition.Left),
                then,
                otherwise
            ),
            _ => new(Operator.If, [condition, then, otherwise]),
        };

    public Formula EqualTo(Formula other) => Compare(this, Relation.Equal, other);

    public Formula AsReal() => new(Operator.AsReal, [this]);

    public Formula NotZero() => Compare(this, Relation.NotEqual, Zero);

    public IEnumerable<Formula> Conjuncts() => Operator == Operator.And ? Parts.SelectMany(part => part.Conjuncts()) : [this];

    public Formula Negated() => Compare(Left, Relation.Negated(), Right);

    public Formula Implies(Formula conclusion) => new(Operator.Implies, [this, conclusion]);

    public Formula Pow(int exponent) =>
        exponent switch
        {
            < 0 => One / Pow(-exponent),
            0 => One,
            _ => exponent == 1 || IsOne || IsZero ? this : new(Operator.Power, [this, Of(exponent)]),
        };

    public Formula Pow(Affine exponent) =>
        exponent.AsInt32() is { } constant ? Pow(constant)
        : IsOne ? One
        : new(Operator.WholePower, [this, exponent.ToWhole()]);

    /// <summary>Whether a comparison holds, where numbers and the ranges of indices settle it.</summary>
    public bool? Truth()
    {
        if (Affine.TryOf(Left - Right) is { } difference)
        {
            return difference.Meets(Relation);
        }

        return (Left.Value - Right.Value) is { } gap ? Relation.Allows(gap.Sign) : null;
    }

    /// <summary>The formula with each marked value in place of its mark.</summary>
    public Formula Unmarked()
    {
        Budget.EnsureStack();
        if (Free.All(name => name.Role != Role.Marker))
        {
            return this;
        }

        List<Formula> parts = [.. Parts.Select(part => part.Unmarked())];
        return Operator switch
        {
            Operator.Marked => parts[0],
            Operator.Add => parts[0] + parts[1],
            Operator.Subtract => parts[0] - parts[1],
            Operator.Multiply => parts[0] * parts[1],
            Operator.Divide => parts[0] / parts[1],
            Operator.Power => parts[0].Pow((int)Right.Number.Numerator),
            Operator.WholePower when parts[0].IsOne => One,
            Operator.Sum when parts[2].IsZero => Zero,
            Operator.If => If(parts[0], parts[1], parts[2]),
            _ => With(parts),
        };
    }

    private static Formula Bind(Operator op, Declaration index, Formula body) =>
        new(op, index.Bounds is ({ } lower, { } upper) ? [lower, upper, body] : [body], index);
}
