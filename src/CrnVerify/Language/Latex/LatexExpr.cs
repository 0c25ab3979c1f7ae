namespace CrnVerify.Language;

/// <summary>
/// One side of a formula in LaTeX, cleaned but not yet parsed: what <c>s_{n}</c> or <c>f(x)</c> means depends on the
/// model's names, so the binder reads it. It never stands in a bound expression.
/// </summary>
/// <param name="Tokens">The side itself.</param>
/// <param name="Proviso">What follows the formula, such as "for n = 1, …, L".</param>
/// <param name="Files">The files that it was cited from.</param>
internal sealed record LatexExpr(TexToken[] Tokens, TexToken[] Proviso, IReadOnlyList<SourceFile> Files) : Expr;
