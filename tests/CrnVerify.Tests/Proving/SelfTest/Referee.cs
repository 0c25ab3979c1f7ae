using CrnVerify.Language;
using CrnVerify.Numerics;
using CrnVerify.Proving;
using CrnVerify.Resources;
using CrnVerify.Symbolic;

namespace CrnVerify.Tests.Proving.SelfTest;

/// <summary>Holds the verdicts and formulas of one generated model against plain arithmetic, at corners and at large sizes.</summary>
internal sealed class Referee(Trials trials, Random random, string graph, List<Statement> assumptions, int largestSize, int points)
{
    private const long Steps = 1_000_000;

    private readonly string text = Values.Declarations + graph + string.Concat(assumptions.Select(each => $"assume {each}\n"));

    /// <summary>
    /// A proved claim must hold wherever it has a value, even where a listed condition fails, so that no condition hides a failure.
    /// The exact proof is also tried alone, since the prover's first look at small sizes would cover up most of its mistakes.
    /// </summary>
    public void Judge(Statement claim, bool isTrue = false)
    {
        var source = $"{text}claim \"c\": {claim}\n";
        var model = BoundModel.Parse(source);
        var feasible = Points().ToList();
        var violation = feasible.Find(values => Truth(claim, values) == false);
        Guarded(source, mayBeRefused: feasible.TrueForAll(values => Truth(claim, values) is null), () =>
        {
            if (
                violation is not null
                && ExactProof.Attempt(Hypotheses.Of(model, Strategy.Proving), model.Claims.Single(), Steps).IsComplete
            )
            {
                trials.Fail($"The exact proof succeeds, but the claim fails at {violation}", source);
            }

            var finding = Prover.Check(model).Claims.Single();
            trials.Count(finding.Verdict.Spelled() + (violation is null || finding.Verdict == Verdict.Refuted ? "" : ", but false"));
            if (violation is not null && finding.Verdict == Verdict.Proved)
            {
                trials.Fail($"Proved, but false at {violation}", source);
            }

            if (
                finding.Refutation is { IrrationalValues: [] } refutation
                && Values.Of(refutation) is var values
                && (isTrue || !IsFeasible(values) || Truth(claim, values) == true)
            )
            {
                trials.Fail($"Refuted, but {values} is no counterexample", source);
            }
        });
    }

    /// <summary>The derived formula as printed, whose value has been compared after reading it back; null if there is none.</summary>
    public Formula? Derive(Formula quantity, params (string Size, int Value)[] fixedSizes)
    {
        var model = BoundModel.Parse(text, fixedSizes.Select(size => $"{size.Size}={size.Value}"));
        string? printed = null;
        Guarded($"{text}{quantity}", mayBeRefused: true, () =>
        {
            using var budget = Budget.OfSteps(Steps);
            printed = Derivation.Formula(model, model.BindExpression(quantity.Text)).ToString();
            Values Fixed(Values values) => fixedSizes.Aggregate(values, (all, size) => all.With(size.Size, size.Value));
            Compare(model, printed, quantity, Points().Select(Fixed));
            trials.Count("formulas derived");
        });
        return printed is null ? null : quantity with { Text = $"({printed})" };
    }

    public void Calculate(Formula quantity) => Compare(BoundModel.Parse(text), quantity.Text, quantity, Points());

    private static bool? Truth(Statement statement, Values values) => Defined(() => statement.Holds(values));

    private static T? Defined<T>(Func<T> compute)
        where T : struct
    {
        try
        {
            return compute();
        }
        catch (Exception error) when (error is DivideByZeroException or UndefinedValueException or NotEnclosableException)
        {
            return null;
        }
    }

    private void Compare(BoundModel model, string formula, Formula expected, IEnumerable<Values> candidates)
    {
        var expr = model.BindExpression(formula);
        foreach (var values in candidates.Take(points / 2))
        {
            if (Defined(() => (expected.At(values), values.CalculatorFor(model).Enclose(expr))) is var (value, bounds))
            {
                trials.Count("values compared");
                if (value < bounds.Lower || value > bounds.Upper)
                {
                    trials.Fail($"At {values} the value is {value}, not {bounds}", $"{text}{expected} = {formula}");
                    return;
                }
            }
        }
    }

    private IEnumerable<Values> Points() =>
        Enumerable.Range(0, 5 * points).Select(_ => Values.Random(random, largestSize)).Where(IsFeasible).Take(points);

    private bool IsFeasible(Values values) => assumptions.All(assumption => Truth(assumption, values) == true);

    private void Guarded(string source, bool mayBeRefused, Action work)
    {
        try
        {
            work();
        }
        catch (Exception error) when (mayBeRefused && error is InputException or LimitExceededException)
        {
            trials.Count("refused");
        }
        catch (Exception error)
        {
            trials.Fail(error.ToString(), source);
        }
    }
}
