using CrnVerify.Language;
using Xunit.Abstractions;

namespace CrnVerify.Tests.Proving.SelfTest;

public class RandomModelTests(ITestOutputHelper output)
{
    private readonly Trials trials = new(output);

    [Fact]
    public void Verdicts_and_formulas_on_random_expressions_agree_with_plain_arithmetic()
    {
        trials.Run(40, seed =>
        {
            var random = new Random(seed);
            var claims = new RandomClaims(random);
            var referee = new Referee(trials, random, "", claims.Assumptions(), largestSize: 12, points: 60);
            var value = claims.Value(random.Next(1, 4));

            referee.Calculate(value);
            referee.Judge(claims.Claim(value));
            if (referee.Derive(value) is { } formula)
            {
                referee.Judge(value.Is(Relation.Equal, formula), isTrue: true);
            }
        });

        Assert.All(["proved", "refuted", "formulas derived"], outcome => Assert.True(trials[outcome] > trials["trials"] / 4, outcome));
    }

    [Fact]
    public void Verdicts_and_formulas_on_random_graphs_agree_with_solving_them_at_each_size()
    {
        trials.Run(12, seed =>
        {
            var random = new Random(seed);
            var protocol = new RandomProtocol(random);
            var referee = new Referee(trials, random, protocol.Text, [], largestSize: 10, points: 10);
            var quantity = random.Pick(
                protocol.Delivery,
                protocol.Mean,
                protocol.Throughput,
                protocol.Variance,
                protocol.Transfer,
                protocol.Pmf(random.Next(4))
            );

            referee.Calculate(quantity);
            referee.Derive(quantity, ("L", random.Next(1, 4)), ("M", random.Next(1, 4)));
            if (referee.Derive(quantity) is { } formula)
            {
                referee.Judge(quantity.Is(Relation.Equal, formula), isTrue: true);
                var altered = random.Pick(
                    formula.With("L", Formula.Name("L").Min(2)),
                    formula.With("M", 1),
                    formula.With("q", Formula.Name("p"))
                );
                referee.Judge(quantity.Is(Relation.Equal, altered));
            }
        });

        Assert.All(["proved", "formulas derived"], outcome => Assert.True(trials[outcome] > trials["trials"] / 2, outcome));
    }

    [Fact]
    public void The_transfer_function_of_a_probability_graph_generates_a_distribution()
    {
        trials.Run(8, seed =>
        {
            var random = new Random(seed);
            var protocol = new RandomProtocol(random);
            var referee = new Referee(trials, random, protocol.Text, [], largestSize: 10, points: 10);
            var pmf = protocol.Pmf(random.Next(5));

            // Without drops H(1) is 1 wherever no packet is trapped, which is where the mean has a value.
            var total = protocol.CanDrop ? protocol.Delivery : 1 + (0 * protocol.Mean);
            referee.Derive(total with { Text = "at(transfer(), z = 1)" });
            referee.Derive(pmf.Abs() with { Text = pmf.Text }, ("L", 2), ("M", 2));
        });

        Assert.True(trials["values compared"] > trials["trials"]);
    }
}
