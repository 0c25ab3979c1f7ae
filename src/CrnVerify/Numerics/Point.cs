using CrnVerify.Algebra;
using CrnVerify.Language;

namespace CrnVerify.Numerics;

/// <summary>Where a model is evaluated: how its free members get values, and which members are overridden, as by <c>at</c>.</summary>
internal sealed class Point
{
    private Point(Func<Member, Rational?>? free, IReadOnlyList<Override> overrides) => (Free, Overrides) = (free, overrides);

    /// <summary>Settings, definitions, then defaults.</summary>
    public static Point Defaults { get; } = new(null, []);

    /// <summary>Gives the values of free members; null where the defaults do.</summary>
    public Func<Member, Rational?>? Free { get; }

    public IReadOnlyList<Override> Overrides { get; }

    /// <summary>Settings and definitions, but no defaults. A free member is asked for when it is needed, perhaps more than once.</summary>
    public static Point Of(Func<Member, Rational?> free) => new(free, []);

    public Point With(Member member, Rational value) => With(member, Build.Number(value));

    /// <summary>The value is computed at this point, before the override.</summary>
    public Point With(Member member, Expr value) => new(Free, [.. Overrides, new(member.ToExpr(), value, CoversMembers: false)]);

    /// <summary>Each value sees the assignments before it. As with <c>--set</c>, a bare name covers its members.</summary>
    public Point With(IReadOnlyList<Assignment> assignments) =>
        new(Free, [.. Overrides, .. assignments.Select(each => new Override((SymbolExpr)each.Target, each.Value, CoversMembers: true))]);

    internal sealed record Override(SymbolExpr Target, Expr Value, bool CoversMembers);
}
