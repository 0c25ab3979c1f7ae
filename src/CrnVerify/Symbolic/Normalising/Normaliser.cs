using CrnVerify.Algebra;

namespace CrnVerify.Symbolic;

/// <summary>Applies the relations between atoms that only show when several of them stand together.</summary>
internal static class Normaliser
{
    private const int MostRounds = 8;

    /// <summary>The same value over atoms that are independent as far as the rules can tell.</summary>
    public static RationalFunction Simplify(Context context, RationalFunction value) => Simplify(context, [value])[0];

    /// <summary>Zero if the value is zero under the assumed identities; otherwise the simplified value.</summary>
    public static RationalFunction Reduce(Context context, RationalFunction value)
    {
        if (value.IsZero)
        {
            return value;
        }

        var simplified = Simplify(context, value);
        if (simplified.IsZero || context.Equations.Identities.Count == 0)
        {
            return simplified;
        }

        var together = Simplify(context, [value, .. context.Equations.Identities]);
        if (!Identities.Imply(context, [.. together.Skip(1).Select(identity => identity.Numerator)], together[0].Numerator))
        {
            return simplified;
        }

        context.NeedsRemovableCases = true;
        return 0;
    }

    /// <summary>The atoms of a value that are not inside a sum or a branch, and so mean the same throughout it.</summary>
    private static IEnumerable<Atom> OuterAtoms(RationalFunction value) =>
        value
            .Variables.OfType<Atom>()
            .SelectMany(atom => atom is AggregateAtom or ChoiceAtom or HeldSum ? [atom] : atom.Parts.SelectMany(OuterAtoms).Prepend(atom));

    private static List<RationalFunction> Simplify(Context context, List<RationalFunction> values)
    {
        Func<Context, List<Atom>, Dictionary<Variable, RationalFunction>>[] rules =
        [
            SumRelations.CutRanges,
            SumRelations.JoinRanges,
            SumRelations.ExpressOverBasis,
            PowerRelations.SplitBases,
            PowerRelations.BinomialsAsFactorials,
        ];
        List<Atom> Atoms() => [.. values.SelectMany(OuterAtoms).Distinct().Where(atom => atom is not Unknown).OrderBy(atom => atom.Order)];
        for (var round = 0; round < MostRounds && Atoms() is [_, ..] atoms; round++)
        {
            if (rules.Select(rule => rule(context, atoms)).FirstOrDefault(found => found.Count > 0) is not { } replacements)
            {
                break;
            }

            values = [.. values.Select(value => context.Substitute(value, replacements))];
        }

        // These atoms must not be rebuilt, which would split them again.
        var exponents = PowerRelations.ExpressOverBasis(
            context,
            [.. values.SelectMany(value => value.Variables).Distinct().OfType<Atom>()]
        );
        return [.. values.Select(value => PowerRelations.ReduceRoots(context, value.Substitute(exponents.GetValueOrDefault)))];
    }
}
