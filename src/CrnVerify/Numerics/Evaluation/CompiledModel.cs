using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using CrnVerify.Language;

namespace CrnVerify.Numerics;

/// <summary>The code of one model, compiled as it is first needed and shared by every <see cref="Calculator"/> on any thread.</summary>
internal sealed class CompiledModel
{
    private static readonly ConditionalWeakTable<BoundModel, CompiledModel> Models = [];

    private readonly ConcurrentDictionary<Symbol, SymbolCode> symbols = [];
    private readonly ConcurrentDictionary<GraphDefinition, GraphCode> graphs = [];
    private readonly ConditionalWeakTable<object, Routine> routines = [];
    private int lastSymbol = -1;
    private int lastId;

    private CompiledModel(Symbol slot) => Slot = CodeOf(slot);

    public SymbolCode Slot { get; }

    public static CompiledModel Of(BoundModel model) => Models.GetValue(model, key => new(key.Root.Slot));

    public int NextId() => Interlocked.Increment(ref lastId);

    public SymbolCode CodeOf(Symbol symbol) =>
        symbols.GetOrAdd(symbol, static (key, model) => new(model, key, Interlocked.Increment(ref model.lastSymbol)), this);

    public GraphCode CodeOf(GraphDefinition graph) => graphs.GetOrAdd(graph, static (key, model) => new(model, key), this);

    public Routine RoutineOf(Expr expr) => RoutineOf(expr, static (compiler, key) => compiler.Compile(key));

    public Routine RoutineOf(Condition condition) => RoutineOf(condition, static (compiler, key) => compiler.Compile(key));

    public Routine RoutineOf(Quantifier over) => RoutineOf(over, static (compiler, key) => compiler.Compile(key));

    private Routine RoutineOf<TKey>(TKey key, Func<Compiler, TKey, Code> compile)
        where TKey : class
    {
        if (!routines.TryGetValue(key, out var routine))
        {
            var compiler = new Compiler(this, new Uses());
            routine = new(compile(compiler, key), compiler.FrameSize, compiler.Parameters);
            routines.TryAdd(key, routine);
        }

        return routine;
    }
}
