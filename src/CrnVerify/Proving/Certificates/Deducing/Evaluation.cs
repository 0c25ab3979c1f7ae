using CrnVerify.Algebra;
using CrnVerify.Resources;

namespace CrnVerify.Proving.Certificates;

/// <summary>Exact values of formulas, with no deduction involved. A zero divisor throws <see cref="DivideByZeroException"/>.</summary>
/// <remarks><paramref name="valueOf"/>: the value of a name, given as it is written and with the values of its arguments.</remarks>
internal sealed class Evaluation(Func<Formula, IReadOnlyList<Rational>, Rational> valueOf)
{
    private readonly Dictionary<Declaration, Rational> indices = [];

    public bool Holds(Formula f) =>
        f.Operator switch
        {
            Operator.And => Holds(f.Left) && Holds(f.Right),
            Operator.Or => Holds(f.Left) || Holds(f.Right),
            Operator.Implies => !Holds(f.Left) || Holds(f.Right),
            Operator.ForAll => Each(f, Holds).All(holds => holds),
            _ => Language.Relations.Allows(f.Relation, Value(f.Left).CompareTo(Value(f.Right))),
        };

    public Rational Value(Formula f)
    {
        Budget.EnsureStack();
        Budget.Spend(1);
        return f.Operator switch
        {
            Operator.Number => f.Number,
            Operator.Name => indices.TryGetValue(f.Name!, out var index) ? index : valueOf(f, [.. f.Parts.Select(Value)]),
            Operator.AsReal => Value(f.Left),
            Operator.Add => Value(f.Left) + Value(f.Right),
            Operator.Subtract => Value(f.Left) - Value(f.Right),
            Operator.Negate => -Value(f.Left),
            Operator.Multiply => Value(f.Left) * Value(f.Right),
            Operator.Divide => Value(f.Left) / Value(f.Right),
            Operator.Power or Operator.WholePower => Value(f.Left).Pow(Value(f.Right).Numerator),
            Operator.Binomial => Builtins.Choose((int)Value(f.Left).Numerator, (int)Value(f.Right).Numerator),
            Operator.Sum => Each(f, Value).Aggregate(Rational.Zero, (a, b) => a + b),
            _ => Value(Holds(f.Left) ? f.Right : f.Body),
        };
    }

    private List<T> Each<T>(Formula binder, Func<Formula, T> evaluate)
    {
        var (name, last) = (binder.Name!, Value(binder.Right));
        var outer = indices.GetValueOrDefault(name);
        List<T> results = [];
        for (indices[name] = Value(binder.Left); indices[name] <= last; indices[name] += 1)
        {
            results.Add(evaluate(binder.Body));
        }

        indices[name] = outer;
        return results;
    }
}
