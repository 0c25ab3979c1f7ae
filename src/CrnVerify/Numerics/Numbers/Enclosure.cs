using CrnVerify.Algebra;

namespace CrnVerify.Numerics;

/// <summary>An exact fraction, or bounds that are certain to hold a value. The default is an exact zero.</summary>
internal readonly record struct Enclosure
{
    private const int ShownDigits = 20;

    private readonly Rational exact;
    private readonly Ball ball;

    public Enclosure(Rational value) => exact = value;

    public Enclosure(Ball bounds) => ball = bounds;

    public bool IsExact => ball.IsZero;

    public Rational Lower => IsExact ? exact : ball.LowerEnd.MiddleValue;

    public Rational Upper => IsExact ? exact : ball.UpperEnd.MiddleValue;

    /// <summary>Null when the bounds leave it open.</summary>
    public int? Sign => IsExact ? exact.Sign : ball.Sign;

    public Ball ToBall(int bits) => IsExact ? Ball.Of(exact, bits) : ball;

    public Estimate ToEstimate() => IsExact ? Estimate.FromRational(exact) : Estimate.FromBall(ball);

    /// <summary>A decimal with this many significant digits, or with fewer if only fewer are certain.</summary>
    public string ToDecimal(int digits) => DecimalWriter.WriteCertain(ToBall((4 * digits) + 64), digits);

    /// <summary>The fraction, or up to 20 certain digits.</summary>
    public override string ToString() => IsExact ? exact.ToString() : ToDecimal(ShownDigits);
}
