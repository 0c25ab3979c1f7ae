namespace CrnVerify.Language;

/// <summary>A command with its backslash, one character or, if <see cref="IsWord"/>, the upright text of a <c>\mathrm</c>.</summary>
internal readonly record struct TexToken(string Text, SourceSpan Span, bool FollowsSpace = false, bool IsWord = false)
{
    public bool IsCommand => !IsWord && Text is ['\\', _, ..];

    public bool IsDigit => !IsWord && Text is [>= '0' and <= '9'];

    public bool IsLetter => !IsWord && Text is [var c] && char.IsLetter(c);

    /// <summary>Whether it can be the main letter of a symbol.</summary>
    public bool IsName => IsLetter || IsWord || Text == @"\ell" || (IsCommand && Greek.IsName(Text[1..]));

    /// <summary>By how much it deepens the nesting of braces, brackets and environments.</summary>
    public int Depth =>
        IsWord
            ? 0
            : Text switch
            {
                "{" or "(" or "[" or @"\{" or @"\lvert" or @"\lfloor" or @"\lceil" or @"\begin" => 1,
                "}" or ")" or "]" or @"\}" or @"\rvert" or @"\rfloor" or @"\rceil" or @"\end" => -1,
                _ => 0,
            };

    public Relation? AsRelation =>
        Text switch
        {
            "=" => Relation.Equal,
            "<" => Relation.Less,
            ">" => Relation.Greater,
            @"\le" => Relation.LessOrEqual,
            @"\ge" => Relation.GreaterOrEqual,
            @"\ne" => Relation.NotEqual,
            _ => null,
        };

    public bool IsRelation => AsRelation is not null;

    public bool IsOperator => Text is "+" or "-" or "*" or "/";

    /// <summary>Whether it stands between two operands, so that a formula cannot start or end with it.</summary>
    public bool Joins => IsOperator || IsRelation;

    public bool OpensBracket => Text is "(" or "[" or @"\{";

    /// <summary>The text without the backslash of a command.</summary>
    public string Name => Text.TrimStart('\\');
}
