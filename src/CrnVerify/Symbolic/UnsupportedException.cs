namespace CrnVerify.Symbolic;

/// <summary>The engine has no rule for this. It says nothing about the claim, which another route may still settle.</summary>
internal sealed class UnsupportedException(string reason) : Exception(reason);
