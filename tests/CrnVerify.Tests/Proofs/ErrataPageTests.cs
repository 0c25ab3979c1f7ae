using System.Globalization;
using System.Text.RegularExpressions;
using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Numerics;

namespace CrnVerify.Tests.Proofs;

/// <summary>docs/errata.md has a section for each erratum, headed by its label.</summary>
public sealed partial class ErrataPageTests
{
    private static readonly Dictionary<string, string> Sections = Section()
        .Matches(File.ReadAllText(Repository.PathOf("docs", "errata.md")))
        .ToDictionary(match => match.Groups["label"].Value, match => Squeezed(match.Groups["body"].Value));

    private static readonly Dictionary<string, string> FileOfErratum = BundledModels
        .Paper.SelectMany(name => BoundModel.Load(name).Claims.Where(claim => claim.IsErratum).Select(claim => (claim.Label, name)))
        .ToDictionary();

    public static TheoryData<string> Labels => [.. FileOfErratum.Keys];

    [Fact]
    public void The_page_lists_exactly_the_errata_of_the_audit() => Assert.Equal(FileOfErratum.Keys.Order(), Sections.Keys.Order());

    [Theory]
    [MemberData(nameof(Labels))]
    public void A_section_quotes_the_formulas_and_gives_a_true_counterexample(string label)
    {
        var example = Counterexample().Match(Sections[label]);
        var values = example
            .Groups["values"]
            .Value.Split(", ")
            .Select(value => value.Split(" = "))
            .ToDictionary(pair => pair[0], pair => pair[1]);
        var loopNames = Find(BoundModel.Load(FileOfErratum[label]), label).Over.Ranges.Select(range => range.Variable.Name);
        var settings = values.ExceptBy(loopNames, pair => pair.Key).Select(pair => $"{pair.Key}={pair.Value}");
        var model = BoundModel.Load(FileOfErratum[label], settings);
        var (erratum, calculator) = (Find(model, label), new Calculator(model, Point.Defaults));
        var locals = erratum.Over.Ranges.ToDictionary(
            range => range.Variable,
            range => (Rational)int.Parse(values[range.Variable.Name], CultureInfo.InvariantCulture)
        );

        calculator.RequireValid();
        Assert.True(erratum.Over.Filter is null || calculator.Decide(erratum.Over.Filter, locals) == true);
        Assert.Equal(1, Number(example, "right") / calculator.Approximate(erratum.Relation.Right, locals), 1e-5);
        Assert.Equal(1, Number(example, "left") / calculator.Approximate(erratum.Relation.Left, locals), 1e-5);
        if (erratum.Relation.Relation == Relation.Equal)
        {
            var (printed, corrected) = (erratum.Relation.Right, Find(model, $"{label}, corrected").Relation.Right);
            Assert.Contains(Squeezed($"printed: {printed.Span.Text} corrected: {corrected.Span.Text} ```"), Sections[label]);
        }
    }

    private static Claim Find(BoundModel model, string label) => model.Claims.Single(claim => claim.Label == label);

    private static double Number(Match example, string side) => double.Parse(example.Groups[side].Value, CultureInfo.InvariantCulture);

    private static string Squeezed(string text) => string.Join(' ', text.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries));

    [GeneratedRegex(@"^### (?<label>[^\r\n]+)(?<body>[^#]*)", RegexOptions.Multiline)]
    private static partial Regex Section();

    [GeneratedRegex(@"Counterexample: `(?<values>[^`]+)`\D*?(?<right>-?\d+(\.\d+)?)\D+?(?<left>-?\d+(\.\d+)?)")]
    private static partial Regex Counterexample();
}
