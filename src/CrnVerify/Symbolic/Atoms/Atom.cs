using CrnVerify.Algebra;
using CrnVerify.Language;

namespace CrnVerify.Symbolic;

/// <summary>
/// Something that is not a rational function, such as exp(x) or a sum, standing as one more indeterminate. Atoms may be
/// related in ways that the algebra cannot see, so a zero difference proves an equality but a non-zero one refutes nothing.
/// </summary>
internal abstract class Atom(params IReadOnlyList<RationalFunction> parts) : Variable("")
{
    private HashSet<Variable>? inside;
    private string? name;

    public IReadOnlyList<RationalFunction> Parts => parts;

    /// <summary>What, besides its parts, tells it from other atoms of its class.</summary>
    public virtual object? Shape => null;

    /// <summary>Every variable in its parts, at any depth.</summary>
    public IReadOnlySet<Variable> Inside => inside ??= [.. parts.SelectMany(part => part.VariablesAtAnyDepth())];

    public override string Name =>
        name ??= Presenter.Present(RationalFunction.Of(this)) is var expr && expr.Binding() == Precedence.Atom ? $"{expr}" : $"({expr})";

    /// <summary>The same kind of atom over other parts, with nothing simplified.</summary>
    public abstract Atom WithParts(IReadOnlyList<RationalFunction> others);
}

/// <summary>A free symbol or member; its parts are its indices.</summary>
internal sealed class Unknown(Symbol symbol, IReadOnlyList<RationalFunction> indices) : Atom(indices)
{
    public Symbol Symbol => symbol;

    public override object Shape => symbol;

    /// <summary>The member that it is, if its indices are numbers.</summary>
    public Member? AsMember =>
        Parts.All(index => index.IsConstant) ? new(symbol, [.. Parts.Select(index => (long)index.Coefficient.Numerator)]) : null;

    public override Atom WithParts(IReadOnlyList<RationalFunction> others) => new Unknown(symbol, others);
}

/// <summary>
/// A power whose exponent is not a whole constant. If it obeys the laws, the exponent is whole or the base is not negative,
/// and both have been split as far as they go.
/// </summary>
internal sealed class PowerAtom(RationalFunction powerBase, RationalFunction exponent, bool obeysLaws) : Atom(powerBase, exponent)
{
    public RationalFunction Base => Parts[0];

    public RationalFunction Exponent => Parts[1];

    public bool ObeysLaws => obeysLaws;

    public override object Shape => obeysLaws;

    public override Atom WithParts(IReadOnlyList<RationalFunction> others) => new PowerAtom(others[0], others[1], obeysLaws);
}

/// <summary>A built-in function that could not be worked out, exp among them.</summary>
internal sealed class FunctionAtom(Function function, params IReadOnlyList<RationalFunction> arguments) : Atom(arguments)
{
    public Function Function => function;

    public override object Shape => function;

    public override Atom WithParts(IReadOnlyList<RationalFunction> others) => new FunctionAtom(function, others);
}

/// <summary>A sum or a product over a range that may be empty. Read its body through <see cref="AtomTable.Open"/>.</summary>
internal sealed class AggregateAtom(bool isProduct, Dummy dummy, RationalFunction lower, RationalFunction upper, RationalFunction body)
    : Atom(lower, upper, body)
{
    public bool IsProduct => isProduct;

    public Dummy Dummy => dummy;

    public RationalFunction Lower => Parts[0];

    public RationalFunction Upper => Parts[1];

    public RationalFunction Body => Parts[2];

    public RationalFunction Count => Upper - Lower + 1;

    public override object Shape => (isProduct, dummy);

    public override Atom WithParts(IReadOnlyList<RationalFunction> others) =>
        new AggregateAtom(isProduct, dummy, others[0], others[1], others[2]);
}

/// <summary>An <c>if</c> whose test could not be decided.</summary>
internal sealed class ChoiceAtom(Constraint test, RationalFunction then, RationalFunction otherwise) : Atom(test.Value, then, otherwise)
{
    public Constraint Test => test;

    public RationalFunction Then => Parts[1];

    public RationalFunction Otherwise => Parts[2];

    public override object Shape => test.Relation;

    public override Atom WithParts(IReadOnlyList<RationalFunction> others) =>
        new ChoiceAtom(test with { Value = others[0] }, others[1], others[2]);
}

/// <summary>Pr[Σ powers &gt; threshold] with no closed form. A power with a negative mean is subtracted.</summary>
internal sealed class FadingAtom(RationalFunction threshold, IReadOnlyList<FadingPower> powers)
    : Atom([threshold, .. powers.SelectMany(power => new[] { power.Mean, power.Count })])
{
    public RationalFunction Threshold => Parts[0];

    public IReadOnlyList<FadingPower> Powers => powers;

    public override object Shape => string.Concat(powers.Select(power => power.IsBest ? 'b' : 's'));

    public override Atom WithParts(IReadOnlyList<RationalFunction> others) =>
        new FadingAtom(others[0], [.. powers.Select((power, k) => power with { Mean = others[(2 * k) + 1], Count = others[(2 * k) + 2] })]);
}

internal sealed record FadingPower(bool IsBest, RationalFunction Mean, RationalFunction Count);
