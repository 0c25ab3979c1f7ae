using System.CommandLine;
using CrnVerify.Language;

namespace CrnVerify.Cli;

internal sealed class NewCommand : ToolCommand
{
    private const string Template = """

        # A model is a graph of the states that one packet goes through, and claims about it.
        # This one is a start: a packet is sent, and after a failure it is resent over a second, better link.

        # Declare ranges, so that proofs may use them and counterexamples respect them.
        probability p, r

        # A gain is the chance of a step, times z for each slot that the step takes.
        # At z = 1, the gains that leave a node must add up to 1.
        source Send
        sink Done
        Send   -> Done   : p * z
        Send   -> Resend : (1 - p) * z
        Resend -> Done   : r * z
        Resend -> Resend : (1 - r) * z

        # Claims are proved for every value in range. Type a formula just as it is printed.
        claim "mean slots": mean() = 1 + (1 - p) / r
        claim "throughput": throughput() = r / (1 - p + r)
        claim "a better second link helps": throughput() >= p if r >= p

        # An erratum is a formula that should be refuted.
        erratum "forgets the first slot": mean() = (1 - p) / r

        # Defaults serve eval --numeric, sweep, simulate and figures; check never uses them.
        default p = 0.5, r = 0.8

        # report draws the figures.
        figure "throughput": "Throughput against the first link's success probability" over p = 0..1:21 labels "p", "packets per slot"
        curve "throughput", "with a second link": throughput() simulated
        curve "throughput", "first link only": p dashed

        """;

    private readonly Argument<string> name;

    public NewCommand()
        : base("new", "Write a working, commented model to start from. It never overwrites a file.", "new my-protocol") =>
        name = Positional<string>("NAME", "The file to write; .sfg is added if it is missing.");

    public override int Run(ParseResult parsed, Terminal terminal)
    {
        var given = parsed.GetRequiredValue(name);
        var path = given.EndsWith(".sfg", StringComparison.OrdinalIgnoreCase) ? given : given + ".sfg";
        var title = Path.GetFileNameWithoutExtension(path);
        if (string.IsNullOrWhiteSpace(title) || BundledModels.IsBundled(path))
        {
            throw new InputException($"crnverify: '{given}' cannot be the name of a new model");
        }

        OutputFiles.Write(path, $"title {Names.Quote(title)}\n{Template}", overwrite: false);
        terminal.Out.WriteLine($"Wrote {path}. Next: crnverify check {path}");
        return ExitCode.Success;
    }
}
