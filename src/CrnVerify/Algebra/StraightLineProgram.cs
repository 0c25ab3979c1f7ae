namespace CrnVerify.Algebra;

/// <summary>
/// Records what a generic algorithm does, so that its bookkeeping is done once and its arithmetic can be replayed at many points.
/// A value is the number of the instruction that makes it. Only <see cref="Zero"/> itself counts as zero.
/// </summary>
internal sealed class StraightLineProgram : IField<int>
{
    private readonly List<Instruction> instructions = [new(Operation.Input, 0, 0), new(Operation.Input, 1, 1)];
    private readonly List<Polynomial> inputs = [Polynomial.Zero, Polynomial.One];
    private readonly Dictionary<Polynomial, int> valueOfInput = new() { [Polynomial.Zero] = 0, [Polynomial.One] = 1 };
    private readonly Dictionary<int, int> inverses = [];

    public int Zero => 0;

    public int One => 1;

    /// <summary>The value of a polynomial at the point of the replay.</summary>
    public int Input(Polynomial polynomial)
    {
        if (valueOfInput.TryAdd(polynomial, instructions.Count))
        {
            Record(Operation.Input, inputs.Count, inputs.Count);
            inputs.Add(polynomial);
        }

        return valueOfInput[polynomial];
    }

    public int FromRational(Rational value) =>
        Divide(Input(Polynomial.Constant(value.Numerator)), Input(Polynomial.Constant(value.Denominator)));

    public int Add(int a, int b) => Record(Operation.Add, a, b);

    public int Subtract(int a, int b) => Record(Operation.Subtract, a, b);

    public int Multiply(int a, int b) => Record(Operation.Multiply, a, b);

    public int Divide(int a, int b) =>
        Multiply(a, inverses.TryGetValue(b, out var inverse) ? inverse : inverses[b] = Record(Operation.Invert, b, b));

    public bool IsZero(int value) => value == Zero;

    /// <summary>Gives each value a register, which is free again after the value's last use, so that a replay stays in the cache.</summary>
    public ModularProgram Compile(int[] results)
    {
        var registerOf = new int?[instructions.Count];
        var (free, count) = (new Stack<int>(), 0);
        int Register(int value) => registerOf[value] ??= free.TryPop(out var register) ? register : count++;
        var outputs = Array.ConvertAll(results, Register);
        var steps = new List<(Instruction, int)>();
        for (var value = instructions.Count - 1; value >= 0; value--)
        {
            if (registerOf[value] is { } target)
            {
                var (operation, left, right) = instructions[value];
                steps.Add((operation == Operation.Input ? instructions[value] : new(operation, Register(left), Register(right)), target));
                free.Push(target);
            }
        }

        steps.Reverse();
        return new ModularProgram([.. steps], [.. inputs], outputs, count);
    }

    private int Record(Operation operation, int left, int right)
    {
        instructions.Add(new(operation, left, right));
        return instructions.Count - 1;
    }
}
