using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Symbolic;

namespace CrnVerify.Proving;

/// <summary>Points that meet what a context assumes, at fixed sizes, the plainest first.</summary>
internal static class Sampler
{
    private const int PointsPerWholeChoice = 6;
    private const int WholeChoices = 12;

    /// <param name="context">Its sizes must be fixed.</param>
    /// <param name="locals">The claim's loop variables.</param>
    /// <param name="parts">The expressions that will be evaluated.</param>
    public static IEnumerable<Sample> Samples(Context context, Dictionary<Local, Rational> locals, IEnumerable<Expr> parts)
    {
        var bare = new Dependencies(parts)
            .Expressions.OfType<SymbolExpr>()
            .Where(use => use is { Arguments: [], Symbol: { Definitions: [], Settings: [], IsFunction: false } })
            .Select(use => use.Symbol)
            .Distinct()
            .Select(symbol => new Constraint(context.Equations.ValueOf(symbol, []), SignSets.Any));
        List<Constraint> mentioned = [.. bare];

        // Which members of a family are needed shows only when a point is used.
        for (var isComplete = false; !isComplete;)
        {
            isComplete = true;
            foreach (var (position, sample) in Stream(context, locals, mentioned).Index())
            {
                yield return sample;
                if (sample.Unchosen.Count > 0 && position < PointsPerWholeChoice)
                {
                    mentioned.AddRange(sample.Unchosen.Select(variable => new Constraint(RationalFunction.Of(variable), SignSets.Any)));
                    isComplete = false;
                    break;
                }
            }
        }
    }

    /// <summary>Points at which a goal over plain variables fails.</summary>
    public static IEnumerable<Sample> Violations(Context context, Dictionary<Local, Rational> locals, Constraint goal)
    {
        var (variables, facts) = Facts(context, [goal], plainOnly: true);
        return PointSearch.Violations(variables, facts, goal).Select(point => new Sample(context, locals, point));
    }

    /// <summary>The context's facts and the declared ranges, with their variables and those of some further constraints.</summary>
    public static (IReadOnlyList<Variable> Variables, IReadOnlyList<Constraint> Facts) Facts(
        Context context,
        IEnumerable<Constraint> further,
        bool plainOnly
    )
    {
        var known = context.Scope.Facts.ToList();
        List<Variable> variables =
        [
            .. known
                .Concat(further)
                .SelectMany(fact =>
                    plainOnly
                        ? fact.Value.VariablesAtAnyDepth().Where(variable => variable is Unknown { AsMember: not null })
                        : fact.Value.Variables
                )
                .Distinct()
                .Order(),
        ];
        return (
            variables,
            [
                .. variables.SelectMany(variable => Assuming.DeclaredRange(variable, RationalFunction.Of(variable))),
                .. known.Where(fact => !plainOnly || fact.Value.IsPlain()),
            ]
        );
    }

    private static IEnumerable<Sample> Stream(Context context, Dictionary<Local, Rational> locals, List<Constraint> mentioned)
    {
        var (variables, facts) = Facts(context, mentioned, plainOnly: true);
        var whole = variables.Where(Occurrences.IsWhole).ToList();

        // The members of a size family, such as delays d[n], go through small whole values.
        IEnumerable<Constraint> Pinned(int round) =>
            whole.Select((variable, k) => new Constraint(RationalFunction.Of(variable) - (1 + (round * (k + 1) % 5)), Relation.Equal));
        var points =
            whole.Count == 0
                ? PointSearch.Points(variables, facts)
                : Enumerable
                    .Range(0, WholeChoices)
                    .SelectMany(round =>
                        PointSearch.Points(variables, [.. facts, .. Pinned(round)]).Skip(round).Take(PointsPerWholeChoice)
                    );
        return points.Select(point => new Sample(context, locals, point));
    }
}
