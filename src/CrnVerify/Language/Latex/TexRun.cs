namespace CrnVerify.Language;

/// <summary>What can be asked of a run of tokens.</summary>
internal static class TexRun
{
    public static SourceSpan Span(this TexToken[] run) => run is [var first, ..] ? first.Span.To(run[^1].Span) : default;

    /// <summary>LaTeX for the run, with a space only where one is needed or was written.</summary>
    public static string SourceText(this TexToken[] run) =>
        string.Concat(
            run.Select(
                (token, index) =>
                    (index > 0 && (token.FollowsSpace || (token.IsLetter && run[index - 1].IsCommand)) ? " " : "")
                    + token.Text switch
                    {
                        _ when token.IsWord => $@"\mathrm{{{token.Text}}}",
                        @"\begin" or @"\end" => $"{token.Text}{{cases}}",
                        var text => text,
                    }
            )
        );

    /// <summary>The text without braces, which is equal for runs that print alike.</summary>
    public static string Spelling(this IEnumerable<TexToken> run) => string.Concat(run.Unbraced().Select(token => token.Text));

    public static TexToken[] Unbraced(this IEnumerable<TexToken> run) => [.. run.Where(token => token.Text is not ("{" or "}"))];

    /// <summary>The places of the tokens that pass the test and that no brace, bracket or environment encloses.</summary>
    public static IEnumerable<int> TopLevel(this TexToken[] run, Func<TexToken, bool> test)
    {
        var depth = 0;
        for (var i = 0; i < run.Length; i++)
        {
            if (depth == 0 && test(run[i]))
            {
                yield return i;
            }

            depth += run[i].Depth;
        }
    }

    public static List<TexToken[]> SplitAt(this TexToken[] run, Func<TexToken, bool> isSeparator)
    {
        List<int> cuts = [-1, .. run.TopLevel(isSeparator), run.Length];
        return [.. cuts.Zip(cuts.Skip(1), (before, after) => run[(before + 1)..after])];
    }

    public static (List<TexToken[]> Sides, List<Relation> Relations) SplitAtRelations(this TexToken[] run) =>
        (run.SplitAt(token => token.IsRelation), [.. run.TopLevel(token => token.IsRelation).Select(at => run[at].AsRelation!.Value)]);

    /// <summary>Whether one of these tokens stands outside every brace, bracket and environment.</summary>
    public static bool HasAtTop(this TexToken[] run, params string[] texts) => run.TopLevel(token => texts.Contains(token.Text)).Any();

    public static TexToken[] WithoutClosingPunctuation(this TexToken[] run) =>
        run[..(Array.FindLastIndex(run, token => token.Text is not ("," or "." or ";" or "&" or @"\\" or @"\quad")) + 1)];
}
