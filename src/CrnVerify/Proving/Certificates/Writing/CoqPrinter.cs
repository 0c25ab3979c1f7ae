using CrnVerify.Language;
using CrnVerify.Resources;

namespace CrnVerify.Proving.Certificates;

/// <summary>Prints formulas in Coq's notation. Whole numbers are in Z, so that L − n means what it does in a model.</summary>
internal sealed class CoqPrinter
{
    // Coq's own levels: the lower, the tighter.
    private const int Atomic = 0,
        Applied = 10,
        Raised = 30,
        Negated = 35,
        Multiplied = 40,
        Added = 50,
        Compared = 70,
        Loosest = 200;

    private readonly Dictionary<Declaration, string> globals = [];
    private readonly Dictionary<Declaration, string> bound = [];

    public Identifiers Identifiers { get; } = Identifiers.ForCoq();

    public string Declare(Declaration name) => globals[name] = Identifiers.Take(name.Name);

    public string Print(Formula formula) => Print(formula, Loosest);

    public string Argument(Formula formula) => Print(formula, Atomic);

    /// <summary>The function that a formula applies.</summary>
    public string Head(Formula formula) => formula.Name is { } name ? bound.GetValueOrDefault(name) ?? globals[name] : "binom";

    /// <summary>Prints something in which the indices are bound.</summary>
    public string Within(IEnumerable<Declaration> indices, Func<string> print)
    {
        List<Declaration> added = [.. indices.Where(index => !bound.ContainsKey(index))];
        added.ForEach(index => bound[index] = Identifiers.Borrow(index.Name, bound.Values));
        var text = print();
        added.ForEach(index => bound.Remove(index));
        return text;
    }

    public string Decision(Formula comparison) =>
        $"{comparison.Relation switch { Relation.Less => "Rlt_dec", Relation.Equal => "Req_EM_T", _ => "Rle_dec" }} "
        + $"{Argument(comparison.Left)} {Argument(comparison.Right)}";

    private string Print(Formula f, int most)
    {
        Budget.EnsureStack();
        (string, int) Infix(string sign, int level, int left, int right) =>
            ($"{Print(f.Left, left)} {sign} {Print(f.Right, right)}", level);
        (string, int) Call(string head) =>
            (string.Join(' ', f.Parts.Select(Argument).Prepend(head)), f.Parts.Count == 0 ? Atomic : Applied);
        string Binding(Func<string, string> print) => Within([f.Name!], () => print(bound[f.Name!]));
        var (text, level) = f.Operator switch
        {
            Operator.Number => (f.Number.ToString(), f.Number.Sign < 0 ? Compared - 1 : Atomic),
            Operator.Name or Operator.Binomial => Call(Head(f)),
            Operator.Add => Infix("+", Added, Added, Multiplied),
            Operator.Subtract => Infix("-", Added, Added, Multiplied),
            Operator.Negate => ($"- {Print(f.Left, Raised)}", Negated),
            Operator.Multiply => Infix("*", Multiplied, Multiplied, Raised),
            Operator.Divide => Infix("/", Multiplied, Multiplied, Raised),
            Operator.Power => Infix("^", Raised, Applied, Atomic),
            Operator.WholePower => Call("powerRZ"),
            Operator.AsReal => Call("IZR"),
            Operator.Sum => ($"sum {Argument(f.Left)} {Argument(f.Right)} {Binding(n => $"(fun {n} => {Print(f.Body)})")}", Applied),
            Operator.Lambda => (Binding(n => $"fun {n} : Z => {Print(f.Body)}"), Loosest),
            Operator.List => (string.Concat(f.Parts.Chunk(2).Select(pair => $"({Print(pair[0])}, {Print(pair[1])}) :: ")) + "nil", Loosest),
            Operator.If => ($"if {Decision(f.Left)} then {Print(f.Right, Added)} else {Print(f.Body, Added)}", Loosest),
            Operator.Compare => Infix(f.Relation == Relation.NotEqual ? "<>" : f.Relation.Spelled(), Compared, Compared - 1, Compared - 1),
            Operator.And when f.Parts.All(part => part.Relation == Relation.LessOrEqual) && f.Left.Right.Equals(f.Right.Left) => (
                $"{Print(f.Left)} <= {Print(f.Right.Right, Added)}",
                Compared
            ),
            Operator.And => Infix(@"/\", 80, 79, 80),
            Operator.Or => Infix(@"\/", 85, 84, 85),
            Operator.Implies => Infix("->", 99, 98, Loosest),
            Operator.ForAll => (Binding(n => $"forall {n} : {(f.Name!.IsReal ? "R" : "Z")}, {Range(f, n)}{Print(f.Body)}"), Loosest),
            _ => throw new ArgumentException($"{f.Operator} has no form in Coq.", nameof(f)),
        };
        return level > most ? $"({text})" : text;
    }

    private string Range(Formula all, string index) =>
        all.Parts.Count == 1 ? "" : $"({Print(all.Left)} <= {index} <= {Print(all.Right)})%Z -> ";
}
