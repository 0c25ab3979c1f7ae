using CrnVerify.Resources;

namespace CrnVerify.Language;

/// <summary>Removes what only lays a formula out, and gives each sign one spelling.</summary>
internal sealed class TexCleaner(TexCursor cursor, int depth)
{
    private static readonly HashSet<string> Ignored = Words(
        """
        \, \; \: \! \> ~ $ \[ \] \( \) \/ \thinspace \negthinspace \medspace \thickspace \enspace \displaystyle \textstyle \scriptstyle
        \limits \nolimits \nonumber \notag \IEEEnonumber \allowbreak \displaybreak \nobreak \protect \relax \xspace \ensuremath \boxed
        \lefteqn \mathstrut \strut \small \footnotesize \normalsize \hfill \big \Big \bigg \Bigg
        """
    );

    private static readonly HashSet<string> IgnoredWithArgument = Words(
        @"\label \tag \hspace \vspace \mspace \phantom \hphantom \vphantom \color \intertext \shortintertext"
    );

    private static readonly HashSet<string> Upright = Words(
        @"\mathrm \mathit \text \textrm \textit \textnormal \textup \mbox \operatorname"
    );
    private static readonly HashSet<string> Opening = Words(@"\left \mleft \bigl \Bigl \biggl \Biggl");
    private static readonly HashSet<string> Closing = Words(@"\right \mright \bigr \Bigr \biggr \Biggr");
    private static readonly HashSet<string> Layouts = Words(
        "split aligned gathered multlined equation equation* align align* multline multline*"
    );

    // Each line gives a sign and then its other spellings.
    private static readonly Dictionary<string, string> Synonyms = """
        * \cdot \times \ast \star \cdotp
        / \div
        = \triangleq \coloneqq \equiv \doteq
        < \lt
        > \gt
        \le \leq \leqslant ≤ ⩽
        \ge \geq \geqslant ≥ ⩾
        \ne \neq ≠
        \frac \dfrac \tfrac \cfrac \nicefrac
        \binom \dbinom \tbinom
        \bar \overline
        \hat \widehat
        \tilde \widetilde
        \mathbf \bm \boldsymbol
        \{ \lbrace
        \} \rbrace
        [ \lbrack
        ] \rbrack
        | \vert
        ' \prime ’ ′
        \quad \qquad
        \sum ∑
        \prod ∏
        """.Split('\n').Select(line => line.Split(' ')).SelectMany(line => line.Skip(1).Select(other => (other, line[0]))).ToDictionary();

    private readonly List<TexToken> kept = [];
    private TexToken? gap;
    private int casesDepth;
    private bool followsSpace;

    public static TexToken[] Clean(TexToken[] tokens) => new TexCleaner(new(tokens), 0).Run().WithoutClosingPunctuation();

    private static HashSet<string> Words(string text) => [.. text.Split(' ', '\n')];

    private static string Plain(string text) =>
        Synonyms.GetValueOrDefault(text)
        ?? text switch
        {
            [var letter] when Greek.NameOf(letter) is { } name => $@"\{name}",
            [var sign] => Typography.PlainMark(sign) ?? text,
            _ => text,
        };

    private TexToken[] Run()
    {
        while (!cursor.AtEnd)
        {
            Budget.Spend(1);
            var token = cursor.Take();
            Read(token with { Text = Plain(token.Text) });
        }

        return [.. kept];
    }

    private void Read(TexToken token)
    {
        switch (token.Text)
        {
            case var text when Ignored.Contains(text) || text == @"\ ":
                followsSpace = true;
                break;
            case var text when IgnoredWithArgument.Contains(text):
                cursor.TryTake("*");
                cursor.Argument();
                break;
            case var text when Upright.Contains(text):
                cursor.TryTake("*");
                KeepUpright(token, Inner(token, cursor.Argument()));
                break;
            case "{" when cursor.Next.Text == @"\rm":
                cursor.Position--;
                KeepUpright(token, Inner(token, cursor.Argument()[1..]));
                break;
            case var text when Opening.Contains(text) || Closing.Contains(text):
                KeepDelimiter(cursor.Take(), Opening.Contains(text));
                break;
            case @"\underbrace" or @"\overbrace":
                KeepEnclosed(token, "(", Inner(token, cursor.Argument()), ")");
                _ = cursor.TryTake("_") || cursor.TryTake("^") ? cursor.Argument() : null;
                break;
            case @"\begin" or @"\end":
                ReadEnvironment(token, cursor.Argument().Spelling());
                break;
            case "&" or @"\\" or @"\quad":
                ReadGap(token);
                break;
            case ":" when cursor.Next.Text == "=":
            case "{" when IsEmptyFiller() && cursor.TryTake("}"):
                break;
            case "{" when cursor.Next.Text is "," or "." && cursor.Ahead(1).Text == "}":
                Keep(cursor.Take(2)[0]);
                break;
            case [var raised] when Typography.Lowered(raised) is not null:
                cursor.Position--;
                KeepSuperscript(token);
                break;
            default:
                Keep(token);
                break;
        }
    }

    /// <summary>Empty braces beside an operator, as in <c>={}&amp;</c>, only set the spacing.</summary>
    private bool IsEmptyFiller() =>
        gap is not null || kept is [] or [.., { Joins: true }] || cursor.Ahead(1).Text is "" or "+" or "-" or "=";

    private TexToken[] Inner(TexToken command, TexToken[] argument) =>
        depth < Limits.Nesting ? new TexCleaner(new(argument), depth + 1).Run() : throw command.Span.LimitError("nesting", Limits.Nesting);

    private void ReadGap(TexToken token)
    {
        // A length in square brackets straight after a line break is the space below the line.
        if (token.Text == @"\\" && cursor.Next is { Text: "[", FollowsSpace: false })
        {
            cursor.OptionalArgument();
        }

        if (casesDepth > 0 && token.Text != @"\quad")
        {
            gap = null;
            kept.Add(token);
        }
        else if (gap?.Text != @"\\")
        {
            gap = token with { Text = token.Text == "&" ? @"\quad" : token.Text };
        }
    }

    private void ReadEnvironment(TexToken command, string name)
    {
        if (name is "cases" or "dcases")
        {
            casesDepth += command.Depth;
            Keep(command);
        }
        else if (!Layouts.Contains(name))
        {
            throw command.Span.Error($"the environment '{name}' is not understood in a formula");
        }
    }

    private void KeepDelimiter(TexToken delimiter, bool opens)
    {
        if (Plain(delimiter.Text) is not ("." or "") and var text)
        {
            Keep(
                delimiter with
                {
                    Text =
                        text != "|" ? text
                        : opens ? @"\lvert"
                        : @"\rvert",
                }
            );
        }
    }

    private void KeepUpright(TexToken command, TexToken[] content)
    {
        if (
            content is [{ IsLetter: true }, ..]
            && content.All(token => token.IsLetter || token.IsDigit || token.IsWord || token.Text is "," or ".")
        )
        {
            var word = string.Concat(content.Select(token => token.FollowsSpace ? $" {token.Text}" : token.Text)).Trim();
            Keep(new(word, cursor.SpanFrom(command), IsWord: true));
        }
        else if (content.WithoutClosingPunctuation().Length > 0)
        {
            KeepEnclosed(command, "{", content, "}");
        }
        else
        {
            content.ToList().ForEach(Keep);
        }
    }

    private void KeepSuperscript(TexToken first)
    {
        List<TexToken> lowered = [];
        while (cursor.Next.Text is [var raised] && Typography.Lowered(raised) is { } plain)
        {
            lowered.Add(cursor.Take() with { Text = $"{plain}" });
        }

        Keep(first with { Text = "^" });
        KeepEnclosed(first, "{", [.. lowered], "}");
    }

    private void KeepEnclosed(TexToken command, string opening, TexToken[] content, string closing)
    {
        Keep(command with { Text = opening });
        kept.AddRange([.. content, cursor.Previous with { Text = closing }]);
    }

    /// <summary>A line break or a wide gap is kept only between two operands, where it may part two formulas.</summary>
    private void Keep(TexToken token)
    {
        if (gap is { } before && kept is [.., var last])
        {
            if (before.Text == @"\\" && last.Text == token.Text && (token.Text is "*" or "="))
            {
                // The sign that ends a line is repeated at the start of the next.
                kept.RemoveAt(kept.Count - 1);
            }
            else if (!IsJoint(last) && last.Depth <= 0 && !IsJoint(token) && token.Depth >= 0)
            {
                kept.Add(before);
            }
        }

        kept.Add(token with { FollowsSpace = token.FollowsSpace || followsSpace });
        (gap, followsSpace) = (null, false);

        static bool IsJoint(TexToken token) => token.Joins || token.Text is "," or "." or "&" or @"\\";
    }
}
