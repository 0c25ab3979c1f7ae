using System.Collections.Immutable;
using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Numerics;
using CrnVerify.Proving;

namespace CrnVerify.Tests.Proving.SelfTest;

/// <summary>A point for the symbols of <see cref="Declarations"/>. Each value is drawn when first needed, often at a corner.</summary>
internal sealed class Values(
    Random random,
    int largestSize,
    Dictionary<string, Rational> drawn,
    ImmutableDictionary<string, Rational> pinned
)
{
    public const string Declarations = "size L, M\nprobability p, q, r, s, f\n";
    public const string ExpOfHalfT = "exp(t/2)";

    public Rational this[string name] =>
        pinned.TryGetValue(name, out var value) || drawn.TryGetValue(name, out value) ? value : drawn[name] = Draw(name);

    public static Values Random(Random random, int largestSize) => new(random, largestSize, [], []);

    /// <summary>The prover's counterexample. exp(t/2) is rounded, which changes the truth of no claim that is generated.</summary>
    public static Values Of(Refutation refutation)
    {
        var values = refutation.Values.ToDictionary(value => value.Member.ToString(), value => value.Value);
        values[ExpOfHalfT] = Rational.FromDouble(Math.Exp(values.GetValueOrDefault("t").ToDouble() / 2));
        var instance = refutation.Instance.ToImmutableDictionary(local => local.Variable.Name, local => (Rational)local.Value);
        return new(new(0), 1, values, instance);
    }

    public bool Pins(string name) => pinned.ContainsKey(name);

    public Values With(string name, Rational value) => new(random, largestSize, drawn, pinned.SetItem(name, value));

    public Calculator CalculatorFor(BoundModel model)
    {
        var point = Point.Of(member => this[member.ToString()]);
        var t = model.Symbols.FirstOrDefault(symbol => symbol.Name == "t");
        return new(model, t is null ? point : point.With(new Member(t), model.BindExpression($"2*log({this[ExpOfHalfT]})")));
    }

    public override string ToString() => string.Join(", ", drawn.Concat(pinned).Select(value => $"{value.Key} = {value.Value}"));

    private Rational Draw(string name) =>
        name[0] switch
        {
            'L' or 'M' => random.Next(1, 1 + random.Pick(3, largestSize, largestSize)),
            'e' => random.Pick<Rational>(1, 2, new(2, 3)),

            // Tied as the generated assumptions ask, but for f[1], which some of them leave free.
            'f' when name != "f[1]" || random.Next(2) == 0 => 1 - this[$"s{name[1..]}"],
            'p' or 'q' or 'r' or 's' or 'f' => random.Pick<Rational>(0, 1, new(1, 2), new(random.Next(1, 7), 7), new(random.Next(1, 5), 5)),
            _ => random.Pick<Rational>(0, 1, -1, 2, new(random.Next(-9, 10), 4)),
        };
}
