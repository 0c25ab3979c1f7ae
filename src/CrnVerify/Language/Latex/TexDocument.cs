using CrnVerify.Resources;

namespace CrnVerify.Language;

/// <summary>The displayed equations of a <c>.tex</c> file and of those that it inputs. An equation is parsed only when cited.</summary>
internal sealed class TexDocument
{
    private readonly List<TexEquation> equations = [];
    private readonly EquationCounter counter = new();
    private TexMacros macros = TexMacros.None;

    public TexDocument(SourceFile file) => Scan(file, 0);

    public List<SourceFile> Files { get; } = [];

    /// <summary>The cleaned tokens of the equation with this label or else, with or without brackets, this number.</summary>
    public TexToken[] Find(string reference, SourceSpan citedAt)
    {
        var label = string.Concat(reference.Where(c => !char.IsWhiteSpace(c)));
        var found = equations.FindAll(equation => equation.Labels.Contains(label)) is [_, ..] labelled
            ? labelled
            : equations.FindAll(equation => equation.Number == label.Trim('(', ')'));
        var advice =
            Spelling.Suggest(label, equations.SelectMany(equation => equation.Labels)) is [_, ..] near ? near
            : counter.IsLost ? "; this document numbers its equations in a way that is not followed, so cite a \\label"
            : "";
        return found switch
        {
            [] => throw citedAt.Error($"{Files[0].Name} has no equation '{reference}'{advice}"),
            [var only] => only.Read(),
            _ => throw citedAt.Error($"'{reference}' names the equation at {found[0].Span} and the one at {found[1].Span}"),
        };
    }

    /// <summary>Skips to the <c>\else</c> or <c>\fi</c> of an <c>\iffalse</c>.</summary>
    private static void SkipFalseBranch(TexCursor cursor)
    {
        for (var depth = 1; depth > 0 && !cursor.AtEnd;)
        {
            var text = cursor.Take().Text;
            depth +=
                text == @"\fi" || (text == @"\else" && depth == 1) ? -1
                : text.StartsWith(@"\if", StringComparison.Ordinal) && text is not (@"\iff" or @"\ifthenelse") ? 1
                : 0;
        }
    }

    private void Scan(SourceFile file, int depth)
    {
        Files.Add(file);
        var cursor = new TexCursor(TexLexer.Read(Excerpt.Of(file.Whole)));
        while (!cursor.AtEnd)
        {
            if (EnvironmentAt(cursor, @"\begin") is { } opened)
            {
                Begin(opened, cursor);
            }
            else if (EnvironmentAt(cursor, @"\end") is { } closed)
            {
                if (closed == "document")
                {
                    return;
                }

                if (closed == "subequations")
                {
                    counter.EndSubequations();
                }
            }
            else
            {
                Follow(cursor.Take(), cursor, depth);
            }
        }
    }

    private void Follow(TexToken command, TexCursor cursor, int depth)
    {
        if (TexMacros.IsDefining(command))
        {
            macros = macros.Define(command, cursor, out var name);
            counter.IsLost |= name == @"\theequation";
        }
        else if (command.Text is @"\newenvironment" or @"\renewenvironment")
        {
            cursor.TryTake("*");
            _ = (cursor.Argument(), cursor.OptionalArgument(), cursor.OptionalArgument());
            counter.IsLost |= Opens(cursor.Argument());
            cursor.Argument();
        }
        else if (command.Text is @"\input" or @"\include" or @"\usepackage" && (cursor.OptionalArgument(), cursor.Next.Text) is (_, "{"))
        {
            Input(command, cursor.Argument().Span().Text, depth);
        }
        else if (command.Text == @"\iffalse")
        {
            SkipFalseBranch(cursor);
        }
        else
        {
            counter.IsLost |= macros.BodyOf(command) is { } body && Opens(body);
            counter.Follow(command, cursor);
        }
    }

    /// <summary>Whether a definition opens a display, which would take a number unseen.</summary>
    private static bool Opens(TexToken[] body) =>
        body.Index()
            .Any(token =>
                token.Item.Text == @"\begin"
                && TexDisplay.IsDisplay(body.Skip(token.Index + 2).TakeWhile(next => next.Text != "}").Spelling())
            );

    /// <summary>LaTeX looks for every file beside the main one. Of packages, only the author's own lie there.</summary>
    private void Input(TexToken command, string path, int depth)
    {
        var isPackage = command.Text == @"\usepackage";
        string[] names = isPackage ? [$"{path}.sty"] : [$"{path}.tex", path];
        if (names.Select(name => SourceReader.Resolve(name, Files[0])).FirstOrDefault(File.Exists) is not { } found)
        {
            counter.IsLost |= !isPackage;
            return;
        }

        if (depth >= Limits.UseDepth || Files.Count >= Limits.Files)
        {
            throw depth >= Limits.UseDepth
                ? command.Span.LimitError(@"the depth of \input", Limits.UseDepth)
                : command.Span.LimitError("the files of a document", Limits.Files);
        }

        Scan(SourceReader.Read(found, command.Span), depth + 1);
    }

    private void Begin(string environment, TexCursor cursor)
    {
        if (environment == "subequations")
        {
            counter.StartSubequations();
        }
        else if (environment == "appendices")
        {
            counter.StartAppendix();
        }
        else if (TexDisplay.IsDisplay(environment))
        {
            equations.AddRange(new TexDisplay(environment, BodyOf(environment, cursor), macros).Equations(counter));
        }
    }

    private TexToken[] BodyOf(string environment, TexCursor cursor)
    {
        var opening = cursor.Previous;
        if (environment.TrimEnd('*') is "alignat" or "IEEEeqnarray")
        {
            _ = (cursor.OptionalArgument(), cursor.Argument());
        }

        List<TexToken> body = [];
        for (var start = cursor.Position; EnvironmentAt(cursor, @"\end") != environment; start = cursor.Position)
        {
            cursor.Position = start;
            var token = cursor.AtEnd ? throw opening.Span.Error($"this {environment} is never ended") : cursor.Take();

            // A short name for \nonumber must be seen before the rows are numbered.
            body.AddRange(macros.BodyOf(token) is [{ Text: @"\nonumber" or @"\notag" or @"\\" }, ..] ? macros.Expand([token]) : [token]);
        }

        return [.. body];
    }

    /// <summary>Takes <c>\begin{name}</c> or <c>\end{name}</c>, or a macro such as <c>\be</c> that stands for just that.</summary>
    private string? EnvironmentAt(TexCursor cursor, string command)
    {
        if (cursor.TryTake(command))
        {
            return cursor.Next.Text == "{" ? cursor.Argument().Spelling() : "";
        }

        if (
            macros.BodyOf(cursor.Next) is [var first, { Text: "{" }, .. var name, { Text: "}" }]
            && first.Text == command
            && name.All(token => token.IsLetter || token.Text == "*")
        )
        {
            cursor.Take();
            return name.Spelling();
        }

        return null;
    }
}
