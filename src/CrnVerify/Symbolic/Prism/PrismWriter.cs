using System.Text;
using CrnVerify.Language;
using CrnVerify.Numerics;
using CrnVerify.Resources;

namespace CrnVerify.Symbolic;

/// <summary>
/// Writes a probability graph as a discrete-time Markov chain for PRISM: a state for each node, the gains at z = 1 as
/// probabilities, and the mean slots of a step as its reward.
/// </summary>
internal sealed class PrismWriter
{
    private const long StepsToCheck = 20_000_000;

    private readonly BoundModel model;
    private readonly Calculator calculator;
    private readonly PrismConstants constants;
    private readonly Dictionary<Expr, List<(Expr Chance, Expr Slots)>> splits = new(ReferenceEqualityComparer.Instance);

    private PrismWriter(BoundModel model)
    {
        this.model = model;
        calculator = new(model, Point.Defaults);
        constants = new(calculator);
    }

    public static string Write(BoundModel model) => new PrismWriter(model).Write();

    private static string Comment(object text) => string.Concat($"// {text}".Select(c => char.IsControl(c) ? ' ' : c));

    private static string AnyOf(IEnumerable<int> nodes) =>
        string.Join(" | ", nodes.Order().Select(node => $"node={node}").DefaultIfEmpty("false"));

    private string Write()
    {
        _ = (model.Graph.RequireSource(model.File.Start), model.Graph.RequireSink(model.File.Start));
        calculator.RequireValid();
        var graph = calculator.Unroll(model.Graph);
        var isChecked = CheckProbabilityGraph();
        HashSet<int> ends = [graph.Sink!.Value, .. graph.Drops];
        var (commands, rewards) = (new StringBuilder(), new StringBuilder());
        foreach (var edges in graph.Edges.Where(edge => !ends.Contains(edge.From)).GroupBy(edge => edge.From).OrderBy(edges => edges.Key))
        {
            var steps = edges
                .SelectMany(edge =>
                    Split(edge.Statement.Gain)
                        .Select(part =>
                            (
                                edge.To,
                                Chance: constants.Translate(part.Chance, edge.Locals),
                                Slots: constants.Translate(part.Slots, edge.Locals)
                            )
                        )
                )
                .ToList();
            var moves = steps
                .GroupBy(step => step.To, step => new Operand(step.Chance))
                .Select(move => $"({Build.Sum(move)}):(node'={move.Key})");
            var slots = steps.DistinctBy(step => step.Slots.ToString()).ToList() is [var same]
                ? same.Slots
                : Build.Sum(
                    steps
                        .Where(step => step.Slots is not NumberExpr { Value.IsZero: true })
                        .Select(step => new Operand(Build.Multiply(step.Chance, step.Slots)))
                );
            commands.Append($"  [] node={edges.Key} -> {string.Join(" + ", moves)}; {Comment(graph.Nodes[edges.Key])}\n".AsSpan());
            rewards.Append($"  node={edges.Key} : {slots};\n".AsSpan());
        }

        string[] remarks =
        [
            model.Title,
            "delivery() is P=? [ F \"delivered\" ], and mean() is R{\"slots\"}=? [ F \"ended\" ].",
            .. constants.HasComputedNumbers
                ? ["The decimals were computed at the model's values, and do not follow the constants."]
                : Array.Empty<string>(),
            .. isChecked ? Array.Empty<string>() : ["The graph was too large to check here that the chances at each node add up to 1."],
            .. model.Assumptions.Select(assumption => $"assume {assumption.Relation}{ExprPrinter.Print(assumption.Over)}"),
        ];
        return $"""
            {string.Join('\n', remarks.Select(Comment))}
            dtmc
            {string.Concat(constants.Declarations.Select(line => $"\n{line}"))}

            module packet
              node : [0..{Math.Max(1, graph.Nodes.Count - 1)}] init {graph.Source};
            {commands}  [] {AnyOf(ends)} -> true;
            endmodule

            label "delivered" = node={graph.Sink};
            label "ended" = {AnyOf(ends)};

            rewards "slots"
            {rewards}endrewards

            """;
    }

    /// <summary>Throws if it is none. Free symbols make the check symbolic; false if that takes too long.</summary>
    private bool CheckProbabilityGraph()
    {
        var delivery = new GraphExpr(model.Graph, GraphQuantity.Delivery, null, []) { Span = model.File.Start };
        try
        {
            calculator.Estimate(delivery);
            return true;
        }
        catch (MissingValueException)
        {
            List<Assignment> sizes =
            [
                .. SymbolicSizes
                    .Of([delivery])
                    .Select(size => new SymbolExpr(size, []))
                    .Select(size => new Assignment(size, Build.Number(calculator.Exact(size)))),
            ];
            try
            {
                using var budget = Budget.OfSteps(StepsToCheck);
                Derivation.Canonical(model, sizes.Count == 0 ? delivery : new AtExpr(delivery, sizes));
                return true;
            }
            catch (LimitExceededException)
            {
                return false;
            }
        }
    }

    /// <summary>The gain as a sum of chances, each with its mean slots. Only terms of the form c·z^k keep their symbols.</summary>
    private List<(Expr Chance, Expr Slots)> Split(Expr gain)
    {
        if (splits.TryGetValue(gain, out var known))
        {
            return known;
        }

        var slot = new SymbolExpr(model.Root.Slot, []);
        Expr AtOne(Expr body) => new AtExpr(body, [new(slot, Build.One)]) { Span = gain.Span };
        var slope = AtOne(new DiffExpr(gain, slot));
        return splits[gain] = Terms(gain)
            ??
            [
                (
                    AtOne(gain),
                    new IfExpr(new Comparison(AtOne(gain), Relation.Equal, Build.Zero), Build.Zero, Build.Divide(slope, AtOne(gain)))
                ),
            ];
    }

    private List<(Expr Chance, Expr Slots)>? Terms(Expr gain) =>
        gain switch
        {
            _ when !new Dependencies(gain).Contains(model.Root.Slot) => [(gain, Build.Zero)],
            SymbolExpr { Arguments: [] } use when use.Symbol == model.Root.Slot => [(Build.One, Build.One)],
            PowerExpr { Base: SymbolExpr { Arguments: [] } use } power
                when use.Symbol == model.Root.Slot && !new Dependencies(power.Exponent).Contains(model.Root.Slot) =>
            [
                (Build.One, power.Exponent),
            ],
            SumExpr sum when sum.Terms.Select(term => Terms(term.Value)).ToList() is var terms && !terms.Contains(null) =>
            [
                .. sum
                    .Terms.Zip(terms)
                    .SelectMany(pair => pair.Second!.Select(term => (Build.Sum([pair.First with { Value = term.Chance }]), term.Slots))),
            ],
            ProductExpr product
                when product.Factors.Select(factor => Terms(factor.Value)).ToList() is var factors && factors.All(terms => terms is [_]) =>
            [
                (
                    Build.Product(product.Factors.Zip(factors, (factor, terms) => factor with { Value = terms![0].Chance })),
                    Build.Sum(product.Factors.Zip(factors, (factor, terms) => factor with { Value = terms![0].Slots }))
                ),
            ],
            _ => null,
        };
}
