using System.Runtime.CompilerServices;
using CrnVerify.Resources;

namespace CrnVerify.Algebra;

internal enum Operation
{
    Input,
    Add,
    Subtract,
    Multiply,
    Invert,
}

/// <summary>An operation and its operands. Those of <see cref="Operation.Input"/> are the index of a polynomial.</summary>
internal readonly record struct Instruction(Operation Operation, int Left, int Right);

/// <summary>A compiled <see cref="StraightLineProgram"/>, which runs modulo a prime on a batch of points at a time.</summary>
internal sealed class ModularProgram((Instruction Instruction, int Target)[] steps, Polynomial[] inputs, int[] outputs, int registerCount)
{
    private const int BatchPoints = 128;

    // An inversion takes three dependent products for each point, and one exponentiation for the batch.
    private const int ProductsPerInverse = 6;
    private const int ProductsPerExponentiation = 250;
    private const int ProductsPerDispatch = 5;

    /// <summary>The time that a run over so many points takes, counted in products of field elements.</summary>
    public double Cost(double points)
    {
        var inversions = steps.Count(step => step.Instruction.Operation == Operation.Invert);
        var perBatch = ((double)inversions * ProductsPerExponentiation) + ((double)steps.Length * ProductsPerDispatch);
        return (points * (steps.Length + ((double)inversions * ProductsPerInverse))) + (Math.Ceiling(points / BatchPoints) * perBatch);
    }

    /// <summary>The values of each result at consecutive points of a grid.</summary>
    /// <exception cref="DivideByZeroException">A divisor vanishes at one of the points.</exception>
    public ulong[][] Run(InterpolationGrid grid, int start, int count)
    {
        var results = Array.ConvertAll(outputs, _ => new ulong[count]);
        var registers = new ulong[registerCount * Math.Min(BatchPoints, count)];
        var evaluators = Array.ConvertAll(inputs, grid.Evaluator);
        for (var done = 0; done < count; done += BatchPoints)
        {
            Budget.Spend(0);
            var points = Math.Min(BatchPoints, count - done);
            RunBatch(grid.Field, evaluators, registers, start + done, points);
            for (var result = 0; result < results.Length; result++)
            {
                Array.Copy(registers, outputs[result] * points, results[result], done, points);
            }
        }

        return results;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RunBatch(PrimeField field, Action<int, Span<ulong>>[] evaluators, ulong[] registers, int start, int points)
    {
        foreach (var ((operation, left, right), target) in steps)
        {
            var result = registers.AsSpan(target * points, points);
            switch (operation)
            {
                case Operation.Input:
                    evaluators[left](start, result);
                    break;
                case Operation.Add:
                    field.Add(registers.AsSpan(left * points), registers.AsSpan(right * points), result);
                    break;
                case Operation.Subtract:
                    field.Subtract(registers.AsSpan(left * points), registers.AsSpan(right * points), result);
                    break;
                case Operation.Multiply:
                    field.Multiply(registers.AsSpan(left * points), registers.AsSpan(right * points), result);
                    break;
                default:
                    field.Invert(registers.AsSpan(left * points), result);
                    break;
            }
        }
    }
}
