using CrnVerify.Language;

namespace CrnVerify.Numerics;

/// <summary>The two effects that the paper leaves out, and so only bounds.</summary>
internal sealed record Switches(bool JoinIn = false, bool Overlap = false);

/// <summary>The slot-by-slot simulator that a <c>simulator</c> statement names, with the model's parameters.</summary>
internal sealed class Protocol
{
    public const string ArrivalRate = "lambda_P";

    private const string RelayQueueName = "relay-queue";
    private const string RetryName = "arc-retry-is";

    private static readonly Dictionary<string, NetworkRules> Networks = new()
    {
        ["nc-is"] = new(Cooperation.None, SensesTogether: false),
        ["nc-cs"] = new(Cooperation.None, SensesTogether: true),
        ["arc-is"] = new(Cooperation.AllRelays, SensesTogether: false),
        ["arc-cs"] = new(Cooperation.AllRelays, SensesTogether: true),
        ["r-brc-is"] = new(Cooperation.RecurrentBestRelay, SensesTogether: false),
        ["r-brc-cs"] = new(Cooperation.RecurrentBestRelay, SensesTogether: true),
        ["nr-brc-is"] = new(Cooperation.NonRecurrentBestRelay, SensesTogether: false),
        ["nr-brc-cs"] = new(Cooperation.NonRecurrentBestRelay, SensesTogether: true),
        ["incremental-arc-is"] = new(Cooperation.AllRelays, SensesTogether: false) { JoinsIn = true },
        [RetryName] = new(Cooperation.AllRelays, SensesTogether: false),
    };

    private readonly Radio radio;
    private readonly NetworkRules? rules;

    public Protocol(Module module, SimulatorStatement statement, Calculator calculator, Switches switches)
    {
        if (!Networks.TryGetValue(statement.Name, out rules) && statement.Name != RelayQueueName)
        {
            string[] known = [.. Networks.Keys, RelayQueueName];
            throw statement.Span.Error(
                $"there is no simulator '{statement.Name}'"
                    + (
                        Spelling.Suggest(statement.Name, known) is [_, ..] suggestion
                            ? suggestion
                            : $"; there are {string.Join(", ", known)}"
                    )
            );
        }

        if (rules is null && switches != new Switches())
        {
            throw statement.Span.Error($"'{statement.Name}' has no secondary traffic and one relay, so the switches do not apply");
        }

        var parameters = new Parameters(module, calculator, statement.Span);
        radio = new(parameters);
        Rate = parameters.Probability(ArrivalRate);
        AddsHelpers = switches.JoinIn && rules is { JoinsIn: false, Cooperation: Cooperation.AllRelays or Cooperation.RecurrentBestRelay };
        rules = rules is null
            ? null
            : rules with
            {
                JoinsIn = rules.JoinsIn || AddsHelpers,
                CountsOverlap = switches.Overlap,
                Attempts = statement.Name == RetryName ? parameters.Size("K") : rules.Attempts,
            };
    }

    public double Rate { get; }

    /// <summary>Whether joining in changes the protocol. In NC and NR-BRC nobody listens to a retransmission.</summary>
    public bool AddsHelpers { get; }

    public bool HasSecondaryTraffic => rules is not null;

    public IServer NewServer(RandomStream random) =>
        rules is null ? new RelayQueue(radio, random) : new CognitiveNetwork(radio, rules, random);
}
