using CrnVerify.Language;
using CrnVerify.Resources;

namespace CrnVerify.Numerics;

/// <summary>
/// Runs <see cref="Code"/> in one arithmetic, under one set of overrides. <c>at</c>, <c>diff</c> and the like start an inner
/// evaluator, which leaves to the outer one every symbol that they do not affect.
/// </summary>
internal sealed partial class Evaluator<T>(Workspace workspace, Arithmetic<T> arithmetic, ISurroundings<T>? outer = null) : ISurroundings<T>
    where T : struct, IEquatable<T>
{
    private const string RangeRole = "an end of a range";

    private Dictionary<int, T>? shared;

    public Arithmetic<T> Arithmetic => arithmetic;

    /// <summary>Is told of each sign that chose a branch.</summary>
    public Branches? Branches { get; set; }

    public T Evaluate(Code code, T[] frame) =>
        code switch
        {
            LocalCode local => frame[local.Slot],
            MemberCode member => ValueOf(member, frame),
            ProductCode product => Product(product, frame),
            SumCode sum => Sum(sum, frame),
            NumberCode number => arithmetic.FromLiteral(number.Value, number.Rounded),
            SharedCode part => Shared(part, frame),
            PowerCode power => Power(power, frame),
            CallCode call => Call(call, frame),
            _ => Compound(code, frame),
        };

    public bool Holds(TestCode test, T[] frame)
    {
        if (test is ComparisonCode comparison)
        {
            var margin = arithmetic.Subtract(Evaluate(comparison.Left, frame), Evaluate(comparison.Right, frame));
            return comparison.Relation.Allows(Branch(margin, comparison));
        }

        var junction = (JunctionCode)test;
        foreach (var part in junction.Parts)
        {
            if (Holds(part, frame) != junction.IsAnd)
            {
                return !junction.IsAnd;
            }
        }

        return junction.IsAnd;
    }

    /// <summary>The value of code that must be a whole number, such as an index.</summary>
    public long Whole(Code code, T[] frame, string role) => Whole(Evaluate(code, frame), code.Span, role);

    private T Compound(Code code, T[] frame) =>
        code switch
        {
            FadingCode fading => Probability(fading, frame),
            AggregateCode aggregate => Aggregate(aggregate, frame),
            IfCode choice => Evaluate(Holds(choice.Test, frame) ? choice.Then : choice.Otherwise, frame),
            QuantityCode quantity => Quantity(quantity, frame),
            DiffCode derivative => Derivative(derivative, frame),
            AtCode substitution => Substituted(substitution, frame),
            IntegralCode integral => Integral(integral, frame),
            _ => ArgMax((ArgMaxCode)code, frame),
        };

    private T Shared(SharedCode code, T[] frame)
    {
        shared ??= [];
        if (!shared.TryGetValue(code.Id, out var value))
        {
            shared[code.Id] = value = Evaluate(code.Value, frame);
        }

        return value;
    }

    private T Sum(SumCode code, T[] frame)
    {
        T sum = default;
        for (var index = 0; index < code.Terms.Length; index++)
        {
            var (term, isNegated) = code.Terms[index];
            var value = Evaluate(term, frame);
            sum =
                isNegated ? arithmetic.Subtract(sum, value)
                : index == 0 ? value
                : arithmetic.Add(sum, value);
        }

        return sum;
    }

    private T Product(ProductCode code, T[] frame)
    {
        var product = code.Factors is [(_, false), ..] ? default : arithmetic.One;
        for (var index = 0; index < code.Factors.Length; index++)
        {
            var (factor, divides) = code.Factors[index];
            var value = Evaluate(factor, frame);
            product =
                divides ? Divide(product, value, factor)
                : index == 0 ? value
                : arithmetic.Multiply(product, value);
        }

        return product;
    }

    private T Divide(T dividend, T divisor, Code where) =>
        arithmetic.Sign(divisor) == 0
            ? arithmetic.DivideInTheLimit(dividend, divisor) ?? throw Undefined(where, "division by zero")
            : arithmetic.Divide(dividend, divisor);

    /// <summary>A sign on which the formula for a value depends.</summary>
    private int Branch(T margin, Code site)
    {
        Branches?.Note(site, arithmetic.ToEstimate(margin));
        if (
            openIntegrals > 0
            && site is ComparisonCode or CallCode { Function: Function.Floor or Function.Ceil }
            && !arithmetic.IsConstant(margin)
        )
        {
            // A jump that moves adds to the derivative, and no sample shows it.
            throw Undefined(site, "no derivative is taken of an integral whose cases depend on the variable; split the integral");
        }

        var sign = arithmetic.RequireSign(margin);
        return sign == 0 && !arithmetic.IsConstant(margin) ? throw Undefined(site, "no derivative is taken where two cases meet") : sign;
    }

    public long Whole(T value, SourceSpan where, string role) =>
        arithmetic.TryWhole(value, out var whole) ? whole
        : IsLargeWhole(value) ? throw new LimitExceededException($"the size of {role}", 1L << 61)
        : throw where.Error(
            arithmetic.IsConstant(value)
                ? $"{role} must be a whole number, not {Shown(value)}"
                : $"{role} must be a whole number, so it cannot depend on a variable of differentiation"
        );

    /// <summary>For a value that <see cref="Arithmetic{T}.TryWhole"/> refused: whether that was only for its size.</summary>
    private bool IsLargeWhole(T value) =>
        arithmetic.IsConstant(value) && arithmetic.RequireSign(arithmetic.Subtract(value, arithmetic.Floor(value))) == 0;

    private string Shown(T value) =>
        value is Enclosure { IsExact: true, Lower.BitLength: < 400 } exact ? exact.ToString() : arithmetic.ToEstimate(value).ToString();

    private static UndefinedValueException Undefined(Code where, string message) => new(where.Span, message);

    private void Tick() => workspace.Tick();
}
