using System.Globalization;
using System.Text;
using CrnVerify.Language;
using CrnVerify.Resources;
using Xunit.Abstractions;

namespace CrnVerify.Tests.Language;

/// <summary>Mutates good files at random. Set CRNVERIFY_FUZZ_ROUNDS for a longer run.</summary>
public class FuzzTests(ITestOutputHelper output)
{
    private const string Model = """
        title "all statements"
        use "builtin:arc" as arc
        size L, K
        probability p, s
        source T[1]
        sink "the end"
        drop T[K + 1], F[n] for n in 1..L
        T[k] -> "the end" : p*z^2 for k in 1..K if k != 2 or (k > 3 and k <= 9)
        T[k] -> F[k] : (1 - p)*z   for k in 1..K
        let w[0] = 1
        let w[n] = p*w[n - 1] + sum(s[j]*binom(n, j) for j in 0..n) for n in 1..L
        let U(n) = Pr(fading(1) + fading_best(n, 2) > -13dB*(1 + fading_sum(n, 1e-3)))
        default L = 8, s[2] = 0.5
        assume 0 < p ≤ 1
        claim “a”: at(diff(transfer(), z), z = 1) = if(p > 0, arc.mean(), min(1, 2, x²))
        erratum "b": integral(exp(-x) for x in 0..inf()) < argmax(U(1) over p = 0..1)
        note "b": "a ""remark"" # kept"
        witness "w": mean() against 2 with p = 1
        figure "f": "c" over p = 0..1:11 log labels "x", "y" limits 0..1 with L = 2
        curve "f", "l": path_gain(T[1], "the end") dashed simulated
        """;

    private const string Formulas =
        FormulaTests.Model
        + """

            claim "a": latex"\bar{s}_{na} \le \frac{1}{2}\left[1 + \sum_{n=1}^{L} \binom{L}{n} s_{ps,n} \bar s_{a,n}^2\right]^{-1}
              e^{-\sigma_N^2}"
            let choice = latex"\begin{cases} \Gamma(L, p) & \mbox{for } p \neq q \\ \log_2 \sqrt[3]{q^*} & \text{otherwise} \end{cases}"
            let total = latex"\int_0^\infty |x| \mathcal{U}_a(1, 2)\,dx
              - \prod_{1 \le i < L} \underbrace{\min\{p, 0.5\}}_{m} {a \over b} t_{ii}!"
            """;

    private const string Citations = """
        notation "\bar p" = 1 - p
        positive SNR
        claim "a": equation("paper.tex", "eq:rate")
        claim "b": equation("paper.tex", "eq:long") = equation("paper.tex", "B.1") + equation("paper.tex", "eq:chain", 3)
        """;

    private static readonly string[] Pieces =
    [
        .. "()[]{}\"'\\\n\t ,;:.#%&*^_-+/|<>=~!$0é²−→“\uFEFF".Select(c => c.ToString()),
        "𝑝",
        "1e999999",
        "99999999999999999999",
        "\\ud800",
        "&a ",
        "*a",
        "!!",
        "? ",
        "\\left",
        "\\right",
        "\\\\",
        "\\end",
        "\\begin",
        "{}",
        "..",
    ];

    private static readonly int Rounds = int.Parse(
        Environment.GetEnvironmentVariable("CRNVERIFY_FUZZ_ROUNDS") ?? "300",
        CultureInfo.InvariantCulture
    );

    [Theory]
    [InlineData("model.sfg", Model)]
    [InlineData("formulas.sfg", Formulas)]
    [InlineData("graph.net", ImportTests.Net)]
    [InlineData("graph.yml", ImportTests.Yaml)]
    [InlineData("graph.csv", "Edges\nStart;End;Gain;note\nA;B;0,5*min(a,b);\"x\"\"y\"\n")]
    [InlineData("commas.csv", ImportTests.Csv)]
    [InlineData("graph.json", ImportTests.Json)]
    [InlineData("graph.dot", ImportTests.Dot)]
    public void A_damaged_file_is_read_or_refused(string name, string sample) =>
        Fuzz(name, sample, bytes => Binder.Bind(SourceReader.Read(name, new MemoryStream(bytes)), []));

    [Fact]
    public void A_damaged_paper_is_read_or_refused()
    {
        using var folder = new ScratchFolder();
        var model = folder.Write("model.sfg", Citations);
        Fuzz("paper.tex", CitationTests.Paper, bytes =>
        {
            File.WriteAllBytes(folder.PathOf("paper.tex"), bytes);
            BoundModel.Load(model);
        });
    }

    private static byte[] Mutated(string text, Random random)
    {
        for (var count = random.Next(1, 4); count > 0 && text.Length > 0; count--)
        {
            var (place, start) = (random.Next(text.Length), random.Next(text.Length));
            var piece = text.Substring(start, Math.Min(random.Next(1, 12), text.Length - start));
            text = random.Next(12) switch
            {
                < 3 => text.Remove(start, piece.Length),
                < 5 => text.Remove(place, 1),
                < 8 => text.Insert(place, Pieces[random.Next(Pieces.Length)]),
                < 10 => text.Insert(place, piece),
                10 => text.Insert(start, string.Concat(Enumerable.Repeat(piece, random.Next(300)))),
                _ => text[..place],
            };
        }

        var bytes = (random.Next(10) == 0 ? Encoding.Unicode : Encoding.UTF8).GetBytes(text);
        if (random.Next(10) == 0 && bytes.Length > 0)
        {
            bytes[random.Next(bytes.Length)] = (byte)random.Next(256);
        }

        return bytes;
    }

    private void Fuzz(string name, string sample, Action<byte[]> load)
    {
        load(Encoding.UTF8.GetBytes(sample));
        var outcomes = Workers.Run(() =>
            Enumerable
                .Range(0, Rounds)
                .Select(seed => Mutated(sample, new Random(seed)))
                .Select(bytes => (Bytes: bytes, Error: Record.Exception(() => load(bytes))))
                .Select(run =>
                    run.Error is null ? "read"
                    : run.Error is InputException or LimitExceededException ? "refused"
                    : $"{run.Error}\non\n{Encoding.UTF8.GetString(run.Bytes)}"
                )
                .CountBy(outcome => outcome)
                .ToDictionary()
        );

        var faults = outcomes
            .Keys.Except(["read", "refused"])
            .DistinctBy(fault => fault[..fault.IndexOf("\non\n", StringComparison.Ordinal)]);
        Assert.False(faults.Any(), string.Join("\n\n", faults.Take(10)));
        Assert.Equal(["read", "refused"], outcomes.Keys.Order());
        output.WriteLine($"{name}: {outcomes["read"]} read, {outcomes["refused"]} refused");
    }
}
