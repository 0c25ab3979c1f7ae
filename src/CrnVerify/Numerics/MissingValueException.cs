using CrnVerify.Language;

namespace CrnVerify.Numerics;

/// <summary>A number is needed for a free member, and the <see cref="Point"/> has none.</summary>
internal sealed class MissingValueException(Member member, SourceSpan span) : InputException(new Diagnostic(span, Advice(member)))
{
    public Member Member => member;

    private static string Advice(Member member) =>
        member.Symbol.IsFunction
            ? $"'{member}' has no value: no definition covers these arguments"
            : $"'{member}' has no value; give it one with --set {member.Symbol}=VALUE, or with a default in the file";
}
