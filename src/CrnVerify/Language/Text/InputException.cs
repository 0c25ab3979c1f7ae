using CrnVerify.Language;

namespace CrnVerify;

/// <summary>The model or the request is at fault. The message gives each fault with its file, line and column.</summary>
public class InputException : Exception
{
    internal InputException(params IReadOnlyList<Diagnostic> diagnostics)
        : base(string.Join('\n', diagnostics)) => Diagnostics = diagnostics;

    internal InputException(string message)
        : this(new Diagnostic(default, message)) { }

    internal IReadOnlyList<Diagnostic> Diagnostics { get; }
}
