using System.Text;

namespace CrnVerify.Proving.Certificates;

/// <summary>
/// Writes a proof as assertions that rule nothing out: names for its facts, and instances of rules that are always true.
/// The solver is then left with propositional steps and with identities of polynomials. The names matter: without them
/// z3 searches the real numbers before it follows the steps, and may not come back.
/// </summary>
internal sealed class SmtHints(SmtPrinter printer, Proof proof)
{
    public const string Naming = "names";

    private const int LongestUnnamed = 8;

    private readonly List<Inference> steps =
    [
        .. proof.InOrder().OfType<Inference>().Where(step => step is { Rule: AlgebraRule, Arguments.Count: > 0 }),
    ];
    private readonly Dictionary<Formula, string> facts = [];
    private readonly StringBuilder text = new();

    public IEnumerable<Formula> Terms => steps.SelectMany(step => step.Arguments);

    public static string Definitions(IEnumerable<AlgebraRule> rules) =>
        $"(define-fun {Naming} ((name Bool) (fact Bool)) Bool (and (=> name fact) (=> fact name)))\n"
        + string.Concat(rules.Select(Definition));

    public string Write(IEnumerable<Formula> hypotheses, Formula conclusion)
    {
        text.Append("\n; The rest only guides the solver, and rules nothing out. It gives each fact a new name, and takes instances\n")
            .Append($"; of rules that hold for all values, as {SmtFile.RulesName} shows.\n")
            .Append(Definitions(Rules.Algebraic.Where(rule => steps.Exists(step => step.Rule == rule))));
        foreach (var step in steps.DistinctBy(step => (step.Rule, new Formula(Operator.List, step.Arguments))))
        {
            step.Arguments.ToList().ForEach(Abbreviate);
            var names = string.Join(
                ' ',
                step.Premises.Where(premise => premise is not Routine).Append(step).Select(fact => Name(fact.Statement))
            );
            text.Append($"(assert {printer.Call($"{step.Rule.Name} {names}", step.Arguments)})\n");
        }

        var splits = proof.InOrder().OfType<Cases>().Select(cases => Formula.Join(isAnd: false, [cases.Yes.Statement, cases.No.Statement]));
        foreach (var given in hypotheses.Where(given => given.Operator == Operator.Implies).Concat(splits).Distinct())
        {
            Rename(given, isDenied: false);
        }

        if (conclusion.Operator != Operator.Compare)
        {
            Rename(conclusion, isDenied: true);
        }

        return text.ToString();
    }

    private static string Definition(AlgebraRule rule)
    {
        var inner = new SmtPrinter();
        List<string> values = [.. rule.Parameters.Select(name => $"({inner.Declare(Formula.Of(name))} Real)")];
        var facts = rule.Premises.Append(rule.Conclusion).Select((fact, at) => (Name: $"f{at + 1}", Text: inner.Print(fact))).ToList();
        string[] body =
        [
            .. facts.Select(fact => $"({Naming} {fact.Name} {fact.Text})"),
            .. rule.Identity is null ? [] : (string[])[inner.Print(rule.Identity)],
            .. facts.Select(fact => fact.Name),
        ];
        var parameters = string.Join(' ', facts.Select(fact => $"({fact.Name} Bool)").Concat(values));
        return $"(define-fun {rule.Name} ({parameters}) Bool\n  (=> {string.Join(' ', body)}))\n";
    }

    private string Name(Formula fact)
    {
        if (!facts.TryGetValue(fact, out var name))
        {
            fact.Parts.ToList().ForEach(Abbreviate);
            facts[fact] = name = printer.Identifiers.TakeNumbered("fact");
            text.Append($"(declare-const {name} Bool) (assert ({Naming} {name} {printer.Print(fact)}))\n");
        }

        return name;
    }

    /// <summary>Asserts that a compound proposition implies the same one with names for its comparisons.</summary>
    private void Rename(Formula proposition, bool isDenied)
    {
        List<string> namings = [];
        string Renamed(Formula part)
        {
            if (part.Operator != Operator.Compare)
            {
                return $"({SmtPrinter.Connective(part.Operator)} {Renamed(part.Left)} {Renamed(part.Right)})";
            }

            namings.Add($"({Naming} {Name(part)} {printer.Print(part)})");
            return Name(part);
        }

        string[] forms = [printer.Print(proposition), Renamed(proposition)];
        text.Append($"(assert (=> {string.Join(' ', namings.Concat(forms.Select(form => isDenied ? $"(not {form})" : form)))}))\n");
    }

    private void Abbreviate(Formula term)
    {
        if (term.Size > LongestUnnamed && !printer.IsNamed(term))
        {
            var value = printer.Print(term);
            text.Append($"(define-fun {printer.Abbreviate(term)} () Real {value})\n");
        }
    }
}
