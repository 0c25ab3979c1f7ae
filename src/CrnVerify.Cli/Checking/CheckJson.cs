using System.Text.Json;
using CrnVerify.Language;
using CrnVerify.Proving;

namespace CrnVerify.Cli;

internal static class CheckJson
{
    public static void Write(Utf8JsonWriter json, CheckRun run)
    {
        json.WriteObjects("claims", run.Claims, finding => Write(json, finding));
        json.WriteObjects("obligations", run.Obligations, finding => Write(json, finding));
        json.WriteObjects("witnesses", run.Witnesses, testimony =>
        {
            json.WriteString("label", testimony.Witness.Label);
            WritePosition(json, testimony.Witness.Span);
            json.WriteBoolean("agrees", testimony.IsAsExpected);
            json.WriteString("description", testimony.Description);
        });
        json.WriteObjects("readings", run.Audits.SelectMany(audit => audit.Model.Contents.OfType<FormulaReading>()), reading =>
        {
            WritePosition(json, reading.Span);
            json.WriteString("written", reading.Written);
            json.WriteString("read", reading.Read);
        });
        json.WriteObjects("snapshots", run.Snapshots, snapshot =>
        {
            json.WriteString("file", snapshot.Path);
            json.WriteBoolean("stored", snapshot.WasStored);
            json.WriteStrings("differences", snapshot.Differences);
        });
    }

    private static void WritePosition(Utf8JsonWriter json, SourceSpan span)
    {
        json.WriteString("file", span.FileName);
        json.WriteNumber("line", span.Line);
    }

    private static void Write(Utf8JsonWriter json, Finding finding)
    {
        json.WriteString("label", finding.Claim.Label);
        WritePosition(json, finding.Claim.Span);
        json.WriteBoolean("erratum", finding.Claim.IsErratum);
        json.WriteString("verdict", finding.Verdict.Spelled());
        json.WriteString("scope", finding.Scope);
        json.WriteStrings("conditions", finding.Conditions);
        if (finding.Refutation is not { } refutation)
        {
            json.WriteNull("counterexample");
            return;
        }

        json.WriteStartObject("counterexample");
        json.WriteStartObject("values");
        foreach (var (name, value) in refutation.NamedValues)
        {
            json.WriteString(name, value);
        }

        json.WriteEndObject();
        json.WriteString("left", refutation.Left);
        json.WriteString("right", refutation.Right);
        json.WriteString("hint", refutation.Hint);
        json.WriteEndObject();
    }
}
