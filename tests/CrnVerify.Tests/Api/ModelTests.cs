namespace CrnVerify.Tests.Api;

public class ModelTests
{
    private static ModelBuilder Lossy =>
        new ModelBuilder()
            .Probability("p")
            .Positive("t")
            .Source("S")
            .Sink("D")
            .Drop("X")
            .Let("q", "1 - p")
            .Edge("S", "D", "p * z")
            .Edge("S", "X", "q * z")
            .Assume("p > 0");

    [Fact]
    public void A_refuted_claim_comes_with_its_counterexample()
    {
        var result = Lossy.Claim("right", "delivery() = p").Claim("a \"wrong\" one", "delivery() = 1").Build().Check();

        Assert.False(result.Succeeded);
        Assert.Equal([Verdict.Proved, Verdict.Refuted], result.Claims.Select(claim => claim.Verdict));
        var counterexample = result.Claims[1].Counterexample!;
        Assert.Equal(
            ("a \"wrong\" one", counterexample.Values["p"], "1"),
            (result.Claims[1].Label, counterexample.Left, counterexample.Right)
        );
    }

    [Fact]
    public void With_leaves_the_original_as_it_was()
    {
        var model = Lossy.Build();

        Assert.Equal(("z/2", "p*z"), (model.With("p", "0.5").Solve(), model.Solve()));
    }

    [Fact]
    public void A_bundled_model_evaluates_at_its_defaults() =>
        Assert.Equal(0.451571174893546, Model.Load("builtin:arc-is").EvaluateNumeric("mu_P"), 1e-12);

    [Fact]
    public void Bad_input_and_passed_limits_are_input_exceptions()
    {
        Assert.StartsWith("model.sfg:1:", Assert.Throws<InputException>(() => Model.Parse("S -> D : +")).Message, StringComparison.Ordinal);
        Assert.Throws<InputException>(() => Lossy.Build().With("p", "2").Solve());
        Assert.Throws<InputException>(() => Lossy.Build().With("unknown", "2").Check());
        Assert.Throws<InputException>(() => Lossy.Build().Evaluate("9^9^9^9"));
    }

    [Fact]
    public void Work_can_be_cancelled() =>
        Assert.Throws<OperationCanceledException>(() => Model.Load("builtin:arc").Check(new CancellationToken(canceled: true)));
}
