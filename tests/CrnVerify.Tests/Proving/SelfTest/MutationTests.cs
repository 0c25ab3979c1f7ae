using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Numerics;
using CrnVerify.Proving;
using CrnVerify.Resources;
using CrnVerify.Symbolic;
using Xunit.Abstractions;

namespace CrnVerify.Tests.Proving.SelfTest;

public class MutationTests(ITestOutputHelper output)
{
    private const long StepsForExactProof = 1_000_000;
    private const long StepsAtOneSize = 20_000_000;
    private const int InstancesAtOneSize = 30;

    private readonly Trials trials = new(output);

    [Fact]
    public void A_mutant_of_a_claim_of_the_paper_is_refuted_unless_it_is_still_true()
    {
        var random = new Random(1);

        // Each claim gets one slip of each kind before any gets a second.
        var mutants = (
            from model in BundledModels.Paper.Select(name => BoundModel.Load(name))
            from claim in model.Claims.Where(claim => !claim.IsErratum)
            from slip in Enum.GetValues<Slip>()
            from mutant in Mutants.Of(claim, slip).OrderBy(_ => random.Next()).Index()
            orderby mutant.Index, random.Next()
            select (Model: model, Claim: mutant.Item)
        ).ToList();

        trials.Run(16, number => Judge(mutants[number].Model, mutants[number].Claim), most: mutants.Count);

        Assert.True(trials["refuted"] > trials["trials"] / 2);
    }

    /// <summary>Whether the mutant holds, in some instances that have a value, at small sizes and at one that the prover skips.</summary>
    private static List<bool> Evaluate(BoundModel model, Claim mutant)
    {
        List<Expr> parts = [.. mutant.Relation.Parts(), .. mutant.Over.Parts()];
        var sizes = new SizeChoices(Hypotheses.Of(model, Strategy.Deriving), parts).All;
        List<bool> truths = [];
        foreach (var size in sizes.Count == 0 ? [1] : new[] { 1, 2, 3, 11 })
        {
            var context = Hypotheses.At(model, Strategy.Deriving, sizes.Select(symbol => (symbol, size)));
            var points = context is null ? [] : Sampler.Samples(Tied(context, mutant), [], parts).Take(200);
            var samples = points.Where(sample => sample.MeetsAssumptions());
            Allowance.Try(StepsAtOneSize, () =>
            {
                foreach (var truth in samples.SelectMany(sample => Truths(sample.Calculator, mutant)).Take(InstancesAtOneSize))
                {
                    truths.Add(truth);
                }
            });
        }

        return truths;
    }

    /// <summary>Points that are drawn freely would miss a condition such as beta_2 = beta_3.</summary>
    private static Context Tied(Context context, Claim claim)
    {
        if (
            claim.Over.Filter is Comparison { Relation: Relation.Equal } tie
            && tie.Parts().All(side => side is SymbolExpr { Arguments: [] })
        )
        {
            context.Assume(new Translator(context).Test(tie, []));
        }

        return context;
    }

    private static IEnumerable<bool> Truths(Calculator calculator, Claim claim) =>
        calculator.Instances(claim.Over with { Filter = null }).Select(locals => Holds(calculator, claim, locals)).OfType<bool>();

    private static bool? Holds(Calculator calculator, Claim claim, IReadOnlyDictionary<Local, Rational> locals)
    {
        try
        {
            var applies = claim.Over.Filter is null || calculator.Decide(claim.Over.Filter, locals) == true;
            return applies ? claim.Relation.Relation.Allows(Sign(calculator, claim.Relation, locals)) : null;
        }
        catch (Exception error) when (error is UndefinedValueException or NotEnclosableException)
        {
            return null;
        }
    }

    /// <summary>Exact for fractions. Irrational sides count as equal if they agree to 256 bits, integrals to 8 digits.</summary>
    private static int Sign(Calculator calculator, Comparison sides, IReadOnlyDictionary<Local, Rational> locals)
    {
        try
        {
            return Sides.Enclose(calculator, sides, locals, 256).Sign ?? 0;
        }
        catch (NotEnclosableException)
        {
            var (left, right) = (calculator.Estimate(sides.Left, locals), calculator.Estimate(sides.Right, locals));
            return left.Agrees(right, 1e-8) ? 0 : (left - right).Sign ?? 0;
        }
    }

    private void Judge(BoundModel model, Claim mutant)
    {
        model.Obligations.Clear();
        model.Contents.Clear();
        model.Contents.Add(mutant);
        var described = $"{model.File.Name}, {mutant.Label}: {mutant.Relation}{ExprPrinter.Print(mutant.Over)}";
        try
        {
            var verdict = Prover.Check(model).Claims.Single().Verdict;
            if (verdict == Verdict.Refuted)
            {
                trials.Count("refuted");
                if (ExactProof.Attempt(Hypotheses.Of(model, Strategy.Proving), mutant, StepsForExactProof).IsComplete)
                {
                    trials.Fail("Refuted, and yet the exact proof succeeds", described);
                }

                return;
            }

            var truths = Evaluate(model, mutant);
            var found =
                truths.Count == 0 ? "without a value"
                : truths.Contains(false) ? "false"
                : "still true";
            trials.Count($"{verdict.Spelled()}, and {found}");
            if (verdict != Verdict.Undecided && (truths.Count == 0 || truths.Contains(false)))
            {
                trials.Fail($"It is {verdict.Spelled()}, but {found}", described);
            }
        }
        catch (InputException)
        {
            trials.Count("refused as ill-formed");
        }
    }
}
