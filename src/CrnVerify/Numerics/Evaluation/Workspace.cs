using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Resources;

namespace CrnVerify.Numerics;

/// <summary>What all the evaluators under one <see cref="Calculator"/> share. It belongs to one thread.</summary>
internal sealed class Workspace(CompiledModel model, Func<Member, Rational?>? free)
{
    private const int Batch = 256;

    // A step here, such as one term of a sum, takes about as long as this many of the budget's.
    private const int BudgetPerStep = 6;

    private Dictionary<Precision, EnclosureArithmetic>? arithmetics;
    private long charged;

    public CompiledModel Model => model;

    public EstimateArithmetic FastArithmetic { get; } = new();

    /// <inheritdoc cref="Point.Free"/>
    public Func<Member, Rational?>? Free => free;

    public int DefinitionDepth { get; set; }

    /// <summary>The steps taken so far.</summary>
    public long Steps { get; private set; }

    public int IntegralDepth { get; set; }

    /// <summary>
    /// Whether a variable stands for a whole interval, to find out whether an integrand is smooth and how large it can be.
    /// </summary>
    public bool IsProbing { get; set; }

    public EnclosureArithmetic ArithmeticAt(Precision precision)
    {
        arithmetics ??= [];
        return arithmetics.TryGetValue(precision, out var known) ? known : arithmetics[precision] = new(precision);
    }

    /// <summary>Charges steps to the <see cref="Budget"/>, in batches.</summary>
    public void Tick(int steps = 1)
    {
        if ((Steps += steps) - charged is >= Batch and var due)
        {
            charged = Steps;
            Budget.Spend(due * BudgetPerStep);
        }
    }
}
