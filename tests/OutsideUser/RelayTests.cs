using CrnVerify;

namespace OutsideUser;

public class RelayTests
{
    [Fact]
    public void The_mean_is_proved_for_any_number_of_relays()
    {
        var model = new ModelBuilder()
            .Size("L")
            .Probability("s")
            .Source("S")
            .Sink("D")
            .Edge("S", "R[n]", "z / L", "n in 1..L")
            .Edge("R[n]", "R[n]", "(1 - s[n]) * z", "n in 1..L")
            .Edge("R[n]", "D", "s[n] * z", "n in 1..L")
            .Claim("mean", "mean() = 1 + sum(1 / s[n] for n in 1..L) / L")
            .Build();

        Assert.Equal(Verdict.Proved, model.Check().Claims[0].Verdict);
        Assert.Equal("3", model.With("L", "4").With("s", "1/2").Evaluate("mean()"));
    }
}
