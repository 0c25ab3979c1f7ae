using System.Text.Json;
using System.Text.RegularExpressions;

namespace CrnVerify.Tests.Proving;

public sealed class CertifyCommandTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_committed_certificates_are_current()
    {
        var committed = Repository.PathOf("proofs", "certificates");
        var selection = File.ReadAllLines(Path.Combine(committed, "claims.txt")).SelectMany(label => (string[])["--only", label]);

        var run = Tool.Run(["certify", "--paper", .. selection, "--out", folder.Root]);

        Assert.Equal(0, run.ExitCode);
        var (stored, fresh) = (Certificates(committed), Certificates(folder.Root));
        var stale = stored.Keys.Union(fresh.Keys).Where(name => stored.GetValueOrDefault(name) != fresh.GetValueOrDefault(name)).ToList();
        Assert.True(stale.Count == 0, $"Run .ci/certificates TOOL --update. Out of date: {string.Join(", ", stale)}");
        Assert.All((string[])["paper_3_claim_1.v", "paper_10_claim_2.v"], name =>
            Assert.Contains("proved for all L.", fresh[name], StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData("two-families.sfg")]
    [InlineData("linked-families.sfg")]
    public void A_new_protocol_with_families_is_certified_for_all_sizes(string name)
    {
        var claim = Json(Model(name))[0];

        Assert.Equal("for all L, K", claim.GetProperty("coq").GetProperty("scope").GetString());
        Assert.Equal("at L = 2, K = 3", claim.GetProperty("smt").GetProperty("scope").GetString());
    }

    [Fact]
    public void Names_and_labels_stay_text()
    {
        Assert.All(Json(Model("names.sfg")), claim => Assert.NotEqual(0, claim.GetProperty("coq").GetProperty("files").GetArrayLength()));

        var files = Certificates(folder.Root);
        Assert.Equal(10, files.Keys.Distinct(StringComparer.OrdinalIgnoreCase).Count());
        foreach (var (name, text) in files)
        {
            Assert.Matches(@"^[a-z][a-z0-9_]*\.(v|smt2|sat\.smt2)$", name);
            var code = Regex.Replace(text, name.EndsWith(".v", StringComparison.Ordinal) ? @"(?s)\(\*((?!\(\*|"").)*?\*\)" : ";.*", "");
            Assert.DoesNotMatch(@"[^\n -~]|""|\(\* ""|assert false", code);
            Assert.DoesNotContain(Repository.Root, text, StringComparison.Ordinal);
        }
    }

    [Fact]
    public void Each_claim_is_listed_with_its_files_or_the_reason_for_none()
    {
        var model = folder.Write(
            "m.sfg",
            "claim \"square\": (x + 1)^2 = x^2 + 2*x + 1\nclaim \"exp\": exp(x) * exp(-x) = 1\nclaim \"wrong\": x = 2*x"
        );
        var notes = folder.Write("out/notes.txt", "mine");

        var run = Tool.Run("certify", model, "--out", folder.PathOf("out"));

        Assert.Equal(1, run.ExitCode);
        Assert.Equal(
            """
            proved     square
                       SMT in full: m_square.smt2, m_square.sat.smt2
                       Coq in full: m_square.v
            proved     exp
                       no certificate: it does not follow by algebra and the rules for sums and powers, with exp left open
            refuted    wrong
                       SMT at the counterexample: m_refuted_wrong.smt2, m_refuted_wrong.sat.smt2
                       Coq at the counterexample: m_refuted_wrong.v

            Certificates in DIR: 2 for z3 and cvc5, 2 for Coq. Claims without any: 1.

            """.ReplaceLineEndings("\n"),
            run.Out.Replace(folder.PathOf("out"), "DIR", StringComparison.Ordinal)
        );
        Assert.Equal("mine", File.ReadAllText(notes));
    }

    [Fact]
    public void A_setting_fixes_the_size_in_both_forms()
    {
        var claim = Json("builtin:arc", "--set", "L=3")[0];

        Assert.Equal("in full", claim.GetProperty("coq").GetProperty("scope").GetString());
        Assert.Contains("dG_A_3", File.ReadAllText(folder.PathOf("arc_throughput.smt2")), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("--out DIR", "builtin:arc")]
    [InlineData("a FILE, or --paper", "--out", "DIR")]
    [InlineData("no label starts with 'thruput'", "builtin:arc", "--only", "thruput", "--out", "DIR")]
    [InlineData("no symbol 'K'", "builtin:arc", "--set", "K=2", "--out", "DIR")]
    public void Bad_input_is_explained_and_nothing_is_written(string message, params string[] arguments)
    {
        var run = Tool.Run(["certify", .. arguments.Select(argument => argument == "DIR" ? folder.Root : argument)]);

        Assert.Equal(2, run.ExitCode);
        Assert.Contains(message, run.Error, StringComparison.Ordinal);
        Assert.Empty(Directory.GetFileSystemEntries(folder.Root));
    }

    private static string Model(string name) => Repository.PathOf("tests", "CrnVerify.Tests", "Proving", "Certificates", "Models", name);

    private static Dictionary<string, string> Certificates(string path) =>
        Directory
            .GetFiles(path)
            .Where(file => Path.GetExtension(file) is ".v" or ".smt2")
            .ToDictionary(file => Path.GetFileName(file), File.ReadAllText);

    private List<JsonElement> Json(params string[] arguments) =>
        [
            .. JsonDocument
                .Parse(Tool.Run(["certify", .. arguments, "--json", "--out", folder.Root]).Out)
                .RootElement.GetProperty("claims")
                .EnumerateArray(),
        ];
}
