using CrnVerify.Algebra;

namespace CrnVerify.Proving;

/// <summary>Plans for points, plainest first: an aim for each coordinate, in the order in which they are to be fixed.</summary>
internal sealed class Sketches(int dimension, Random random)
{
    private const int MostFaces = 64;
    private const int MostDimensionsForAllCorners = 4;

    private static readonly Rational[] PlainValues =
    [
        new(1, 2),
        new(1, 3),
        new(1, 4),
        new(2, 3),
        new(3, 4),
        new(1, 5),
        new(2, 5),
        new(3, 5),
        new(4, 5),
        new(1, 6),
        new(5, 6),
        new(1, 7),
    ];

    private static readonly Aim Lowest = Aims.End(-1, 0);
    private static readonly Aim Highest = Aims.End(1, 0);
    private static readonly Aim Middle = Aims.Plain(PlainValues[0]);

    /// <summary>Equal values, then distinct ones.</summary>
    public IEnumerable<(int Coordinate, Aim Aim)[]> Interior()
    {
        yield return InOrder(_ => Middle);
        yield return InOrder(_ => Aims.Plain(PlainValues[1]));
        yield return InOrder(coordinate => Aims.Like(Distinct(coordinate)));
        yield return InOrder(coordinate => Aims.Like(Distinct(dimension - 1 - coordinate)));
        yield return InOrder(_ => Aims.Plain(PlainValues[2]));
        yield return InOrder(_ => Aims.Plain(1));
        yield return InOrder(_ => Aims.Plain(2));
        yield return InOrder(coordinate => Aims.Like(coordinate + 1));
        yield return InOrder(coordinate => Aims.Like(dimension + 1 - coordinate));
    }

    /// <summary>The lowest and highest corners, the middle of each face, and in few dimensions every corner and edge.</summary>
    public IEnumerable<(int Coordinate, Aim Aim)[]> Boundary()
    {
        Aim[] extremes = [Aims.Exactly(0), Aims.Exactly(1), Aims.Exactly(-1), Lowest, Highest];
        foreach (var aim in extremes)
        {
            yield return InOrder(_ => aim);
        }

        var faces = Enumerable.Range(0, dimension).SelectMany(face => new[] { (face, Lowest), (face, Highest) });
        foreach (var (face, aim) in faces.Take(MostFaces))
        {
            yield return [.. InOrder(coordinate => coordinate == face ? aim : Middle).OrderBy(step => step.Coordinate != face)];
        }

        Aim[] choices = [Lowest, Highest, Middle];
        for (var code = 0; dimension <= MostDimensionsForAllCorners && code < Math.Pow(3, dimension); code++)
        {
            yield return InOrder(coordinate => choices[code / (int)Math.Pow(3, coordinate) % 3]);
        }
    }

    /// <summary>Later rounds have longer fractions, and go nearer to the ends and farther from zero.</summary>
    public (int Coordinate, Aim Aim)[] Random(int round)
    {
        var atEnds =
            round % 4 == 1 ? 0.6
            : round % 4 == 3 ? 0.2
            : 0;
        var extreme = round % 4 >= 2 ? random.NextDouble() : 0;
        var sketch = InOrder(_ =>
            random.NextDouble() < atEnds ? Aims.End(Side(), 0)
            : random.NextDouble() < extreme ? Aims.End(Side(), ((Rational)10).Pow(-random.Next(1, Math.Min(3 + (round / 16), 13))))
            : Aims.Like(Value(round))
        );
        random.Shuffle(sketch);
        return sketch;
    }

    private static Rational Distinct(int index) => index < PlainValues.Length ? PlainValues[index] : new(((index * 37) % 99) + 1, 100);

    private int Side() => (2 * random.Next(2)) - 1;

    private Rational Value(int round)
    {
        var denominator = dimension > 12 ? 100 : random.Next(3, 8 + round);
        var fraction = new Rational(random.Next(1, denominator), denominator);
        return random.Next(6) switch
        {
            0 => -fraction * random.Next(1, 5),
            1 => fraction * random.Next(2, 12),
            _ => fraction,
        };
    }

    private (int Coordinate, Aim Aim)[] InOrder(Func<int, Aim> aimOf) =>
        [.. Enumerable.Range(0, dimension).Select(index => (index, aimOf(index)))];
}
