using CrnVerify.Algebra;
using CrnVerify.Language;

namespace CrnVerify.Proving.Certificates;

internal enum Role
{
    /// <summary>A whole number from 1 up.</summary>
    Size,

    /// <summary>A whole number that a sum or a quantifier binds.</summary>
    Index,

    /// <summary>A free symbol of the model.</summary>
    Parameter,

    /// <summary>A function such as exp, of which nothing is assumed.</summary>
    Opaque,

    /// <summary>A node variable or a defined name: it has an equation.</summary>
    Unknown,

    /// <summary>Stands for the variable of one derivative, and never reaches a certificate.</summary>
    Marker,
}

/// <summary>A name in a certificate. It is equal only to itself.</summary>
internal sealed class Declaration(string name, Role role)
{
    public string Name => name;

    public Role Role => role;

    /// <summary>What it stands for, where the name does not say.</summary>
    public string? Meaning { get; init; }

    /// <summary>The symbol of the model that an opaque name comes from.</summary>
    public string? Origin { get; init; }

    /// <summary>The ends of an index; a size has only the lower, and an index that takes any whole number has neither.</summary>
    public (Formula? Lower, Formula? Upper) Bounds { get; init; }

    /// <summary>Whether this index takes every real value, as the argument of a function does.</summary>
    public bool IsReal { get; init; }

    /// <summary>The indices of a family, in terms of which <see cref="Facts"/> and <see cref="Equation"/> are written.</summary>
    public IReadOnlyList<Declaration> Indices { get; init; } = [];

    /// <summary>The declared range of a parameter.</summary>
    public List<Formula> Facts { get; } = [];

    /// <summary>What an unknown equals.</summary>
    public Formula? Equation { get; set; }

    public EquationSystem? System { get; init; }

    public Scope? Scope { get; init; }

    /// <summary>The value, where it follows from numbers alone.</summary>
    public Rational? Value { get; init; }

    /// <summary>Whether these whole formulas lie in the ranges of these indices; null if that varies or is unclear.</summary>
    public static bool? Cover(IReadOnlyList<Declaration> indices, IReadOnlyList<Formula> values) =>
        indices
            .Zip(values)
            .Select(pair =>
                pair.First.Bounds is ({ } lower, { } upper)
                    ? AtMost(lower.Substitute(indices, values), pair.Second) & AtMost(pair.Second, upper.Substitute(indices, values))
                    : true
            )
            .Aggregate((bool?)true, (all, next) => all & next);

    public override string ToString() => name;

    private static bool? AtMost(Formula a, Formula b) => Formula.Compare(a, Relation.LessOrEqual, b).Truth();
}
