namespace CrnVerify.Language;

/// <summary>A relation as the set of signs that it allows for left − right.</summary>
[Flags]
internal enum Relation
{
    Less = 1,
    Equal = 2,
    Greater = 4,
    LessOrEqual = Less | Equal,
    GreaterOrEqual = Greater | Equal,
    NotEqual = Less | Greater,
}

internal static class Relations
{
    public static bool Allows(this Relation relation, int sign) =>
        relation.HasFlag(
            sign < 0 ? Relation.Less
            : sign == 0 ? Relation.Equal
            : Relation.Greater
        );

    public static Relation Negated(this Relation relation) => relation ^ (Relation.NotEqual | Relation.Equal);

    /// <summary>The relation with its sides exchanged.</summary>
    public static Relation Mirrored(this Relation relation) =>
        relation is Relation.Equal or Relation.NotEqual ? relation : relation ^ Relation.NotEqual;

    public static string Spelled(this Relation relation) =>
        relation switch
        {
            Relation.Less => "<",
            Relation.LessOrEqual => "<=",
            Relation.Equal => "=",
            Relation.GreaterOrEqual => ">=",
            Relation.Greater => ">",
            _ => "!=",
        };
}
