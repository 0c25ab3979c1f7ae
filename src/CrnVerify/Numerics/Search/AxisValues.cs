using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Resources;

namespace CrnVerify.Numerics;

/// <summary>The points of an <see cref="Axis"/>.</summary>
internal static class AxisValues
{
    private const int UsualPoints = 101;

    /// <summary>
    /// Exact values from end to end; a size takes whole numbers. A value that is no fraction, as on a log axis, is rounded to the 15
    /// digits that are printed for it.
    /// </summary>
    public static IReadOnlyList<Rational> Of(Calculator calculator, Axis axis)
    {
        RequireInRange(calculator, axis);
        var (lower, upper) = (calculator.Reliable(axis.Lower), calculator.Reliable(axis.Upper));
        RequireUsable(axis, lower, upper);
        var isSize = axis.Variable is SymbolExpr { Symbol.IsSize: true };
        if (isSize && axis is { Points: null, Logarithmic: false })
        {
            return [.. WholeNumbers(axis, lower, upper).Select(size => (Rational)size)];
        }

        var (first, last, cells) = (End(calculator, axis.Lower), End(calculator, axis.Upper), (axis.Points ?? UsualPoints) - 1);
        Rational Place(int k)
        {
            Budget.Spend(1);
            return k == 0 ? first
                : k == cells ? last
                : axis.Logarithmic ? Rounded(lower * ((upper / lower).Log() * k / cells).Exp())
                : first + ((last - first) * k / cells);
        }

        return [.. Enumerable.Range(0, cells + 1).Select(Place).Select(x => isSize ? (x + new Rational(1, 2)).Floor() : x).Distinct()];
    }

    /// <summary>Refuses an axis that leaves the declared range of its variable.</summary>
    public static void RequireInRange(Calculator calculator, Axis axis)
    {
        foreach (var end in (Expr[])[axis.Lower, axis.Upper])
        {
            calculator.RequireInRange(((SymbolExpr)axis.Variable).Symbol, end, axis.Variable.ToString, null, end.Span);
        }
    }

    public static void RequireUsable(Axis axis, Estimate lower, Estimate upper)
    {
        var fault =
            (upper - lower).Sign < 0 ? $"the range is empty: {lower} is above {upper}"
            : axis.Logarithmic && lower.Sign is not > 0 ? "a log axis needs positive ends"
            : !double.IsFinite(upper.Value - lower.Value) || (axis.Logarithmic && lower.Value == 0)
                ? "the ends of a range must lie within 1e-300 and 1e300 in size"
            : null;
        if (fault is not null)
        {
            throw axis.Lower.Span.Error(fault);
        }
    }

    public static List<long> WholeNumbers(Axis axis, Estimate lower, Estimate upper)
    {
        var (first, last) = (Math.Ceiling(lower.Value), Math.Floor(upper.Value));
        return last < first ? throw axis.Lower.Span.Error("the range holds no whole number")
            : last > Limits.RangeLength || first < 1 ? throw axis.Lower.Span.Error($"a size must lie between 1 and {Limits.RangeLength}")
            : [.. Enumerable.Range((int)first, (int)(last - first) + 1).Select(size => (long)size)];
    }

    private static Rational Rounded(Estimate value) => NumberLiteral.Parse(value.Abs().ToString(), default) * (value.Sign ?? 0);

    private static Rational End(Calculator calculator, Expr end)
    {
        try
        {
            return calculator.Exact(end);
        }
        catch (NotEnclosableException)
        {
            return Rounded(calculator.Reliable(end));
        }
    }
}
