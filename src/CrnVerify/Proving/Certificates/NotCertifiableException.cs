namespace CrnVerify.Proving.Certificates;

/// <summary>No certificate of some form can be written; the message is the reason that the user is given.</summary>
internal sealed class NotCertifiableException(string reason) : Exception(reason);
