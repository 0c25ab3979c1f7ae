using CrnVerify.Language;
using CrnVerify.Resources;

namespace CrnVerify.Proving.Certificates;

/// <summary>
/// Prints formulas without sums or quantifiers in SMT-LIB. An opaque function's value at given arguments is a constant.
/// Arithmetic stays in pairs, so that a term is the same tree wherever it stands: z3 does not always see through a regrouping.
/// </summary>
internal sealed class SmtPrinter
{
    private readonly Dictionary<Formula, string> names = [];

    public Identifiers Identifiers { get; } = Identifiers.ForSmt();

    /// <summary>The names and the function values in some formulas; an argument's come before those of its function.</summary>
    public static List<Formula> ConstantsIn(IEnumerable<Formula> formulas) =>
        [
            .. formulas
                .SelectMany(formula => formula.Descendants())
                .Where(part => part.Operator == Operator.Name)
                .Distinct()
                .OrderBy(constant => constant.Size)
                .ThenBy(constant => constant.Name!.Role),
        ];

    public static string Connective(Operator op) =>
        op switch
        {
            Operator.And => "and",
            Operator.Or => "or",
            _ => "=>",
        };

    public string Declare(Formula constant)
    {
        var name = constant.Name!;
        return names[constant] =
            constant.Parts.Count == 0 ? Identifiers.Take(name.Name) : Identifiers.TakeNumbered(Identifiers.Plain(name.Name));
    }

    /// <summary>From now on the formula is printed as a name.</summary>
    public string Abbreviate(Formula formula) => names[formula] = Identifiers.TakeNumbered("term");

    public bool IsNamed(Formula formula) => names.ContainsKey(formula);

    public string Print(Formula f)
    {
        Budget.EnsureStack();
        Budget.Spend(1);
        return names.GetValueOrDefault(f)
            ?? f.Operator switch
            {
                Operator.Number => f.Number.Sign < 0 ? $"(- {-f.Number})" : f.Number.ToString(),
                Operator.Add => Call("+", f.Parts),
                Operator.Subtract or Operator.Negate => Call("-", f.Parts),
                Operator.Multiply => Call("*", f.Parts),
                Operator.Divide => Call("/", f.Parts),
                Operator.Power => Call("*", Enumerable.Repeat(f.Left, (int)f.Right.Number.Numerator)),
                Operator.If => Call("ite", f.Parts),
                Operator.Compare when f.Relation == Relation.NotEqual => $"(not {Call("=", f.Parts)})",
                Operator.Compare => Call(f.Relation.Spelled(), f.Parts),
                Operator.And => Call("and", f.Conjuncts()),
                Operator.Or or Operator.Implies => Call(Connective(f.Operator), f.Parts),
                _ => throw new ArgumentException($"{f.Operator} has no form in SMT-LIB.", nameof(f)),
            };
    }

    public string Call(string head, IEnumerable<Formula> arguments) => $"({string.Join(' ', arguments.Select(Print).Prepend(head))})";
}
