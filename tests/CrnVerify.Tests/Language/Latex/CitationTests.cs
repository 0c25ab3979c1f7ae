using CrnVerify.Language;

namespace CrnVerify.Tests.Language;

public sealed class CitationTests : IDisposable
{
    internal const string Paper = """
        \documentclass{article}
        \newcommand{\loss}{\bar{p}}
        \newcommand*\ratio[2][1]{\frac{#1}{#2}}
        \def\twice#1{2#1}
        \DeclareMathOperator{\snr}{SNR}
        \providecommand{\loss}{wrong}
        \newcommand{\be}{\begin{equation}} \newcommand{\ee}{\end{equation}} \newcommand{\nn}{\nonumber}
        \begin{document}
        \section{Results}
        A slot succeeds 50\% of the time. % \begin{equation} x = 0 \end{equation}
        \begin{equation}\label{eq:rate}
          \mu = \ratio{1 + \loss} + \ratio[p]{\twice q} \snr \,.
        \end{equation}
        \begin{align*} u &= 1 \end{align*}
        \iffalse \begin{equation} u = 2 \end{equation} \fi
        \begin{verbatim} \begin{equation} \end{verbatim}
        \begin{align}
          a &= \left(1 + p \right. \nn \\[2pt]
            & \qquad \left. + q\right) \times \nonumber \\
            & \quad \times p, \label{eq:long} \\
          b &\leq p \label{eq:early} \\
            & \quad - q \notag \\
          c &= p + p \\
            &= 2p \label{eq:chain}
        \end{align}
        \be \Pr\{\text{anything}\} = \frac{p}{2} \ee
        \begin{subequations} \begin{gather} g = 1 \\ g = 2 \end{gather} \end{subequations}
        \begin{equation} h = 3 \tag{$*$} \end{equation}
        \begin{multline} m = p \\ + q \end{multline}
        \appendix \numberwithin{equation}{section}
        \section{First} \begin{equation} x = 4 \end{equation}
        \section*{Aside} \titleformat{\section}{}
        \section{Second} \renewcommand{\loss}{q} \begin{equation} \begin{split} y &= \loss \\ &\quad + 5 \end{split} \end{equation}
        \end{document}
        """;

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("\"eq:rate\"", "mu = 1/(1 + (1 - p)) + p/(2*q)*SNR")]
    [InlineData("\"eq:long\"", "a = (1 + p + q)*p")]
    [InlineData("\"(2)\"", "a = (1 + p + q)*p")]
    [InlineData("\"eq:early\"", "b <= p - q")]
    [InlineData("4", "c = p + p")]
    [InlineData("\"7b\"", "g = 2")]
    [InlineData("8", "m = p + q")]
    [InlineData("\"A.1\"", "x = 4")]
    [InlineData("\"B.1\"", "y = q + 5")]
    public void An_equation_is_cited_by_its_label_or_number(string reference, string relation) =>
        Assert.Equal(relation, Load($"claim \"c\": equation(\"paper.tex\", {reference})").Claims.Single().Relation.ToString());

    [Theory]
    [InlineData("6", "p/2")]
    [InlineData("\"eq:chain\", 3", "2*p")]
    [InlineData("\"eq:early\", 1", "b")]
    public void As_a_value_only_one_side_is_read(string reference, string value) =>
        Assert.Equal(value, Load($"claim \"c\": equation(\"paper.tex\", {reference}) = 0").Claims.Single().Relation.Left.ToString());

    [Theory]
    [InlineData("\"eq:rat\"", "did you mean 'eq:rate'?")]
    [InlineData("\"eq:chain\"", "3 sides")]
    [InlineData("\"eq:early\"", "no one value")]
    [InlineData("\"eq:chain\", 4", "from 1 to 3")]
    [InlineData("6, 1", "paper.tex:26:5: '\\Pr' is not understood")]
    public void A_citation_that_gives_no_value_is_refused(string reference, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Load($"let y = equation(\"paper.tex\", {reference})")).Message);

    [Theory]
    [InlineData(@"a &= p \nonumber \\ &+ q = 1", "a")]
    [InlineData(@"a &= p \nonumber \\ &- q = 1", "a")]
    [InlineData(@"a &= p \nonumber \\ -q &= 1", "-q")]
    public void A_row_that_starts_with_an_operator_goes_on_from_the_one_above(string rows, string leftSide) =>
        Assert.Equal(
            leftSide,
            Load("let y = equation(\"paper.tex\", 1, 1)", $@"\begin{{align}} {rows} \end{{align}}")
                .Contents.OfType<FormulaReading>()
                .Single()
                .Read
        );

    [Fact]
    public void Input_files_are_followed_and_listed()
    {
        folder.Write("parts/one.tex", @"\begin{equation} x = \half \label{x} \end{equation}");
        folder.Write("own.sty", @"\newcommand{\half}{\frac12}");
        var model = Load("let y = equation(\"paper.tex\", \"x\")", @"\usepackage{own} \usepackage{amsmath} \input{parts/one}");

        Assert.Equal("1/2", model.Contents.OfType<FormulaReading>().Single().Read);
        Assert.Equal(["model.sfg", "paper.tex", "own.sty", "one.tex"], model.Files.Select(file => Path.GetFileName(file.Name)));
    }

    [Theory]
    [InlineData(@"\renewcommand{\theequation}{S\arabic{equation}}", "cite a \\label")]
    [InlineData(@"\input{missing}", "cite a \\label")]
    [InlineData(@"\newcommand{\eq}[1]{\begin{equation}#1\end{equation}} \eq{y = 1}", "cite a \\label")]
    [InlineData(@"\begin{equation} y = 1 \end{equation} \setcounter{equation}{0}", "and the one at")]
    [InlineData(@"\newcommand{\x}{\x}", "the limit on the tokens")]
    [InlineData(@"\newcommand{\x}{\y{1}} \newcommand{\y}[1]{\y{#1#1}}", "the limit on the tokens")]
    [InlineData(@"\begin{gather} a = b \\ c \end{gather}", "or stand alone")]
    [InlineData(@"\input{paper}", "the limit on the depth")]
    public void A_document_that_cannot_be_followed_is_refused(string preamble, string message) =>
        Assert.Contains(
            message,
            Assert
                .Throws<InputException>(() =>
                    Load("let y = equation(\"paper.tex\", 1)", preamble + @"\begin{equation} x = \x \end{equation}")
                )
                .Message
        );

    private BoundModel Load(string statement, string paper = Paper)
    {
        folder.Write("paper.tex", paper);
        return BoundModel.Load(folder.Write("model.sfg", $"notation \"\\bar p\" = 1 - p\npositive SNR\n{statement}"));
    }
}
