using CrnVerify.Algebra;
using CrnVerify.Resources;

namespace CrnVerify.Proving;

/// <summary>An interval of the real line. A missing end is infinite; the default value is the whole line.</summary>
internal readonly record struct Extent(Rational? Low, Rational? High, bool IsLowOpen = false, bool IsHighOpen = false)
{
    public bool IsEmpty => Low > High || (Low is not null && Low == High && (IsLowOpen || IsHighOpen));

    public Rational? Width => High - Low;

    public Extent Interior => new(Low, High, true, true);

    public static Extent Point(Rational value) => new(value, value);

    public static Extent Above(Rational low, bool isOpen) => new(low, null, IsLowOpen: isOpen);

    public static Extent Below(Rational high, bool isOpen) => new(null, high, IsHighOpen: isOpen);

    public static Extent Around(Rational centre, Rational radius) => new(centre - radius, centre + radius);

    public bool Contains(Rational value) => !(value < Low || value > High || (IsLowOpen && value == Low) || (IsHighOpen && value == High));

    public Extent Intersect(Extent other)
    {
        var low = other.Low is not null && (Low is null || other.Low > Low || (other.Low == Low && other.IsLowOpen)) ? other : this;
        var high = other.High is not null && (High is null || other.High < High || (other.High == High && other.IsHighOpen)) ? other : this;
        return new(low.Low, high.High, low.IsLowOpen, high.IsHighOpen);
    }

    /// <summary>The member with the least denominator, and among those the nearest to zero. The extent must not be empty.</summary>
    public Rational Simplest()
    {
        if (Contains(0))
        {
            return 0;
        }

        if (High <= Rational.Zero)
        {
            return -new Extent(-High, -Low, IsHighOpen, IsLowOpen).Simplest();
        }

        // The continued fractions of the two ends agree up to the first place where a whole number lies between them.
        var wholeParts = new Stack<Rational>();
        var rest = this;
        while (true)
        {
            Budget.Spend(30);
            var low = rest.Low!.Value;
            Rational floor = low.Floor();
            var first = low.IsInteger && !rest.IsLowOpen ? low : floor + 1;
            if (rest.Contains(first))
            {
                return wholeParts.Aggregate(first, (tail, whole) => whole + tail.Reciprocal());
            }

            wholeParts.Push(floor);
            Rational? top = low == floor ? null : (low - floor).Reciprocal();
            rest = new((rest.High!.Value - floor).Reciprocal(), top, rest.IsHighOpen, rest.IsLowOpen);
        }
    }
}
