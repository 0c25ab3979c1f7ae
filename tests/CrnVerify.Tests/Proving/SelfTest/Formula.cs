using CrnVerify.Algebra;
using CrnVerify.Language;

namespace CrnVerify.Tests.Proving.SelfTest;

/// <summary>
/// A piece of a model as text, with its value by schoolbook arithmetic on fractions. The value owes nothing to the parser or
/// to either evaluator. Where there is none, it throws <see cref="DivideByZeroException"/>.
/// </summary>
internal sealed record Formula(string Text, Func<Values, Rational> At)
{
    public static implicit operator Formula(int number) => new(FormattableString.Invariant($"({number})"), _ => number);

    public static Formula operator +(Formula a, Formula b) => new($"({a} + {b})", v => a.At(v) + b.At(v));

    public static Formula operator -(Formula a, Formula b) => new($"({a} - {b})", v => a.At(v) - b.At(v));

    public static Formula operator *(Formula a, Formula b) => new($"({a}*{b})", v => a.At(v) * b.At(v));

    public static Formula operator /(Formula a, Formula b) => new($"({a}/{b})", v => a.At(v) / b.At(v));

    public static Formula Name(string name) => new(name, v => v[name]);

    public static Formula Member(string name, Formula index) => new($"{name}[{index}]", v => v[$"{name}[{index.At(v)}]"]);

    public static Formula If(Statement test, Formula then, Formula otherwise) =>
        new($"if({test}, {then}, {otherwise})", v => (test.Holds(v) ? then : otherwise).At(v));

    public static Formula Sum(Formula body, Loop loop) =>
        new($"sum({body} {loop})", v => loop.Passes(v).Aggregate(Rational.Zero, (sum, pass) => sum + body.At(pass)));

    public static Formula Product(Formula body, Loop loop) =>
        new($"prod({body} {loop})", v => loop.Passes(v).Aggregate(Rational.One, (product, pass) => product * body.At(pass)));

    public static Formula Binom(Formula n, Formula k) =>
        new($"binom({n}, {k})", v =>
            k.At(v).Sign < 0
                ? 0
                : Enumerable.Range(0, (int)k.At(v).Numerator).Aggregate(Rational.One, (product, j) => product * (n.At(v) - j) / (j + 1))
        );

    /// <summary>exp(halves·t/2), which is a fraction because <see cref="Values"/> draws exp(t/2) instead of t.</summary>
    public static Formula Exp(Formula halves) => new($"exp({halves}*t/2)", v => v[Values.ExpOfHalfT].Pow(halves.At(v).Numerator));

    public Formula Power(Formula whole) => new($"({this}^{whole})", v => At(v).Pow(whole.At(v).Numerator));

    public Formula Abs() => new($"abs({this})", v => At(v).Abs());

    public Formula Floor() => new($"floor({this})", v => At(v).Floor());

    public Formula Min(Formula other) => new($"min({this}, {other})", v => Rational.Min(At(v), other.At(v)));

    public Formula Max(Formula other) => new($"max({this}, {other})", v => Rational.Max(At(v), other.At(v)));

    public Formula With(string name, Formula value) => new($"at({this}, {name} = {value})", v => At(v.With(name, value.At(v))));

    public Statement Is(Relation relation, Formula other) =>
        new($"{this} {relation.Spelled()} {other}", v => relation.Allows(At(v).CompareTo(other.At(v))));

    public override string ToString() => Text;
}

/// <summary>A condition, an assumption or a claim as text, with its truth.</summary>
internal sealed record Statement(string Text, Func<Values, bool> Holds)
{
    public Statement And(Statement other) => new($"{this} and {other}", v => Holds(v) && other.Holds(v));

    public Statement If(Statement filter) => new($"{this} if {filter}", v => !filter.Holds(v) || Holds(v));

    public Statement For(Loop loop) => new($"{this} {loop}", v => loop.Passes(v).All(Holds));

    public override string ToString() => Text;
}

internal sealed record Loop(string Variable, Formula Lower, Formula Upper)
{
    public Formula Index => Formula.Name(Variable);

    /// <summary>A variable that already has a value, as in a counterexample, takes only that one.</summary>
    public IEnumerable<Values> Passes(Values values)
    {
        var (lower, upper) = ((int)Lower.At(values).Numerator, (int)Upper.At(values).Numerator);
        return Enumerable
            .Range(lower, Math.Max(0, upper - lower + 1))
            .Where(index => !values.Pins(Variable) || values[Variable] == index)
            .Select(index => values.With(Variable, index));
    }

    public override string ToString() => $"for {Variable} in {Lower}..{Upper}";
}
