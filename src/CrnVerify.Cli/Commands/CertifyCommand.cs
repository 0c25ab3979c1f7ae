using System.CommandLine;
using CrnVerify.Language;
using CrnVerify.Proving.Certificates;

namespace CrnVerify.Cli;

internal sealed class CertifyCommand : ToolCommand
{
    private readonly Argument<string[]> files;
    private readonly Option<string?> folder;
    private readonly Option<bool> paper;
    private readonly Option<string[]> only;
    private readonly Option<string[]> settings;
    private readonly Option<bool> json;

    public CertifyCommand()
        : base(
            "certify",
            "Write proofs and counterexamples that z3, cvc5 and Coq can check.",
            "certify builtin:arc --out certificates",
            "certify model.sfg --set L=4 --out certificates --json",
            "certify --paper --only \"(3)\" --out certificates"
        )
    {
        files = Positional<string[]>("FILE", "Models: paths, or builtin:NAME.");
        files.Arity = ArgumentArity.ZeroOrMore;
        folder = Valued<string?>("--out", "DIR", "Where to write the certificates. Other files there are left alone.");
        paper = Flag("--paper", "Take every file of the bundled paper.");
        only = Valued<string[]>("--only", "TEXT", "Take only the claims whose labels start with this. May be repeated.");
        (settings, json) = (SettingsOption(), JsonFlag());
    }

    public override int Run(ParseResult parsed, Terminal terminal)
    {
        string[] names = [.. parsed.GetValue(paper) ? BundledModels.Paper : [], .. parsed.GetValue(files) ?? []];
        if (names.Length == 0 || parsed.GetValue(folder) is not { Length: > 0 } destination)
        {
            throw new InputException($"crnverify: certify needs {(names.Length == 0 ? "a FILE, or --paper" : "--out DIR")}");
        }

        var models = Select(ModelFiles.Load(names, parsed.GetValue(settings) ?? []), parsed.GetValue(only) ?? []);
        var run = CheckRun.Of(models, strict: false, timeout: null, terminal);
        IReadOnlyList<Certification> results;
        using (var progress = terminal.Progress("certifying"))
        {
            results = Certifier.Certify(run.Audits, progress);
        }

        OutputFiles.WriteInto(destination, Certifier.FilesOf(results));
        if (parsed.GetValue(json))
        {
            terminal.WriteJson(writer => CertificateListing.Write(writer, results));
        }
        else
        {
            CertificateListing.Write(terminal.Out, results, destination);
        }

        return run.ExitCode;
    }

    private static List<BoundModel> Select(List<BoundModel> models, string[] starts)
    {
        static bool Matches(Claim claim, string start) => claim.Label.StartsWith(start, StringComparison.Ordinal);
        bool IsLeftOut(Statement statement) => statement is Claim claim && !starts.Any(start => Matches(claim, start));
        if (starts.Length == 0)
        {
            return models;
        }

        List<Claim> claims = [.. models.SelectMany(model => model.Claims)];
        if (starts.FirstOrDefault(start => !claims.Exists(claim => Matches(claim, start))) is { } unused)
        {
            var suggestion = Spelling.Suggest(unused, claims.Select(claim => claim.Label));
            throw new InputException($"crnverify: no label starts with '{unused}'{suggestion}");
        }

        models.ForEach(model => model.Contents.RemoveAll(IsLeftOut));
        models.ForEach(model => model.Obligations.RemoveAll(IsLeftOut));
        return models.FindAll(model => model.Claims.Any());
    }
}
