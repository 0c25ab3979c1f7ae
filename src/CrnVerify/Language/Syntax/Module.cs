namespace CrnVerify.Language;

/// <summary>
/// A graph with its definitions: a file and all that it uses without a prefix. A file used with a prefix is a child
/// module, which sees its ancestors' definitions wherever it has none of its own.
/// </summary>
internal sealed class Module
{
    private readonly Dictionary<(string Name, bool IsFunction), Symbol> symbols = [];

    public Module(Module? parent, string prefix)
    {
        Parent = parent;
        Graph = new GraphDefinition(prefix);
        Slot = parent?.Slot ?? Define(Names.Slot, isFunction: false);
    }

    public Module? Parent { get; }

    public GraphDefinition Graph { get; }

    public Symbol Slot { get; }

    public Dictionary<string, Module> Children { get; } = [];

    public SimulatorStatement? Simulator { get; set; }

    public IEnumerable<Symbol> Symbols => symbols.Values;

    public Module Root => Parent?.Root ?? this;

    public IEnumerable<Module> WithDescendants => Children.Values.SelectMany(child => child.WithDescendants).Prepend(this);

    /// <summary>The symbol that an unprefixed name means here, if there is one yet.</summary>
    public Symbol? Find(string name, bool isFunction = false) =>
        symbols.GetValueOrDefault((name, isFunction)) ?? Parent?.Find(name, isFunction);

    public Symbol FindOrAddFree(string name) => Find(name) ?? Root.Define(name, isFunction: false);

    public Symbol Define(string name, bool isFunction)
    {
        if (!symbols.TryGetValue((name, isFunction), out var symbol))
        {
            symbols[(name, isFunction)] = symbol = new Symbol(Graph.Prefix + name, isFunction, this);
        }

        return symbol;
    }
}
