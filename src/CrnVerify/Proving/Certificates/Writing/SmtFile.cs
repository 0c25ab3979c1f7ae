using System.Text;
using CrnVerify.Algebra;

namespace CrnVerify.Proving.Certificates;

/// <summary>Writes the SMT-LIB files of a theorem at fixed sizes.</summary>
internal sealed class SmtFile
{
    public const string RulesName = "rules.smt2";

    private readonly SmtPrinter printer = new();
    private readonly StringBuilder text = new();

    private SmtFile(IEnumerable<string> heading, string status) =>
        text.AppendJoin("", heading.Select(line => $"; {Identifiers.Remark(line)}".TrimEnd() + "\n"))
            .Append($"(set-logic QF_NRA)\n(set-info :status {status})\n\n");

    /// <summary>
    /// The hypotheses without quantifiers: what holds of an opaque function is stated for the values that the proof uses.
    /// </summary>
    public static List<Hypothesis> HypothesesOf(Theorem theorem, Proof proof)
    {
        var facts = proof
            .InOrder()
            .Select(step =>
                step switch
                {
                    Instance { Of.Over.Count: > 0 } => step.Statement,
                    Congruence => Formula
                        .Join(isAnd: true, [.. step.Premises.Select(premise => premise.Statement)])
                        .Implies(step.Statement),
                    _ => null,
                }
            );
        return
        [
            .. theorem.Hypotheses.Where(hypothesis => hypothesis.Over.Count == 0),
            .. facts
                .OfType<Formula>()
                .Distinct()
                .Select(fact => new Hypothesis("", "Equal arguments give equal values, and exp is positive", [], fact)),
        ];
    }

    /// <summary>The hypotheses and the denial of the conclusion, which have no solution.</summary>
    public static string Denial(IEnumerable<string> heading, Theorem theorem, Proof proof)
    {
        var file = new SmtFile([.. heading, "", "Expected answer: unsat. No solution of the hypotheses breaks the conclusion."], "unsat");
        var hypotheses = HypothesesOf(theorem, proof);
        var hints = new SmtHints(file.printer, proof);
        file.State(hypotheses, hints.Terms.Prepend(theorem.Conclusion));
        file.text.Append($"\n; The conclusion, denied\n(assert (not {file.printer.Print(theorem.Conclusion)}))\n")
            .Append(hints.Write(hypotheses.Select(hypothesis => hypothesis.Statement), theorem.Conclusion));
        return file.Finish();
    }

    /// <summary>The same hypotheses with a solution, so that nothing is proved from a contradiction.</summary>
    public static string Solution(
        IEnumerable<string> heading,
        IReadOnlyList<Hypothesis> hypotheses,
        IReadOnlyDictionary<Formula, Rational> witness
    )
    {
        var file = new SmtFile([.. heading, "", "Expected answer: sat. The hypotheses alone hold at the values below."], "sat");
        var constants = file.State(hypotheses, []);
        file.text.Append("\n; The witness\n")
            .AppendJoin(
                "",
                constants.Select(constant => $"(assert {file.printer.Print(constant.EqualTo(Formula.Of(witness[constant])))})\n")
            );
        return file.Finish();
    }

    /// <summary>That no values break any rule.</summary>
    public static string RulesHold()
    {
        var file = new SmtFile(
            ["The rules that the other files take instances of.", "", "Expected answer: unsat. No values break one."],
            "unsat"
        );
        file.text.Append(SmtHints.Definitions(Rules.Algebraic)).Append('\n');
        file.State([], Rules.Algebraic.Select(rule => rule.Statement));
        List<string> facts =
        [
            .. Enumerable
                .Range(0, Rules.Algebraic.Max(rule => rule.Premises.Count) + 1)
                .Select(_ => file.printer.Identifiers.TakeNumbered("fact")),
        ];
        var instances = Rules.Algebraic.Select(rule =>
            file.printer.Call(
                string.Join(' ', facts.Take(rule.Premises.Count + 1).Prepend(rule.Name)),
                rule.Parameters.Select(name => Formula.Of(name))
            )
        );
        file.text.AppendJoin("", facts.Select(fact => $"(declare-const {fact} Bool)\n"))
            .Append($"\n(assert (not (and\n  {string.Join("\n  ", instances)})))\n");
        return file.Finish();
    }

    private List<Formula> State(IReadOnlyList<Hypothesis> hypotheses, IEnumerable<Formula> others)
    {
        var constants = SmtPrinter.ConstantsIn(hypotheses.Select(hypothesis => hypothesis.Statement).Concat(others));
        foreach (var constant in constants)
        {
            var name = constant.Name!;
            var value = constant.Parts.Count == 0 ? "" : $"{printer.Call(name.Name, constant.Parts)}, where ";
            var remark = name.Meaning is null ? "" : Identifiers.Remark($" ; {value}{name.Name} {name.Meaning}");
            text.Append($"(declare-const {printer.Declare(constant)} Real){remark}\n");
        }

        foreach (var group in hypotheses.GroupBy(hypothesis => hypothesis.Group))
        {
            text.Append($"\n; {Identifiers.Remark(group.Key)}\n")
                .AppendJoin("", group.Select(given => $"(assert {printer.Print(given.Statement)})\n"));
        }

        return constants;
    }

    private string Finish() => text.Append("\n(check-sat)\n").ToString();
}
