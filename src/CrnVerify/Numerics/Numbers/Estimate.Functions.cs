namespace CrnVerify.Numerics;

internal readonly partial struct Estimate
{
    private static readonly Estimate LogOfTwo = new(0.6931471805599453, 2.3190468138462996e-17, 1e-32, 0);
    private static readonly Estimate[] Reciprocals = [.. Enumerable.Range(1, 11).Select(n => (Estimate)1 / n)];

    public Estimate Power(long exponent)
    {
        if (exponent <= 0)
        {
            return exponent == 0 ? 1 : (1 / this).Power(-exponent);
        }

        if (Sign is null && exponent % 2 == 0)
        {
            var half = Reach.Power(exponent).Shifted(-1);
            return half.Widened(half);
        }

        var result = this;
        for (var bit = (int)long.Log2(exponent) - 1; bit >= 0; bit--)
        {
            result = (result * result).InRange();
            if (((exponent >> bit) & 1) != 0)
            {
                result *= this;
            }
        }

        return result;
    }

    public Estimate Exp()
    {
        const int Halvings = 6;
        var top = Centre + Radius;
        if (IsZero || top.Value < -Ball.ExponentLimit / 2)
        {
            return IsZero ? 1 : new Estimate(0, 0, 1, 0).Shifted(-Ball.ExponentLimit / 2);
        }

        if (top.Value > Ball.ExponentLimit / 2)
        {
            throw Error > 1 && RelativeError > 1e-9 ? NotEnclosableException.Unclear("the size of an exponential") : Ball.TooLarge();
        }

        if (Error > 0.5)
        {
            return default(Estimate).Widened(top.Centre.Exp());
        }

        // exp(x) = 2^k·(1 + s), where s = exp(r) − 1 comes from a short series for r/64 and the rule s ← s·(2 + s).
        var twos = Math.Round(Value / LogOfTwo.high);
        var small = (Centre - (LogOfTwo * twos)).Shifted(-Halvings);
        Estimate excess = default;
        for (var n = Reciprocals.Length - 1; n >= 0; n--)
        {
            excess = (excess + 1) * small * Reciprocals[n];
        }

        for (var step = 0; step < Halvings; step++)
        {
            excess *= excess + 2;
        }

        var result = (excess + 1).Shifted((long)twos);
        return result.Widened(result * (Rounding + (Error * (1 + Error))));
    }

    /// <summary>For a value that is certainly positive.</summary>
    public Estimate Log()
    {
        if (Equals(1))
        {
            return default;
        }

        var guess = (Estimate)(Math.Log(high) + (scale * StepBits * LogOfTwo.high));
        var excess = (Centre * (-guess).Exp()) - 1;
        var square = excess * excess;
        return (guess + (excess - square.Shifted(-1))).Widened((square * excess).Reach + (RelativeError / (1 - RelativeError)));
    }

    public Estimate Floor()
    {
        if (scale > 0 || Math.Abs(Value) >= 1L << 52)
        {
            throw NotEnclosableException.Unclear("a whole part");
        }

        var nearest = Math.Round(Value);
        var side = Error < 0.5 ? (this - nearest).Sign : null;
        return side is null ? throw NotEnclosableException.Unclear("a whole part") : side < 0 ? nearest - 1 : nearest;
    }

    /// <summary>For a value that is known to be whole: the exact number, if a double can hold it.</summary>
    public Estimate AsWhole() => scale == 0 && Math.Abs(high) < 1L << 52 && error < 0.25 ? Math.Round(high) : this;
}
