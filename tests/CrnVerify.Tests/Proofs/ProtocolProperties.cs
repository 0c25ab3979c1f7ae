using CrnVerify.Tests.Numerics;
using FsCheck;
using static CrnVerify.Tests.Proofs.BundledProtocols;

namespace CrnVerify.Tests.Proofs;

public sealed class ProtocolProperties
{
    private const double Rounding = 1e-11;

    [SeededProperty(MaxTest = 20)]
    public void The_gains_that_leave_a_node_are_probabilities_that_add_up_to_one(DoNotSize<int> seed)
    {
        var radio = new RandomRadio(seed);
        foreach (var name in Eight)
        {
            var model = radio.Model(name);
            var users = Enumerable.Range(1, (int)model.Value("L")).ToList();
            AssertDistribution(model, ["s_na", "f_na", .. users.Select(n => $"s_ps[{n}]")]);
            users.ForEach(n => AssertDistribution(model, $"s_a[{n}]", $"f_a[{n}]"));
            if (name.StartsWith("nr-brc", StringComparison.Ordinal))
            {
                AssertDistribution(model, "s_f", "f_f");
            }
        }
    }

    [SeededProperty(MaxTest = 50)]
    public void Success_rises_with_the_helpers_and_falls_with_the_interferers(DoNotSize<int> seed)
    {
        var radio = new RandomRadio(seed);
        var (model, n, m) = (radio.Model("radio"), radio.Random.Next(12), radio.Random.Next(12));
        foreach (var success in (string[])["U_a", "U_b"])
        {
            double U(int helpers, int interferers) => model.Value($"{success}({helpers}, {interferers})");
            AssertRising(U(n, m + 1), U(n, m), U(n + 1, m));
        }
    }

    [SeededProperty(MaxTest = 50)]
    public void All_helpers_beat_the_best_one_unless_there_is_only_one(DoNotSize<int> seed)
    {
        var radio = new RandomRadio(seed);
        var (model, n, m) = (radio.Model("radio"), radio.Random.Next(2, 12), radio.Random.Next(12));
        AssertRising(model.Value($"U_b({n}, {m})"), model.Value($"U_a({n}, {m})"));
        model.AssertNear($"U_a(1, {m})", $"U_b(1, {m})", Rounding);
    }

    [SeededProperty(MaxTest = 20)]
    public void More_cooperation_gives_more_throughput(DoNotSize<int> seed)
    {
        var radio = new RandomRadio(seed);
        foreach (var sensing in Sensings)
        {
            AssertRising([.. Methods.Select(method => radio.Model($"{method}-{sensing}").Value("mu_P"))]);
        }
    }

    [SeededProperty(MaxTest = 20)]
    public void Perfect_sensing_is_the_same_alone_or_together_and_frees_the_primary_user_of_q(DoNotSize<int> seed)
    {
        var radio = new RandomRadio(seed);
        foreach (var method in Methods)
        {
            var (alone, together) = (radio.Model($"{method}-is", "p_d=1", "p_f=0"), radio.Model($"{method}-cs", "p_d=1", "p_f=0"));
            Assert.Equal(1, alone.Value("mu_P") / together.Value("mu_P"), Rounding);
            Assert.Equal(alone.Value("mu_S"), together.Value("mu_S"), Rounding);
            alone.AssertNear("mu_P", "at(mu_P, q = 1/3)", Rounding);
        }
    }

    [SeededProperty(MaxTest = 20)]
    public void With_perfect_detection_the_printed_best_q_beats_any_other(DoNotSize<int> seed)
    {
        var radio = new RandomRadio(seed);
        string[] settings =
        [
            "p_d=1",
            $"p_f={radio.Random.Next(90)}/100",
            $"beta={radio.Random.Next(-5, 5)}dB",
            "noise=-30dB",
            "lambda_P=0.01",
        ];
        foreach (var (name, best) in new[] { ("arc-is", "(1 + beta) / ((1 - p_f) * beta * L)"), ("arc-cs", "(1 + beta) / (beta * L)") })
        {
            var model = radio.Model(name, settings);
            var most = model.Value($"at(mu_S, q = min({best}, 1))");
            Assert.True(most > 0);
            Assert.All(Enumerable.Range(0, 21), step => AssertRising(model.Value($"at(mu_S, q = {step}/20)"), most));
        }
    }

    [SeededProperty(MaxTest = 20)]
    public void Joining_in_never_lowers_the_throughput(DoNotSize<int> seed)
    {
        var model = new RandomRadio(seed).Model("incremental-arc-is");
        AssertRising(model.Value("bound.mu_P"), model.Value("mu_P"));
    }

    [Fact]
    public void A_retry_limit_runs_from_no_cooperation_to_plain_ARC()
    {
        static double Throughput(string name, params string[] settings) => new Sheet($"use \"builtin:{name}\"", settings).Value("mu_P");

        Assert.Equal(Throughput("nc-is"), Throughput("arc-retry-is", "K=1"), Rounding);
        Assert.Equal(Throughput("arc-is"), Throughput("arc-retry-is", "K=100"), Rounding);
    }

    // Worked out to 60 digits from the phase-type recurrence, apart from this code.
    [Theory]
    [InlineData("nc-is", 0.112616863490391, 0.0171829031715077, 71.3331011852046)]
    [InlineData("arc-is", 0.451571174893546, 0.119408602234086, 2.43640063093363)]
    [InlineData("r-brc-is", 0.437697990093963, 0.118332077597171, 2.53072523130156)]
    [InlineData("nr-brc-is", 0.427040177712736, 0.11745755034546, 2.62022106602525)]
    [InlineData("nc-cs", 0.135088559479359, 0.0420024628013373, 25.6493858213085)]
    [InlineData("arc-cs", 0.499075690690081, 0.129305394860196, 2.15354899837252)]
    [InlineData("r-brc-cs", 0.48453994784177, 0.128333388707638, 2.23194349452615)]
    [InlineData("nr-brc-cs", 0.475029561563516, 0.127665236021254, 2.29436591064378)]
    public void A_model_gives_its_reference_values(string name, double primary, double secondary, double delay)
    {
        var model = new Sheet($"use \"builtin:{name}\"");
        Assert.Equal(1, model.Value("mu_P") / primary, Rounding);
        Assert.Equal(1, model.Value("mu_S") / secondary, Rounding);
        Assert.Equal(1, model.Value("D_P") / delay, Rounding);
    }

    private static void AssertDistribution(Sheet model, params string[] gains)
    {
        Assert.All(gains, gain => Assert.InRange(model.Value(gain), 0, 1 + Rounding));
        Assert.Equal(1, gains.Sum(model.Value), Rounding);
    }

    private static void AssertRising(params double[] values) =>
        Assert.All(values.Zip(values.Skip(1)), pair => Assert.InRange(pair.First, 0, pair.Second * (1 + Rounding)));
}
