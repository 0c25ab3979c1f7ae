namespace CrnVerify.Language;

/// <summary>Turns text into statements and expressions whose names are not yet bound.</summary>
internal static class Parser
{
    /// <summary>The statements of a file. They are of use only if none went to <paramref name="errors"/>.</summary>
    public static List<Statement> ParseFile(SourceFile file, ErrorList errors)
    {
        var lexer = new Lexer(Excerpt.Of(file.Whole), isPiece: false);
        List<Token> line = [];
        var tokens = new TokenReader(line);
        var parse = new StatementParser(tokens).ReadInto;
        List<Statement> statements = [];
        while (!lexer.AtEnd)
        {
            try
            {
                lexer.ReadStatement(line);
            }
            catch (InputException error)
            {
                errors.Add(error);
                lexer.Recover();
                continue;
            }

            tokens.Restart();
            if (!tokens.AtEnd)
            {
                errors.Attempt(statements, parse);
            }
        }

        return statements;
    }

    /// <summary>Reads a piece that stands alone, such as an expression on the command line.</summary>
    public static T ParsePiece<T>(SourceFile file, Func<ExpressionParser, T> read) => ParsePiece(Excerpt.Of(file.Whole), read);

    public static T ParsePiece<T>(Excerpt text, Func<ExpressionParser, T> read)
    {
        List<Token> line = [];
        new Lexer(text, isPiece: true).ReadStatement(line);
        var tokens = new TokenReader(line);
        var piece = read(new ExpressionParser(tokens));
        tokens.ExpectEnd();
        return piece;
    }
}
