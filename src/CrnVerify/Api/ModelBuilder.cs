using CrnVerify.Language;

namespace CrnVerify;

/// <summary>
/// Builds a model in code. Each call adds one statement; nodes, gains and relations are written as in a <c>.sfg</c> file.
/// </summary>
public sealed class ModelBuilder
{
    private readonly List<string> statements = [];

    /// <summary>Adds an edge. With a range such as <c>n in 1..L</c>, it adds one for each index.</summary>
    public ModelBuilder Edge(string from, string to, string gain, string? range = null) => Add($"{from} -> {to} : {gain}", range);

    /// <summary>Says where a packet starts.</summary>
    public ModelBuilder Source(string node) => Add($"source {node}");

    /// <summary>Says where a packet is delivered.</summary>
    public ModelBuilder Sink(string node) => Add($"sink {node}");

    /// <summary>Adds a node where a packet ends undelivered.</summary>
    public ModelBuilder Drop(string node) => Add($"drop {node}");

    /// <summary>Declares symbols to be whole numbers of at least 1.</summary>
    public ModelBuilder Size(params string[] names) => Add($"size {string.Join(", ", names)}");

    /// <summary>Declares symbols, and all their members, to lie in [0, 1].</summary>
    public ModelBuilder Probability(params string[] names) => Add($"probability {string.Join(", ", names)}");

    /// <summary>Declares symbols, and all their members, to be above 0.</summary>
    public ModelBuilder Positive(params string[] names) => Add($"positive {string.Join(", ", names)}");

    /// <summary>Defines a symbol, a family such as <c>s[n]</c>, or a function such as <c>f(x)</c>.</summary>
    public ModelBuilder Let(string name, string value, string? range = null) => Add($"let {name} = {value}", range);

    /// <summary>Adds a hypothesis of every claim.</summary>
    public ModelBuilder Assume(string relation, string? range = null) => Add($"assume {relation}", range);

    /// <summary>Adds a claim, such as <c>throughput() = p</c>.</summary>
    public ModelBuilder Claim(string label, string relation, string? range = null) => Add($"claim {Names.Quote(label)}: {relation}", range);

    /// <summary>The model. In an error's position, the line is the number of the call that added the statement.</summary>
    /// <exception cref="InputException">A statement has errors.</exception>
    public Model Build() => Model.Parse(ToString());

    /// <summary>The text of the model as a <c>.sfg</c> file.</summary>
    public override string ToString() => string.Concat(statements.Select(statement => statement + "\n"));

    private ModelBuilder Add(string statement, string? range = null)
    {
        statements.Add((range is null ? statement : $"{statement} for {range}").ReplaceLineEndings(" "));
        return this;
    }
}
