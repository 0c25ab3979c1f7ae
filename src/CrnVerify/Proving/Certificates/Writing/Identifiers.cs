using System.Globalization;
using System.Text;

namespace CrnVerify.Proving.Certificates;

/// <summary>Turns users' names into distinct ASCII identifiers that mean nothing to Coq, z3 or cvc5.</summary>
internal sealed class Identifiers
{
    private const int Longest = 60;

    private static readonly string[] Greek =
    [
        .. "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron".Split(' '),
        .. "pi rho varsigma sigma tau upsilon phi chi psi omega".Split(' '),
    ];

    private static readonly string[] CoqWords =
    [
        .. "as at by cofix else end exists exists2 fix for forall fun if in let match mod return then using where with ltac".Split(' '),
        .. "Axiom CoFixpoint Definition Fixpoint Hypothesis IF Inline Parameter Prop SProp Set Theorem Type Variable Eval".Split(' '),
        .. "R Z IZR powerRZ Rle_dec Rlt_dec Req_EM_T eq_refl nil cons claim Certificate hypotheses_hold".Split(' '),
    ];

    private static readonly string[] SmtWords =
    [
        .. "and or not xor ite true false distinct implies iff equals equiv if as let forall exists match par lambda is const".Split(' '),
        .. "abs div mod rem to_real to_int is_int divisible select store Bool Int Real Array String pi euler".Split(' '),
        .. "assert echo exit pop push reset simplify include char tuple update BINARY DECIMAL HEXADECIMAL NUMERAL STRING".Split(' '),
    ];

    private readonly HashSet<string> taken;

    private Identifiers(IEnumerable<string> reserved) => taken = [.. reserved];

    public static Identifiers ForCoq() => new([.. CoqWords, .. CoqLibrary.Names, .. Rules.Algebraic.Select(rule => rule.Name)]);

    public static Identifiers ForSmt() => new([.. SmtWords, SmtHints.Naming, .. Rules.Algebraic.Select(rule => rule.Name)]);

    /// <summary>For file names, which must be Coq identifiers and differ by more than case.</summary>
    public static Identifiers ForFiles() => new([]);

    /// <summary>Letters, digits and underscores, starting with a letter.</summary>
    public static string Plain(string name)
    {
        var text = new StringBuilder();
        foreach (var letter in name.EnumerateRunes().Select(rune => rune.Value))
        {
            text.Append(
                letter switch
                {
                    < 128 => char.IsAsciiLetterOrDigit((char)letter) ? $"{(char)letter}" : "_",
                    >= 'α' and <= 'ω' => Greek[letter - 'α'],
                    >= 'Α' and <= 'Ω' => CultureInfo.InvariantCulture.TextInfo.ToTitleCase(Greek[letter - 'Α']),
                    _ => Rune.IsLetter(new Rune(letter)) ? string.Create(CultureInfo.InvariantCulture, $"u{letter:x4}") : "_",
                }
            );
        }

        text.Insert(0, text.Length > 0 && char.IsAsciiLetter(text[0]) ? "" : "v");
        return text.ToString(0, Math.Min(text.Length, Longest));
    }

    /// <summary>One line of text that cannot end a comment, or open one or a string.</summary>
    public static string Remark(string text) =>
        string.Concat(
                text.EnumerateRunes()
                    .Select(rune =>
                        Rune.IsControl(rune) || Rune.IsWhiteSpace(rune) ? " "
                        : rune.Value == '"' ? "'"
                        : rune.ToString()
                    )
            )
            .Replace("(*", "( *", StringComparison.Ordinal)
            .Replace("*)", "* )", StringComparison.Ordinal);

    public string Take(string name) => Candidates(Plain(name)).First(taken.Add);

    public string TakeNumbered(string name) => Enumerable.Range(1, int.MaxValue - 1).Select(number => $"{name}_{number}").First(taken.Add);

    /// <summary>A name for a bound variable, which is free again outside its binder.</summary>
    public string Borrow(string name, IEnumerable<string> bound) =>
        Candidates(Plain(name)).First(candidate => !taken.Contains(candidate) && !bound.Contains(candidate));

    private static IEnumerable<string> Candidates(string plain) =>
        Enumerable.Range(2, int.MaxValue - 2).Select(number => $"{plain}_{number}").Prepend(plain);
}
