namespace CrnVerify.Tests.Cli;

public sealed class SolveAndEvalTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("(x^2 - y^2)/(x - y)", "x + y")]
    [InlineData("0.1*x/(x + x^2)", "1/(10*(1 + x))")]
    [InlineData("exp(a)*exp(b)/exp(a - c)", "exp(b + c)")]
    [InlineData("(1 - p)^L * (1 - p)", "(1 - p)^(L + 1)")]
    [InlineData("1 - (1 - p)^(L - 1)", "1 - (1 - p)^(L - 1)")]
    [InlineData("(L - 1)^L", "(L - 1)^L")]
    [InlineData("sum(1/(L - 1) for n in 2..L)", "-sum(1/(1 - L) for n in 2..L)")]
    [InlineData("sqrt(8) * sqrt(2)", "4")]
    [InlineData("sum(2*c*a[n] for n in 1..L)", "2*c*sum(a[n] for n in 1..L)")]
    [InlineData("sum(n*a[k] for k in 1..L)", "n*sum(a[m] for m in 1..L)")]
    [InlineData("if(p > 1/2, p, 0)", "if(2*p > 1, p, 0)")]
    [InlineData("at((x^2 - 1)/(x - 1), x = 1)", "2")]
    public void A_formula_prints_as_a_person_would_write_it(string expression, string printed) =>
        Assert.Equal(printed + "\n", Tool.Run("eval", folder.Write("m.sfg", "size L\nprobability p"), expression).Out);

    [Theory]
    [InlineData("transfer()")]
    [InlineData("throughput()")]
    [InlineData("variance()")]
    public void A_wide_graph_prints_without_being_multiplied_out(string quantity)
    {
        string[] values = ["--set", "s_na=1/4", "--set", "f_na=1/4", "--set", "s_ps=1/128", "--set", "s_a=1/3", "--set", "f_a=2/3"];
        var formula = Tool.Run("eval", "builtin:arc", quantity, "--set", "L=64").Out;

        Assert.InRange(formula.Length, 64, 64 * 200);
        Assert.Equal("0\n", Tool.Run(["eval", "builtin:arc", $"{quantity} - ({formula})", "--set", "L=64", .. values]).Out);
    }

    [Fact]
    public void A_large_fixed_size_is_proved_through_all_sizes() =>
        Assert.StartsWith(
            "proved     throughput  [for all L]",
            Tool.Run("check", "builtin:arc", "--set", "L=64").Out,
            StringComparison.Ordinal
        );

    [Fact]
    public void A_numeric_value_may_come_from_an_assumption()
    {
        var model = folder.Write("m.sfg", "S -> D : s*z\nS -> S : f*z\nassume s + f = 1\ndefault s = 1/4");

        Assert.StartsWith("4", Tool.Run("eval", model, "mean()", "--numeric").Out, StringComparison.Ordinal);
    }

    [Fact]
    public Task Faults_of_a_graph_or_a_request_are_explained()
    {
        (string Model, string[] Request)[] faults =
        [
            ("S -> D : z/3\nS -> S : z/3", ["eval", "mean()"]),
            ("S -> D : p*z\nS -> S : q*z", ["eval", "mean()"]),
            ("S -> D : 2*z\nS -> S : -z", ["eval", "mean()"]),
            ("sink D\nS -> D : z/2\nS -> Lost : z/2", ["eval", "mean()"]),
            ("sink D\nS -> D : z/2\nS -> Stuck : z/2\nStuck -> Stuck : z", ["eval", "mean()"]),
            ("S -> D : z/2\nS -> S : z/2", ["eval", "delay(3/4)"]),
            ("S -> X : a\nX -> X : 1\nX -> D : b", ["solve"]),
            ("size K\nsource T[0]\nsink T[K]\nT[k - 1] -> T[k] : z for k in 1..K", ["solve"]),
            ("probability p\nS -> D : p", ["solve", "--set", "p=1.5"]),
            ("S -> D : rate", ["solve", "--set", "rat=1"]),
            ("S -> D : 1", ["solve", "--expnd"]),
            ("", ["eval", "sum(n for n in 1..N)"]),
            ("", ["eval", "at(1/x, x = 0)"]),
            ("", ["eval", "2^2^2^2^2^2"]),
            ("let f(n) = f(n + 1)", ["eval", "f(1)"]),
            ("probability p, q\nassume p + q = 1\nassume p + q = 1/2", ["check"]),
            ("probability p, q\nassume p * q > 1/2\nassume p + q < 1", ["check"]),
        ];
        var runs = faults
            .Select(fault => Tool.Run([fault.Request[0], folder.Write("m.sfg", fault.Model), .. fault.Request.Skip(1)]))
            .ToList();

        Assert.All(runs, run => Assert.Equal((2, ""), (run.ExitCode, run.Out)));
        return Verify(
            string.Join(
                '\n',
                runs.Select(run => run.Error.Replace(folder.Root + Path.DirectorySeparatorChar, "", StringComparison.Ordinal))
            )
        );
    }
}
