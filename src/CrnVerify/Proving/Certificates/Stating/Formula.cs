using System.Collections.Immutable;
using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Resources;

namespace CrnVerify.Proving.Certificates;

internal enum Operator
{
    /// <summary>A whole number; a fraction is a quotient of two.</summary>
    Number,

    /// <summary>A declared name, with its indices or arguments as the parts.</summary>
    Name,
    Add,
    Subtract,
    Negate,
    Multiply,
    Divide,

    /// <summary>A base and a number from 2 up.</summary>
    Power,

    /// <summary>A base and a whole formula.</summary>
    WholePower,

    /// <summary>Two whole formulas.</summary>
    Binomial,

    /// <summary>A whole formula where a real one is needed.</summary>
    AsReal,

    /// <summary>The lower end, the upper end and the summand; it binds its declaration.</summary>
    Sum,

    /// <summary>A function of its declaration, as an argument of a lemma.</summary>
    Lambda,

    /// <summary>Pairs of a weight and a function, as an argument of a lemma.</summary>
    List,

    /// <summary>A comparison and two branches.</summary>
    If,

    /// <summary>A value with respect to which a derivative is being taken.</summary>
    Marked,
    Compare,
    And,
    Or,
    Implies,

    /// <summary>Like <see cref="Sum"/>; without ends it covers every whole number.</summary>
    ForAll,
}

/// <summary>A term or a proposition exactly as a prover will read it. Equality is by structure.</summary>
internal sealed partial class Formula : IEquatable<Formula>
{
    /// <summary>Larger formulas make certificates that nobody can read, and that provers are slow to check.</summary>
    public const int MostNodes = 40_000;

    private readonly int hash;

    public Formula(Operator op, IReadOnlyList<Formula> parts, Declaration? name = null, Rational number = default, Relation relation = 0)
    {
        (Operator, Parts, Name, Number, Relation) = (op, parts, name, number, relation);
        Size = 1 + parts.Sum(part => part.Size);
        if (Size > MostNodes)
        {
            throw new LimitExceededException("the length of a formula in a certificate", MostNodes);
        }

        hash = parts.Aggregate(HashCode.Combine(op, name, number, relation), HashCode.Combine);
        var free = parts.Aggregate(name?.System?.Markers ?? [], (all, part) => all.Union(part.Free));
        Free =
            Binds ? free.Remove(name!)
            : name?.Role is Role.Index or Role.Marker ? free.Add(name)
            : free;
        Value = Evaluate();
    }

    public Operator Operator { get; }

    public IReadOnlyList<Formula> Parts { get; }

    public Declaration? Name { get; }

    public Rational Number { get; }

    public Relation Relation { get; }

    public int Size { get; }

    /// <summary>The indices that it does not bind, and the markers that it depends on.</summary>
    public ImmutableHashSet<Declaration> Free { get; }

    /// <summary>The value, where it follows from numbers alone.</summary>
    public Rational? Value { get; }

    public bool Binds => Operator is Operator.Sum or Operator.ForAll or Operator.Lambda;

    public bool HasIndex => Free.Any(name => name.Role == Role.Index);

    /// <summary>Whether the parts are whole numbers, where it is a name.</summary>
    public bool TakesWholes => Operator == Operator.Binomial || Name?.Role is Role.Parameter or Role.Unknown;

    public bool IsZero => Operator == Operator.Number && Number.IsZero;

    public bool IsOne => Operator == Operator.Number && Number.IsOne;

    public Formula Left => Parts[0];

    public Formula Right => Parts[1];

    public Formula Body => Parts[^1];

    public Formula With(IEnumerable<Formula> parts)
    {
        Budget.Spend(1);
        return new(Operator, [.. parts], Name, Number, Relation);
    }

    /// <summary>Puts whole formulas for indices, all at once, and simplifies nothing, just as a prover does.</summary>
    public Formula Substitute(IEnumerable<Declaration> indices, IEnumerable<Formula> values) => Substitute([.. indices.Zip(values)]);

    public Formula Substitute(Declaration index, Formula value) => Substitute([(index, value)]);

    /// <summary>The formula and everything inside it, in reading order.</summary>
    public IEnumerable<Formula> Descendants()
    {
        var waiting = new Stack<Formula>([this]);
        while (waiting.TryPop(out var next))
        {
            yield return next;
            foreach (var part in next.Parts.Reverse())
            {
                waiting.Push(part);
            }
        }
    }

    public bool Equals(Formula? other) =>
        ReferenceEquals(this, other)
        || (
            other is not null
            && hash == other.hash
            && (Operator, Name, Number, Relation) == (other.Operator, other.Name, other.Number, other.Relation)
            && Parts.SequenceEqual(other.Parts)
        );

    public override bool Equals(object? obj) => Equals(obj as Formula);

    public override int GetHashCode() => hash;

    private Formula Substitute(List<(Declaration Index, Formula Value)> values)
    {
        Budget.EnsureStack();
        var free = values.FindAll(pair => Free.Contains(pair.Index));
        return free.Count == 0 ? this
            : free[0].Index == Name ? free[0].Value
            : With(Parts.Select(part => part.Substitute(free)));
    }

    private Rational? Evaluate() =>
        Operator switch
        {
            Operator.Number => Number,
            Operator.Name => Name!.Value,
            Operator.AsReal => Left.Value,
            Operator.Negate => -Left.Value,
            Operator.Add => Left.Value + Right.Value,
            Operator.Subtract => Left.Value - Right.Value,
            Operator.Multiply when Left.Value is { IsZero: true } || Right.Value is { IsZero: true } => Rational.Zero,
            Operator.Multiply => Left.Value * Right.Value,
            Operator.Divide when Right.Value is { IsZero: false } => Left.Value / Right.Value,
            Operator.Power => Left.Value?.Pow(Right.Number.Numerator),
            _ => null,
        };
}
