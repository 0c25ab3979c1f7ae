using CrnVerify.Language;
using static CrnVerify.Tests.Proving.SelfTest.Formula;

namespace CrnVerify.Tests.Proving.SelfTest;

/// <summary>Formulas, assumptions and claims that lean on the rules for sums, powers and branches, and on their corners.</summary>
internal sealed class RandomClaims(Random random)
{
    private static readonly Formula L = Name("L"),
        M = Name("M"),
        P = Name("p"),
        Q = Name("q"),
        X = Name("x"),
        Y = Name("y");

    public Formula Value(int depth, params Formula[] indices)
    {
        Formula Part() => Value(random.Next(depth), indices);
        return depth == 0
            ? Leaf(indices)
            : random.OneOf(
                () => Part() + Part(),
                () => Part() - Part(),
                () => Part() * Part(),
                () => Leaf(indices) * Value(depth - 1, indices),
                () => Part() / Leaf(indices),
                () => Aggregate(Sum, depth, indices),
                () => Aggregate(Sum, depth, indices),
                () => Aggregate(random.Next(2) == 0 ? Sum : Product, depth, indices),
                () => If(Test(depth - 1, indices), Part(), Part()),
                () => random.OneOf(() => Part().Abs(), () => Part().Min(Part()), () => Part().Max(Part())),
                () => random.Next(2) == 0 ? Part().With("L", L + 1) : Part() * Part()
            );
    }

    public List<Statement> Assumptions() => [.. Enumerable.Range(0, random.Pick(0, 0, 1, 2)).Select(_ => Assumption())];

    /// <summary>A claim that is true, or that fails only in a corner, or that compares the value with anything.</summary>
    public Statement Claim(Formula value) =>
        random.OneOf(
            () => value.Is(Order(), random.Pick(0, 1, L, Leaf([]))),
            () => value.Abs().Is(Relation.GreaterOrEqual, value + Bump()),
            () => Bump().Is(Relation.Equal, 0).If(value.Is(AnyRelation(), random.Pick(0, 1, 9, L))),
            () => If(value.Is(AnyRelation(), random.Pick(0, 1, 9)), Bump(), 0).Is(Relation.Equal, 0),
            () => ((L - 1) * value).Is(Relation.Equal, 0),
            () => Regrouped(random.Next(1, 3)),
            () => Regrouped(random.Next(1, 3)),
            () => EachIndex(new("k", random.Pick(0, 1, 2), L))
        );

    private Statement EachIndex(Loop loop) => ((L - 1) * Value(2, loop.Index)).Is(random.Pick(Relation.Equal, Order()), 0).For(loop);

    /// <summary>One sum cut in two, which is right only if the cut lies inside its range.</summary>
    private Statement Regrouped(int depth)
    {
        var (loop, cut) = (Range([]), random.Pick(0, 1, 2, M, L - 1, L - M));
        var body = Value(depth - 1, loop.Index) * Leaf([loop.Index]);
        var claim = Sum(body, loop).Is(Relation.Equal, Sum(body, loop with { Upper = cut }) + Sum(body, loop with { Lower = cut + 1 }));
        var liesInside = cut.Is(Relation.LessOrEqual, loop.Upper).And(cut.Is(Relation.GreaterOrEqual, loop.Lower - 1));
        return random.Next(3) == 0 ? claim : claim.If(liesInside);
    }

    /// <summary>1 in a corner that the smallest sizes may miss, and 0 elsewhere.</summary>
    private Formula Bump()
    {
        var corner = random.Pick(P, Q, X).Is(Relation.Equal, random.Pick(0, 1));
        return If(corner.And(L.Is(random.Pick(Relation.Greater, Relation.Equal), random.Pick(1, 2, 9))), 1, 0);
    }

    private Statement Assumption()
    {
        var loop = new Loop("n", random.Pick(1, 2), random.Pick(L, L - 1, M));
        return random.OneOf(
            () => (Member("s", loop.Index) + Member("f", loop.Index)).Is(Relation.Equal, 1).For(loop),
            () => Member("s", loop.Index).Is(Relation.Greater, 0).For(loop),
            () => (X * random.Pick(Y - 1, P, P - Q, L - M)).Is(Relation.Equal, 0),
            () => random.Pick(P, X, Y).Is(AnyRelation(), random.Pick(Q, 1 - Q, 1 / L)),
            () => L.Is(AnyRelation(), random.Pick(M, M + 1, 2 * M, 3)),
            () => Sum(random.Pick(P, X).Power(loop.Index), loop).Is(Order(), random.Pick(1, 3))
        );
    }

    private Formula Aggregate(Func<Formula, Loop, Formula> aggregate, int depth, Formula[] outer)
    {
        var loop = Range(outer);
        Formula[] indices = [.. outer, loop.Index, loop.Index];
        return aggregate(random.Next(2) == 0 ? Value(depth - 1, indices) : Leaf(indices) * Value(depth - 1, indices), loop);
    }

    private Loop Range(Formula[] outer) =>
        new(
            $"{"nijuvw"[outer.Distinct().Count()]}",
            random.Pick([0, 0, 1, 1, 1, 2, M, .. outer]),
            random.Pick([L, L, L, L - 1, L + 1, M, 2 * L, L - M, 3, .. outer])
        );

    private Statement Test(int depth, Formula[] indices) =>
        random.Next(2) == 0 ? Whole(indices).Is(AnyRelation(), Whole([])) : Value(depth, indices).Is(AnyRelation(), random.Pick(0, 1, Q));

    private Formula Leaf(Formula[] indices) =>
        random.OneOf(
            () => random.Pick(P, Q, X, Y, 1 - P, 2, X - 1),
            () => Whole(indices),
            () => Member(random.Pick("s", "f", "a"), Whole(indices)),
            () => Base(indices).Power(Whole(indices)),
            () => Base(indices).Power(Whole(indices)),
            () =>
                random.OneOf(
                    () => Exp(Whole(indices) * random.Pick(1, 2, -1)),
                    () => Binom(random.Pick(L, L, L - 1, M), Whole(indices)),
                    () => Binom(L, Whole(indices)) * Base([]).Power(Whole(indices)),
                    () => (Whole(indices) / 2).Floor()
                )
        );

    private Formula Base(Formula[] indices) =>
        random.Pick(P, P, 1 - P, X, X * Y, P * Q, 2, -1, 0, 0 - X, ((Formula)(-1)).Power(Whole(indices)), L - 1);

    private Formula Whole(Formula[] indices) =>
        indices.Length > 0 && random.Next(5) > 0 && random.Pick(indices) is var n
            ? random.Pick(n, n, n, n, n + 1, n - 1, L - n, 2 * n)
            : random.Pick(L, L, M, L - 1, L - M, 1, 2);

    private Relation Order() => random.Pick(Relation.Less, Relation.LessOrEqual, Relation.GreaterOrEqual, Relation.Greater);

    private Relation AnyRelation() => random.Pick(Order(), Order(), Relation.Equal, Relation.NotEqual);
}
