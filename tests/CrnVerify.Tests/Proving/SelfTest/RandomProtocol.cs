using CrnVerify.Algebra;
using static CrnVerify.Tests.Proving.SelfTest.Formula;

namespace CrnVerify.Tests.Proving.SelfTest;

/// <summary>A probability graph with plain nodes, families and drops. Its quantities come from a dense solve at each size.</summary>
internal sealed class RandomProtocol
{
    private readonly Random random;
    private readonly List<Link> links = [];

    public RandomProtocol(Random random)
    {
        this.random = random;
        string[] plain = [.. "PQR".Take(random.Next(1, 4)).Select(name => $"{name}")];
        var ends = random.Pick<string[]>(["D"], ["D", "D", "X"]);
        foreach (var (position, node) in plain.Index())
        {
            Formula left = 1;
            if (position < 2 && random.Next(3) > 0)
            {
                left = EnterFamily(node, $"{node}A", [.. plain, .. ends]);
            }

            var next = plain.ElementAtOrDefault(position + 1) ?? "D";
            Share(node, left, [.. random.GetItems<string>([.. plain, .. ends], random.Next(1, 3)), next], null);
        }
    }

    public bool CanDrop => links.Exists(link => link.To == "X");

    public string Text =>
        "source P\nsink D\n"
        + (CanDrop ? "drop X\n" : "")
        + string.Concat(links.Select(link => $"{link.From} -> {link.To} : {link.Chance}*z^{link.Slots} {link.Over}\n"));

    public Formula Delivery => new("delivery()", v => Solve(v, step => step.Chance, step => step.To == "D" ? step.Chance : 0)["P"]);

    public Formula Mean => new("mean()", v => Means(v)["P"]);

    public Formula Throughput => (Delivery / Mean) with { Text = "throughput()" };

    public Formula Variance => new("variance()", v =>
        {
            var means = Means(v);
            Rational Square(Step step) => step.Slots * (step.Slots + (2 * means.GetValueOrDefault(step.To)));
            var squares = Solve(v, step => step.Chance, step => step.Chance * Square(step));
            return squares["P"] - means["P"].Pow(2);
        });

    public Formula Transfer => new("transfer()", v =>
        {
            Rational Gain(Step step) => step.Chance * v["z"].Pow(step.Slots);
            return Solve(v, Gain, step => step.To == "D" ? Gain(step) : 0)["P"];
        });

    public Formula Pmf(int slots) => new($"pmf({slots})", v =>
        {
            // Like every slot quantity, it has no value if a packet can be trapped.
            Means(v);
            List<Dictionary<string, Rational>> after = [];
            for (var k = 0; k <= slots; k++)
            {
                Rational Known(Step step) =>
                    step.To is "D" or "X" ? (step.Slots == k ? 1 : 0)
                    : step.Slots > 0 && step.Slots <= k ? after[k - step.Slots][step.To]
                    : 0;
                after.Add(Solve(v, step => step.Slots == 0 ? step.Chance : 0, step => step.Chance * Known(step)));
            }

            return after[slots]["P"];
        });

    /// <summary>Returns the chance that the packet goes to no member.</summary>
    private Formula EnterFamily(string from, string family, string[] exits)
    {
        var size = Name(random.Pick("L", "L", "M"));
        var loop = new Loop("n", random.Pick(1, 1, 2), random.Pick(size, size, size - 1));
        var chance = random.Pick(Member("r", loop.Index), Name("r"), Name("r").Power(loop.Index)) / size;
        links.Add(new(from, $"{family}[n]", chance, Slots(loop), loop));

        string[] members = random.Next(4) == 0 ? [$"{family}[n]", $"{family}B[n]"] : [$"{family}[n]"];
        foreach (var (position, member) in members.Index())
        {
            Share(member, 1, [random.Pick([.. members, .. exits]), members.ElementAtOrDefault(position + 1) ?? random.Pick(exits)], loop);
        }

        return 1 - Sum(chance, loop);
    }

    /// <summary>Each target takes a share of what is left, and the last takes the rest.</summary>
    private void Share(string from, Formula left, string[] targets, Loop? loop)
    {
        static Formula S(Formula index) => Member("s", index);
        foreach (var target in targets[..^1])
        {
            var share = loop is null
                ? random.Pick(Name("p"), Name("q"), (Formula)1 / 3)
                : random.Pick(S(loop.Index), S(loop.Index), S(loop.Index + 1), S(1), Name("q"), 1 / (loop.Index + 1));
            links.Add(new(from, target, left * share, Slots(loop), loop));
            left *= 1 - share;
        }

        links.Add(new(from, targets[^1], left, Slots(loop), loop));
    }

    private Formula Slots(Loop? loop) => random.Next(6) > 0 ? 1 : random.Pick(0, 2, Name("M"), loop?.Index ?? 2);

    private Dictionary<string, Rational> Means(Values values) => Solve(values, step => step.Chance, step => step.Chance * step.Slots);

    /// <summary>Gauss–Jordan elimination of x[from] = Σ (constant + weight·x[to]), with x = 0 at the ends.</summary>
    private Dictionary<string, Rational> Solve(Values values, Func<Step, Rational> weight, Func<Step, Rational> constant)
    {
        var steps = links.SelectMany(link => link.Unroll(values)).ToList();
        var nodes = steps.Select(step => step.From).Distinct().ToList();
        Rational[] UnitRow(int row) => [.. Enumerable.Range(0, nodes.Count + 1).Select(column => column == row ? Rational.One : 0)];
        var rows = Enumerable.Range(0, nodes.Count).Select(UnitRow).ToArray();
        foreach (var step in steps)
        {
            var row = rows[nodes.IndexOf(step.From)];
            row[^1] += constant(step);
            if (nodes.IndexOf(step.To) is >= 0 and var column)
            {
                row[column] -= weight(step);
            }
        }

        for (var k = nodes.Count - 1; k >= 0; k--)
        {
            var pivot = rows[k][k];
            rows[k] = [.. rows[k].Select(entry => entry / pivot)];
            foreach (var row in Enumerable.Range(0, nodes.Count).Where(row => row != k && !rows[row][k].IsZero))
            {
                rows[row] = [.. rows[row].Zip(rows[k], (entry, above) => entry - (rows[row][k] * above))];
            }
        }

        return nodes.Zip(rows).ToDictionary(node => node.First, node => node.Second[^1]);
    }

    private sealed record Step(string From, string To, Rational Chance, int Slots);

    private sealed record Link(string From, string To, Formula Chance, Formula Slots, Loop? Over)
    {
        public IEnumerable<Step> Unroll(Values values) =>
            from pass in Over?.Passes(values) ?? [values]
            let index = Over is null ? "" : $"[{pass["n"]}]"
            select new Step(Named(From, index), Named(To, index), Chance.At(pass), (int)Slots.At(pass).Numerator);

        private static string Named(string node, string index) => node.Replace("[n]", index, StringComparison.Ordinal);
    }
}
