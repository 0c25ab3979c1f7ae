using CrnVerify.Language;

namespace CrnVerify.Symbolic;

/// <summary>Arithmetic on sets of signs, which are relations to zero.</summary>
internal static class SignSets
{
    public const Relation Any = Relation.Less | Relation.Equal | Relation.Greater;

    public static Relation Of(int sign) =>
        sign < 0 ? Relation.Less
        : sign == 0 ? Relation.Equal
        : Relation.Greater;

    public static Relation Times(this Relation a, Relation b) => Combine(a, b, (x, y) => Of(x * y));

    public static Relation Plus(this Relation a, Relation b) => Combine(a, b, (x, y) => x * y < 0 ? Any : Of(x + y));

    /// <summary>A negative exponent rules out zero.</summary>
    public static Relation Raised(this Relation a, int exponent)
    {
        var signs =
            exponent > 0 ? a
            : a == Relation.Equal ? Relation.NotEqual
            : a & Relation.NotEqual;
        return exponent % 2 == 0 && signs.HasFlag(Relation.Less) ? (signs & ~Relation.Less) | Relation.Greater : signs;
    }

    private static Relation Combine(Relation a, Relation b, Func<int, int, Relation> combine)
    {
        Relation result = 0;
        for (var x = -1; x <= 1; x++)
        {
            for (var y = -1; y <= 1; y++)
            {
                result |= a.Allows(x) && b.Allows(y) ? combine(x, y) : 0;
            }
        }

        return result;
    }
}
