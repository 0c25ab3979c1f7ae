using System.Text.Json;
using CrnVerify.Proving.Certificates;

namespace CrnVerify.Cli;

/// <summary>What <c>certify</c> prints: for each claim its files, or why there are none.</summary>
internal static class CertificateListing
{
    private const int VerdictWidth = 11;

    public static void Write(TextWriter output, IReadOnlyList<Certification> results, string folder)
    {
        foreach (var (finding, smt, coq) in results)
        {
            output.WriteLine($"{finding.Verdict.Spelled(),-VerdictWidth}{finding.Claim.Label}");
            string[] lines =
                !smt.Exists && !coq.Exists && smt.Remark == coq.Remark
                    ? [Describe("", smt)]
                    : [Describe("SMT ", smt), Describe("Coq ", coq)];
            Array.ForEach(lines, line => output.WriteLine($"{"",VerdictWidth}{line}"));
        }

        var (withSmt, withCoq) = (results.Count(result => result.Smt.Exists), results.Count(result => result.Coq.Exists));
        var without = results.Count(result => !result.Smt.Exists && !result.Coq.Exists);
        output.Write(results.Count > 0 ? "\n" : "");
        output.WriteLine($"Certificates in {folder}: {withSmt} for z3 and cvc5, {withCoq} for Coq. Claims without any: {without}.");
    }

    public static void Write(Utf8JsonWriter json, IReadOnlyList<Certification> results) => json.WriteObjects("claims", results, result =>
        {
            var claim = result.Finding.Claim;
            json.WriteString("label", claim.Label);
            json.WriteString("file", claim.Span.FileName);
            json.WriteNumber("line", claim.Span.Line);
            json.WriteBoolean("erratum", claim.IsErratum);
            json.WriteString("verdict", result.Finding.Verdict.Spelled());
            Write(json, "smt", result.Smt);
            Write(json, "coq", result.Coq);
        });

    private static string Describe(string form, Certificate certificate) =>
        certificate.Exists
            ? $"{form}{certificate.Remark}: {string.Join(", ", certificate.Files.Select(file => file.Name))}"
            : $"no {form}certificate: {certificate.Remark}";

    private static void Write(Utf8JsonWriter json, string form, Certificate certificate)
    {
        json.WriteStartObject(form);
        json.WriteStrings("files", certificate.Files.Select(file => file.Name));
        json.WriteString("scope", certificate.Exists ? certificate.Remark : null);
        json.WriteString("reason", certificate.Exists ? null : certificate.Remark);
        json.WriteEndObject();
    }
}
