namespace CrnVerify.Tests.Language;

public class ErrorMessageTests
{
    [Fact]
    public Task Faults_of_syntax_are_reported_together() =>
        Verify(
            Models.ErrorIn(
                """
                sorce S
                S -> D : a +* b
                S -> D : (a + b
                S -> D : 2p
                S -> D : (1 - p)(1 - q)
                S -> D : 2 log(x)
                S -> D : 1,000
                S -> D
                S - D : a
                x = 3
                size L[n]
                claim "open: a = b
                claim unquoted: a = b
                claim "chain": a < b < c
                let y = s₁ + 1
                let y = x²^3
                let y = sum(a[n])
                let y = [a + b)
                let y = \frac{1}{2}
                """
            )
        );

    [Fact]
    public Task Faults_of_meaning_are_reported_together() =>
        Verify(
            Models.ErrorIn(
                """
                source Strat
                sink Done
                sink Start
                Start -> Done : p(1-p)
                let z = 2
                let x = 1
                let x = 2
                let s[n + 1] = 0 for n in 1..L
                default p = 1, q = 2
                default p = 3
                claim "a": througput() = 1
                claim "b": binom(3) = ln(2)
                claim "c": ln(2) = 1
                claim "d": arc.mean() = 1
                claim "e": transfer(Start, Dome) = 1
                claim "f": sum(n[1] for n in 1..2) = 1
                claim "g": exp("a b") = 1
                """
            )
        );

    [Fact]
    public Task Faults_of_a_whole_model_are_named() =>
        Verify(
            Models.Messages(
                "model.sfg",
                "let a = b + 1\nlet b = 2*a",
                "A -> B : x\nlet x = mean()",
                "A -> B : transfer()",
                "claim \"c\": mean() = 1",
                "claim \"first\": 1 = 1\nnote \"frist\": \"a remark\"",
                "A -> B : fading(1)",
                "use \"builtin:arcs\"",
                "use \"nowhere.sfg\""
            )
        );

    [Fact]
    public void No_more_than_twenty_faults_are_listed() =>
        Assert.Equal(20 * 3, Models.ErrorIn(string.Concat(Enumerable.Repeat("A -> B : ?\n", 500))).Split('\n').Length);

    [Fact]
    public void A_control_character_never_reaches_the_terminal() =>
        Assert.DoesNotContain('\u001B', Models.ErrorIn("source \"\u001B[2J\"\nA -> B : \u001B"));
}
