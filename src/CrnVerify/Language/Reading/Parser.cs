namespace CrnVerify.Language;

/// <summary>Turns text into statements and expressions whose names are not yet bound.</summary>
internal static class Parser
{
    /// <summary>The statements that could be read; the rest go to <paramref name="errors"/>.</summary>
    public static List<Statement> ParseFile(SourceFile file, ErrorList errors)
    {
        var lexer = new Lexer(file);
        List<Statement> statements = [];
        Dictionary<string, Expr> sharedGains = [];
        while (!lexer.AtEnd)
        {
            TokenReader tokens;
            try
            {
                tokens = new(lexer.ReadStatement());
            }
            catch (InputException error)
            {
                errors.Add(error);
                lexer.Recover();
                continue;
            }

            if (!tokens.AtEnd)
            {
                errors.Attempt(() => statements.AddRange(new StatementParser(tokens, sharedGains).Read()));
            }
        }

        return statements;
    }

    /// <summary>Reads a piece that stands alone, such as an expression on the command line.</summary>
    public static T ParsePiece<T>(SourceFile file, Func<ExpressionParser, T> read)
    {
        var lexer = new Lexer(file);
        var tokens = new TokenReader(lexer.ReadStatement());
        var piece = read(new ExpressionParser(tokens));
        tokens.ExpectEnd();
        while (!lexer.AtEnd)
        {
            new TokenReader(lexer.ReadStatement()).ExpectEnd();
        }

        return piece;
    }
}
