using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Numerics;
using CrnVerify.Symbolic;

namespace CrnVerify.Proving;

/// <summary>A value for every free member, at fixed sizes, and for a claim's loop variables.</summary>
internal sealed class Sample
{
    private const int Bits = 128;

    private readonly Context context;
    private readonly IReadOnlyDictionary<Variable, Rational> chosen;
    private readonly Dictionary<Member, Rational> read = [];
    private readonly Dictionary<Member, Expr> irrational;

    public Sample(Context context, IReadOnlyDictionary<Local, Rational> locals, IReadOnlyDictionary<Variable, Rational> chosen)
    {
        (this.context, Locals, this.chosen) = (context, locals, chosen);
        irrational = context
            .Equations.Solved.Where(rule => rule.Key is Unknown { AsMember: not null } && !rule.Value.IsPlain())
            .ToDictionary(rule => ((Unknown)rule.Key).AsMember!, rule => Presenter.Present(rule.Value));
        Calculator = new(context.Model, irrational.Aggregate(Point.Of(RationalValue), (point, rule) => point.With(rule.Key, rule.Value)));
    }

    public IReadOnlyDictionary<Local, Rational> Locals { get; }

    public Calculator Calculator { get; }

    /// <summary>The variables that were needed but had not been chosen, and so took a plain value.</summary>
    public HashSet<Variable> Unchosen { get; } = [];

    /// <summary>The members that have been asked for so far: sizes first, then in the order of the model.</summary>
    public IReadOnlyList<(Member Member, Rational Value)> ValuesRead
    {
        get
        {
            var order = context.Model.Symbols.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
            return
            [
                .. read.OrderBy(entry => !entry.Key.Symbol.IsSize)
                    .ThenBy(entry => order[entry.Key.Symbol])
                    .ThenBy(entry => entry.Key.Indices.ElementAtOrDefault(0))
                    .ThenBy(entry => entry.Key.Indices.ElementAtOrDefault(1))
                    .Select(entry => (entry.Key, entry.Value)),
            ];
        }
    }

    /// <summary>The members that an assumption ties to an irrational number.</summary>
    public IReadOnlyList<(Member Member, Expr Value)> IrrationalValues => [.. irrational.Select(rule => (rule.Key, rule.Value))];

    public Expr ValueOf(Member member) => irrational.GetValueOrDefault(member) ?? Build.Number(RationalValue(member)!.Value);

    /// <summary>Checks the model's assumptions as written, independently of how the values were found.</summary>
    public bool MeetsAssumptions()
    {
        // Bounds cannot confirm an equality of irrational numbers, but one that was solved for a symbol holds by construction.
        var wereAllSolved = context is { IgnoresAssumptions: false, Equations.Identities: [] };
        bool Holds(Comparison relation, IReadOnlyDictionary<Local, Rational>? locals) =>
            Sides.Enclose(Calculator, relation, locals, Bits).Sign is { } sign
                ? relation.Relation.Allows(sign)
                : relation.Relation == Relation.Equal && wereAllSolved;
        try
        {
            return context.Model.Assumptions.All(assumption =>
                    Calculator.Instances(assumption.Over, null).All(locals => Holds(assumption.Relation, locals))
                )
                && irrational.Keys.All(member =>
                    Assuming
                        .DeclaredRange(new Unknown(member.Symbol, []), context.Equations.ValueOf(member.Symbol, Indices(member)))
                        .All(bound => Holds(Presenter.Present(bound), null))
                );
        }
        catch (Exception error) when (error is UndefinedValueException or NotEnclosableException)
        {
            return false;
        }
    }

    private static RationalFunction[] Indices(Member member) => [.. member.Indices.Select(index => (RationalFunction)index)];

    private Rational? RationalValue(Member member)
    {
        if (read.TryGetValue(member, out var known))
        {
            return known;
        }

        if (irrational.ContainsKey(member))
        {
            return null;
        }

        try
        {
            var value = context.Equations.ValueOf(member.Symbol, Indices(member)).Evaluate(RationalField.Instance, Chosen);
            var isInRange =
                (value.IsInteger || !member.Symbol.IsSize)
                && Assuming
                    .DeclaredRange(new Unknown(member.Symbol, []), value)
                    .All(bound => bound.Relation.Allows(bound.Value.Coefficient.Sign));
            return read[member] = isInRange ? value : throw new UndefinedValueException(default, $"{member} is out of range");
        }
        catch (DivideByZeroException)
        {
            throw new UndefinedValueException(default, $"{member} has no value here");
        }
    }

    private Rational Chosen(Variable variable)
    {
        if (chosen.TryGetValue(variable, out var value))
        {
            return value;
        }

        Unchosen.Add(variable);
        return variable.IsWhole() ? 1 : new Rational(1, 2);
    }
}
