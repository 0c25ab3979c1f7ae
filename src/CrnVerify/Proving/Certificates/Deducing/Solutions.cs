using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Symbolic;

namespace CrnVerify.Proving.Certificates;

/// <summary>Finds exact values at which hypotheses hold, to show that a theorem is not vacuous.</summary>
internal static class Solutions
{
    private const int MostPoints = 30;

    /// <summary>Values for every constant of some hypotheses at fixed sizes. Each is checked against them as they are written.</summary>
    public static IEnumerable<Dictionary<Formula, Rational>> Of(
        Theorem theorem,
        IReadOnlyList<Hypothesis> hypotheses,
        IEnumerable<Deduction> cases
    )
    {
        var constants = SmtPrinter.ConstantsIn([.. hypotheses.Select(hypothesis => hypothesis.Statement)]);
        foreach (var deduction in cases)
        {
            if (Pose(theorem, hypotheses, constants, deduction) is not var (values, facts))
            {
                continue;
            }

            List<Variable> free =
            [
                .. values.Concat(facts.Select(fact => fact.Value)).SelectMany(value => value.Variables).Distinct().Order(),
            ];
            foreach (var point in PointSearch.Points(free, facts).Take(MostPoints))
            {
                Dictionary<Formula, Rational> witness = [];
                var evaluation = new Evaluation((constant, _) => witness[constant]);
                Rational At(RationalFunction value) => value.Evaluate(RationalField.Instance, atom => point[atom]);
                if (
                    IsTrue(() =>
                        constants.Zip(values).All(pair => witness.TryAdd(pair.First, At(pair.Second)))
                        && hypotheses.All(hypothesis => evaluation.Holds(hypothesis.Statement))
                    )
                )
                {
                    yield return witness;
                }
            }
        }
    }

    /// <summary>Whether the conditions that a proof for all sizes added hold where the members have the given values.</summary>
    public static bool MeetConditions(Theorem theorem, IEnumerable<Deduction> cases, Func<Member, Rational?> valueOf)
    {
        // What the values leave open is constrained by nothing but its range, and gets a value of its own.
        Dictionary<(Declaration Name, string Arguments), Rational> open = [];
        var evaluation = new Evaluation(
            (f, arguments) =>
            {
                var given = theorem.Members.TryGetValue(f.Name!, out var family)
                    ? valueOf(new Member(family.Symbol, [.. arguments.Select(index => (long)index.Numerator)]))
                    : null;
                var key = (f.Name!, string.Join(' ', arguments));
                open.TryAdd(key, given ?? new Rational(1, open.Count + 3));
                return open[key];
            }
        );
        return IsTrue(() =>
            cases
                .SelectMany(deduction => deduction.Divisors.Assumed)
                .All(entry => evaluation.Holds(Formula.ForAll(entry.Condition.Over, Atom.Write(entry.Value).NotZero())))
        );
    }

    private static bool IsTrue(Func<bool> check)
    {
        try
        {
            return check();
        }
        catch (DivideByZeroException)
        {
            return false;
        }
    }

    /// <summary>The constants and the hypotheses in terms of free atoms; null if this case does not determine them.</summary>
    private static (List<RationalFunction> Values, List<Constraint> Facts)? Pose(
        Theorem theorem,
        IReadOnlyList<Hypothesis> hypotheses,
        List<Formula> constants,
        Deduction deduction
    )
    {
        var conditions = theorem.Conditions.Count;
        try
        {
            List<Formula> comparisons =
            [
                .. hypotheses
                    .Concat(deduction.Cases)
                    .SelectMany(given => given.Statement.Conjuncts())
                    .Where(f => f.Operator == Operator.Compare),
            ];
            constants.Concat(comparisons.SelectMany(comparison => comparison.Parts)).ToList().ForEach(term => deduction.Expand(term));
            List<Constraint> facts =
            [
                .. comparisons.Select(comparison => new Constraint(
                    deduction.Value(comparison.Left - comparison.Right),
                    comparison.Relation
                )),
                .. deduction.Divisors.Assumed.Select(entry => new Constraint(entry.Value, Relation.NotEqual)),
            ];
            return (constants.ConvertAll(deduction.Value), facts.FindAll(fact => !fact.Value.IsZero || !fact.Relation.Allows(0)));
        }
        catch (Exception error) when (error is OpenCaseException or NotCertifiableException)
        {
            return null;
        }
        finally
        {
            // The proof is finished, and did not need what was supposed here.
            theorem.Conditions.RemoveRange(conditions, theorem.Conditions.Count - conditions);
        }
    }
}
