using CrnVerify.Algebra;

namespace CrnVerify.Numerics;

/// <summary>The quickest rigorous arithmetic. Sums and products are its own; the rarer operations go by way of long balls.</summary>
internal sealed class ShortBallArithmetic : Arithmetic<ShortBall>
{
    private const int WorkingBits = ShortBall.Bits + 4;

    public override int Bits => ShortBall.Bits;

    public override ShortBall FromWhole(long value) => Math.Abs(value) < 1L << Bits ? new(value, 0, 0, false) : FromRational(value);

    public override ShortBall FromRational(Rational value) => ShortBall.Of(Ball.Of(value, WorkingBits), hasLeftFractions: false);

    public override ShortBall FromLiteral(Rational value, in Estimate rounded) =>
        rounded.TryWhole(out var whole) ? FromWhole(whole) : FromRational(value);

    public override ShortBall FromEstimate(Estimate value) => ShortBall.Of(value.ToBall(), hasLeftFractions: true);

    public override Estimate ToEstimate(ShortBall value) =>
        ((Estimate)value.Middle).Widened(value.Radius + (Math.Abs(value.Middle) * 2e-16)).Shifted(value.Exponent);

    public override ShortBall Add(ShortBall a, ShortBall b) => a + b;

    public override ShortBall Negate(ShortBall value) => value with { Middle = -value.Middle };

    public override ShortBall Multiply(ShortBall a, ShortBall b) => a * b;

    public override ShortBall Divide(ShortBall a, ShortBall b) =>
        ShortBall.Of(Ball.Divide(a.ToBall(), b.ToBall(), WorkingBits), a.HasLeftFractions || b.HasLeftFractions);

    public override ShortBall Exp(ShortBall value) =>
        value.IsZero ? One : ShortBall.Of(value.ToBall().Exp(WorkingBits), hasLeftFractions: true);

    public override ShortBall Log(ShortBall value) => ShortBall.Of(value.ToBall().Log(WorkingBits), hasLeftFractions: true);

    public override ShortBall Floor(ShortBall value)
    {
        var floor = FromRational(value.ToBall().UpperEnd.FloorOfMiddle());
        return Subtract(value, floor).Sign >= 0 ? floor : throw NotEnclosableException.Unclear("a whole part");
    }

    public override ShortBall Widen(ShortBall value, ShortBall bound) =>
        value + new ShortBall(0, Math.Abs(bound.Middle) + bound.Radius, bound.Exponent, false);

    public override void AllowUnproved(string step) => throw NotEnclosableException.Unproved(step);

    public override bool IsZero(ShortBall value) => value.IsZero;

    public override int? Sign(ShortBall value) => value.Sign;

    public override bool IsCoarseFraction(ShortBall value) => value is { Radius: > 0, HasLeftFractions: false };

    public override bool TryWhole(ShortBall value, out long whole) => value.TryWhole(out whole);
}
