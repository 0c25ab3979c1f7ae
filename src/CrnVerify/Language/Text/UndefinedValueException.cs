namespace CrnVerify.Language;

/// <summary>
/// An expression has no value at the values given: a division by zero, the logarithm of a negative number, the mean
/// of a graph that is not a probability graph. It is an input error only if no other values can be tried.
/// </summary>
internal sealed class UndefinedValueException(SourceSpan span, string message) : InputException(new Diagnostic(span, message));
