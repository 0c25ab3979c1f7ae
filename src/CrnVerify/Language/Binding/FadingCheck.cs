namespace CrnVerify.Language;

internal static class FadingCheck
{
    /// <summary>Fading powers may stand only inside a well-formed <c>Pr</c>.</summary>
    public static void RequireNumber(Expr expr)
    {
        if (FadingMargin.IsRandom(expr))
        {
            throw expr.Span.Error("a fading power is random, so it can stand only inside Pr(…)");
        }

        RequireEventsWellFormed(expr);
    }

    public static void RequireEventsWellFormed(Expr expr)
    {
        foreach (var fadingEvent in expr.Descendants().OfType<FadingEventExpr>())
        {
            fadingEvent.ToMargin();
        }
    }
}
