using System.Text;
using CrnVerify.Algebra;
using CrnVerify.Resources;

namespace CrnVerify.Proving.Certificates;

/// <summary>Writes a theorem and its proof as a Coq file that needs only the standard library.</summary>
internal sealed class CoqFile
{
    private readonly CoqPrinter printer = new();
    private readonly Dictionary<Proof, string> names = [];
    private readonly StringBuilder text = new();

    /// <remarks><paramref name="witness"/>: values that satisfy the hypotheses, for Coq to check as well.</remarks>
    public static string Write(
        IEnumerable<string> heading,
        Theorem theorem,
        Proof proof,
        IReadOnlyDictionary<Formula, Rational>? witness = null
    )
    {
        var file = new CoqFile();
        file.State(theorem);
        file.Prove(proof, "  ");
        file.text.Append("Qed.\n\nEnd Certificate.\n");
        file.ShowSatisfied(theorem, witness);

        var body = file.text.ToString();
        var rules = proof.InOrder().OfType<Inference>().Select(step => step.Rule).ToHashSet();
        IEnumerable<string> parts =
        [
            $"(* {string.Join("\n   ", heading.Select(Identifiers.Remark))}",
            "   The statement starts at 'Section Certificate'. Check it with coqc. *)",
            "From Coq Require Import Reals Lra Lia.\nOpen Scope list_scope.\nOpen Scope R_scope.",
            .. CoqLibrary.For(body),
            .. Rules.Algebraic.Where(rules.Contains).Select(Lemma),
            body,
        ];
        return string.Join("\n\n", parts);
    }

    private static string Lemma(AlgebraRule rule)
    {
        var printer = new CoqPrinter();
        var parameters = rule.Parameters.Select(
            (name, at) => at < rule.GivenCount ? $" ({printer.Declare(name)} : R)" : $" {{{printer.Declare(name)} : R}}"
        );
        return $"Lemma {rule.Name}{string.Concat(parameters)} : {printer.Print(rule.Statement)}.\nProof. {rule.Tactic}. Qed.";
    }

    private static string TypeOf(Declaration name, Theorem theorem)
    {
        var arguments =
            name.Role == Role.Opaque
                ? theorem.Formulas.SelectMany(formula => formula.Descendants()).First(part => part.Name == name).Parts.Select(_ => "R")
                : name.Indices.Select(_ => "Z");
        return string.Join(" -> ", arguments.Append(name.Role == Role.Size ? "Z" : "R"));
    }

    private void State(Theorem theorem)
    {
        text.Append("Section Certificate.\n\n");
        var declared = theorem.Names.OrderBy(name => name.Role).Select(name => (name, Text: printer.Declare(name))).ToList();
        foreach (var group in declared.GroupBy(entry => (entry.name.Role, Type: TypeOf(entry.name, theorem), entry.name.Meaning)))
        {
            var remark = group.Key.Meaning is { } meaning ? $" (* {Identifiers.Remark(meaning)} *)" : "";
            text.Append($"Variables {string.Join(' ', group.Select(entry => entry.Text))} : {group.Key.Type}.{remark}\n");
        }

        List<string> sizes = [.. declared.Where(entry => entry.name.Role == Role.Size).Select(entry => entry.Text)];
        text.Append(sizes.Count > 0 ? "\n(* Sizes *)\n" : "");
        sizes.ForEach(size => text.Append($"Hypothesis {printer.Identifiers.Take($"range_{size}")} : (1 <= {size})%Z.\n"));
        foreach (var group in theorem.Hypotheses.GroupBy(hypothesis => hypothesis.Group))
        {
            text.Append($"\n(* {Identifiers.Remark(group.Key)} *)\n");
            foreach (var hypothesis in group)
            {
                names[hypothesis] = printer.Identifiers.Take(hypothesis.Name);
                text.Append($"Hypothesis {names[hypothesis]} : {printer.Print(hypothesis.Statement)}.\n");
            }
        }

        text.Append($"\nTheorem claim : {printer.Print(theorem.Conclusion)}.\nProof.\n");
    }

    private void Prove(Proof proof, string indent)
    {
        if (proof is Cases cases)
        {
            var yes = names[cases.Yes] = printer.Identifiers.TakeNumbered("case");
            var no = names[cases.No] = printer.Identifiers.TakeNumbered("case");
            var (holds, fails) = (printer.Print(cases.Yes.Statement), printer.Print(cases.No.Statement));
            text.Append($"{indent}assert (({holds}) \\/ ({fails})) as [{yes} | {no}] ")
                .Append($"by (clear; destruct ({printer.Decision(cases.Yes.Statement)}); auto using Rnot_le_gt, Rnot_lt_ge).\n");
            foreach (var branch in cases.Premises)
            {
                text.Append($"{indent}{{\n");
                Prove(branch, indent + "  ");
                text.Append($"{indent}}}\n");
            }

            return;
        }

        foreach (var step in proof.InOrder().OfType<Step>())
        {
            var indices = Scope.Indices(step.Scope);
            var name = names[step] = printer.Identifiers.TakeNumbered("step");
            var statement = printer.Print(Formula.ForAll(indices, step.Statement));
            var intros = indices.Select(index => $" {printer.Print(Formula.Of(index))} ?");
            var script = printer.Within(indices, () => (indices.Count == 0 ? "" : $"intros{string.Concat(intros)}; ") + Refine(step.By));
            text.Append($"{indent}assert ({name} : {statement})\n{indent}  by ({script}).\n");
        }

        text.Append($"{indent}{Refine(proof)}.\n");
    }

    private string Refine(Proof proof) => $"refine {Term(proof)}; routine";

    private string Term(Proof proof)
    {
        Budget.EnsureStack();
        Budget.Spend(1);
        IEnumerable<string> At(Scope? scope) => Scope.Indices(scope).Select(index => $"{printer.Print(Formula.Of(index))} _");
        List<string> words = proof switch
        {
            Routine => ["_"],
            Hypothesis => [names[proof]],
            Step => [names[proof], .. At(proof.Scope)],
            Generalisation => [names[proof.Premises[0]], .. At(proof.Scope)],
            Instance instance =>
            [
                names[instance.Of],
                .. instance.Of.Over.Zip(instance.Values, (index, value) =>
                    printer.Argument(value) + (index.Bounds.Lower is null ? "" : " _")
                ),
                .. proof.Premises.Select(Term),
            ],
            Inference step =>
            [
                step.Rule.Name,
                .. step.Arguments.Take(step.Rule is AlgebraRule rule ? rule.GivenCount : step.Arguments.Count).Select(printer.Argument),
                .. proof.Premises.Select(Term),
            ],
            _ =>
            [
                proof.Premises.Aggregate($"(eq_refl {printer.Head(proof.Statement.Left)})", (head, next) =>
                    $"(applied {head} {Term(next)})"
                ),
            ],
        };
        return words is [var word] && !word.Contains(' ', StringComparison.Ordinal) ? word : $"({string.Join(' ', words)})";
    }

    private void ShowSatisfied(Theorem theorem, IReadOnlyDictionary<Formula, Rational>? witness)
    {
        // Only plain arithmetic on numbers is left to lra.
        if (
            witness is null
            || theorem.Names.Count == 0
            || theorem.Names.Exists(name => name.Role == Role.Opaque)
            || theorem.Hypotheses.SelectMany(hypothesis => hypothesis.Statement.Descendants()).Any(part => part.Operator == Operator.If)
        )
        {
            return;
        }

        List<Formula> variables = [.. theorem.Names.Select(name => Formula.Of(name))];
        var all = string.Join(
            " /\\\n  ",
            theorem.Hypotheses.Select(hypothesis => printer.Print(hypothesis.Statement)).DefaultIfEmpty("True")
        );
        text.Append("\n(* The hypotheses have a solution, so the theorem is not vacuous. *)\n")
            .Append($"Example hypotheses_hold : exists {string.Join(' ', variables.Select(printer.Print))} : R,\n  {all}.\n")
            .Append($"Proof. exists {string.Join(", ", variables.Select(variable => printer.Argument(Formula.Of(witness[variable]))))}; ")
            .Append("repeat split; lra. Qed.\n");
    }
}
