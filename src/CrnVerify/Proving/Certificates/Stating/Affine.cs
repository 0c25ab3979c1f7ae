using System.Numerics;
using CrnVerify.Language;
using CrnVerify.Resources;

namespace CrnVerify.Proving.Certificates;

/// <summary>A whole number of the form c + Σ k·n over sizes and indices: an index, an exponent or an end of a range.</summary>
internal sealed class Affine(BigInteger constant, IReadOnlyList<(Declaration Name, BigInteger Factor)> terms)
{
    public BigInteger Constant => constant;

    public IReadOnlyList<(Declaration Name, BigInteger Factor)> Terms => terms;

    public bool IsConstant => terms.Count == 0;

    public bool IsZero => IsConstant && constant.IsZero;

    public bool IsNeverNegative => Least() is { Sign: >= 0 };

    public static implicit operator Affine(long constant) => new(constant, []);

    public static Affine operator +(Affine a, Affine b) =>
        new(
            a.Constant + b.Constant,
            [
                .. a
                    .Terms.Concat(b.Terms)
                    .GroupBy(
                        term => term.Name,
                        (name, like) => (Name: name, Factor: like.Aggregate(BigInteger.Zero, (sum, term) => sum + term.Factor))
                    )
                    .Where(term => !term.Factor.IsZero),
            ]
        );

    public static Affine operator *(BigInteger k, Affine a) =>
        k.IsZero ? 0 : new Affine(k * a.Constant, [.. a.Terms.Select(term => (term.Name, k * term.Factor))]);

    public static Affine operator -(Affine a) => BigInteger.MinusOne * a;

    public static Affine operator -(Affine a, Affine b) => a + -b;

    public static Affine Of(Declaration name) => new(0, [(name, 1)]);

    public static Affine Of(Formula formula) =>
        TryOf(formula) ?? throw new NotCertifiableException("an index or an end of a range is not linear in the sizes and indices");

    public static Affine? TryOf(Formula formula)
    {
        Budget.EnsureStack();
        return formula switch
        {
            { Value: { } value } => value.IsInteger ? new Affine(value.Numerator, []) : null,
            { Operator: Operator.Name, Name.Role: Role.Size or Role.Index } => Of(formula.Name),
            { Operator: Operator.AsReal } => TryOf(formula.Left),
            { Operator: Operator.Negate } => TryOf(formula.Left) is { } a ? -a : null,
            { Operator: Operator.Add or Operator.Subtract or Operator.Multiply }
                when TryOf(formula.Left) is { } a && TryOf(formula.Right) is { } b => formula.Operator switch
                {
                    Operator.Add => a + b,
                    Operator.Subtract => a - b,
                    _ => a.IsConstant ? a.Constant * b
                    : b.IsConstant ? b.Constant * a
                    : null,
                },
            _ => null,
        };
    }

    public int? AsInt32() =>
        !IsConstant ? null
        : BigInteger.Abs(constant) <= Limits.Exponent ? (int)constant
        : throw new LimitExceededException("an exponent or a count", Limits.Exponent);

    public BigInteger FactorOf(Declaration name) => terms.FirstOrDefault(term => term.Name == name).Factor;

    /// <summary>The term whose bounds may mention the others: the index that is bound last.</summary>
    public (Declaration Name, BigInteger Factor) Innermost() => terms.MaxBy(term => Depth(term.Name));

    /// <summary>
    /// Whether it stands in this relation to zero throughout the ranges of its indices; null if that varies or is unclear.
    /// </summary>
    public bool? Meets(Relation relation)
    {
        var (least, most) = (Least(), -(-this).Least());
        var possible =
            (least is not { Sign: >= 0 } ? Relation.Less : 0)
            | (most is not { Sign: <= 0 } ? Relation.Greater : 0)
            | (least is { Sign: > 0 } || most is { Sign: < 0 } ? 0 : Relation.Equal);
        return (possible & ~relation) == 0 ? true
            : (possible & relation) == 0 ? false
            : null;
    }

    public Formula ToWhole() => Write(name => Formula.Of(name));

    public Formula ToReal() => Write(name => Formula.Of(name).AsReal());

    private static int Depth(Declaration name) =>
        name.Role == Role.Size
            ? 0
            : 1 + new[] { name.Bounds.Lower, name.Bounds.Upper }.SelectMany(end => end?.Free ?? []).Select(Depth).DefaultIfEmpty().Max();

    private BigInteger? Least()
    {
        if (IsConstant)
        {
            return constant;
        }

        var (name, factor) = Innermost();
        var end = factor.Sign > 0 ? name.Bounds.Lower : name.Bounds.Upper;
        return end is null ? null : (this + (factor * (Of(end) - Of(name)))).Least();
    }

    private Formula Write(Func<Declaration, Formula> named)
    {
        var written = terms
            .OrderBy(term => term.Factor.Sign < 0)
            .ThenBy(term => term.Name.Role)
            .ThenBy(term => term.Name.Name, StringComparer.Ordinal)
            .Select(term => (term.Factor.Sign, Size: Formula.Of(BigInteger.Abs(term.Factor)) * named(term.Name)))
            .Append((constant.Sign, Size: Formula.Of(BigInteger.Abs(constant))));
        return written.Aggregate(Formula.Zero, (sum, term) => term.Sign < 0 ? sum - term.Size : sum + term.Size);
    }
}
