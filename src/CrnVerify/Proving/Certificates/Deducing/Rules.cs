using CrnVerify.Language;
using static CrnVerify.Proving.Certificates.Formula;

namespace CrnVerify.Proving.Certificates;

/// <summary>Every rule of inference that a certificate may use.</summary>
internal static class Rules
{
    private static readonly Formula A = Parameter("a"),
        B = Parameter("b"),
        C = Parameter("c"),
        M = Parameter("m");
    private static readonly Formula T = Parameter("t"),
        X = Parameter("x"),
        Y = Parameter("y");

    public static AlgebraRule Start { get; } = new("empty_combination", [], [], Zero.EqualTo(Zero), "reflexivity");

    public static AlgebraRule Combine { get; } =
        new("add_multiple", [C, M], [T.EqualTo(Zero), A.EqualTo(B)], ((C * T) + (M * (A - B))).EqualTo(Zero), "intros -> ->; ring");

    public static AlgebraRule Cancel { get; } =
        new(
            "cancel_factor",
            [X, Y],
            [C.NotZero(), T.EqualTo(Zero)],
            X.EqualTo(Y),
            "intros ? -> E; apply Rmult_integral in E; lra",
            identity: (C * (X - Y)).EqualTo(T)
        );

    public static AlgebraRule Quotient { get; } =
        new("undo_division", [A], [B.NotZero()], (B * (A / B)).EqualTo(A), "intros; field; assumption");

    public static AlgebraRule Factor { get; } =
        new(
            "nonzero_factor",
            [X, Y, M],
            [A.NotZero(), T.EqualTo(Zero)],
            X.NotZero(),
            "intros ? -> ? ->; lra",
            identity: (X * Y).EqualTo(A + (M * T))
        );

    public static AlgebraRule NonZeroProduct { get; } =
        new("nonzero_product", [], [A.NotZero(), B.NotZero()], (A * B).NotZero(), "apply Rmult_integral_contrapositive_currified");

    public static AlgebraRule NonZeroSum { get; } = Linear("nonzero_sum", [NotNegative(A), NotNegative(B), A.NotZero()], (A + B).NotZero());

    public static AlgebraRule ProductSign { get; } =
        new("product_sign", [], [NotNegative(A), NotNegative(B)], NotNegative(A * B), "apply Rmult_le_pos");

    public static AlgebraRule SumSign { get; } = Linear("addition_sign", [NotNegative(A), NotNegative(B)], NotNegative(A + B));

    public static AlgebraRule SquareSign { get; } = new("square_sign", [A], [], NotNegative(A * A), "apply Rle_0_sqr");

    public static AlgebraRule RatioSign { get; } =
        new(
            "ratio_sign",
            [],
            [NotNegative(B), B.NotZero(), NotNegative(A), (X * B).EqualTo(A)],
            NotNegative(X),
            "intros; apply (Rmult_le_reg_r b); lra"
        );

    public static LibraryRule WholeNonZero { get; } = new("whole_nonzero");

    public static LibraryRule WholeOrder { get; } = new("whole_order");

    public static LibraryRule WholeAsReal { get; } = new("whole_as_real");

    public static LibraryRule Both { get; } = new("both");

    public static LibraryRule LeftPart { get; } = new("left_part");

    public static LibraryRule RightPart { get; } = new("right_part");

    public static LibraryRule FirstOf { get; } = new("first_of");

    public static LibraryRule SecondOf { get; } = new("second_of");

    public static LibraryRule Regardless { get; } = new("regardless");

    public static LibraryRule Absurd { get; } = new("impossible");

    private static readonly Dictionary<Relation, (AlgebraRule? Sign, AlgebraRule? Apart, AlgebraRule Back)> Gaps = new[]
    {
        Relation.Less,
        Relation.LessOrEqual,
        Relation.Greater,
        Relation.GreaterOrEqual,
        Relation.NotEqual,
    }.ToDictionary(r => r, GapRules);

    private static readonly Dictionary<Relation, (AlgebraRule Then, AlgebraRule Otherwise)> Branches = new[]
    {
        Relation.Less,
        Relation.LessOrEqual,
        Relation.Equal,
    }.ToDictionary(r => r, r => (BranchRule(r, true), BranchRule(r, false)));

    public static IEnumerable<AlgebraRule> Algebraic =>
        [
            Start,
            Combine,
            Cancel,
            Quotient,
            Factor,
            NonZeroProduct,
            NonZeroSum,
            ProductSign,
            SumSign,
            SquareSign,
            RatioSign,
            .. Gaps.Values.SelectMany(rules => new[] { rules.Sign, rules.Apart, rules.Back }).OfType<AlgebraRule>(),
            .. Branches.Values.SelectMany(rules => new[] { rules.Then, rules.Otherwise }),
        ];

    /// <summary>The side that should be greater, less the other.</summary>
    public static Formula Gap(Formula comparison) =>
        comparison.Relation.HasFlag(Relation.Greater)
            ? Exactly(comparison.Left, Operator.Subtract, comparison.Right)
            : Exactly(comparison.Right, Operator.Subtract, comparison.Left);

    /// <summary>From an inequality to its gap being at least zero and not zero, as far as each follows, and from those back.</summary>
    public static (AlgebraRule? Sign, AlgebraRule? Apart, AlgebraRule Back) OfGap(Relation relation) => Gaps[relation];

    public static AlgebraRule Branch(Relation relation, bool holds) => holds ? Branches[relation].Then : Branches[relation].Otherwise;

    public static Formula NotNegative(Formula value) => Compare(Zero, Relation.LessOrEqual, value);

    private static Formula Parameter(string name) => Of(new Declaration(name, Role.Index) { IsReal = true });

    private static AlgebraRule Linear(string name, Formula[] premises, Formula conclusion) => new(name, [], premises, conclusion, "lra");

    private static string Word(Relation relation) =>
        relation switch
        {
            Relation.Less => "lt",
            Relation.LessOrEqual => "le",
            Relation.Equal => "eq",
            Relation.GreaterOrEqual => "ge",
            Relation.Greater => "gt",
            _ => "ne",
        };

    private static (AlgebraRule?, AlgebraRule?, AlgebraRule) GapRules(Relation relation)
    {
        var comparison = Compare(A, relation, B);
        var sign = relation == Relation.NotEqual ? null : NotNegative(Gap(comparison));
        var apart = relation.HasFlag(Relation.Equal) ? null : Gap(comparison).NotZero();
        return (
            sign is null ? null : Linear($"{Word(relation)}_sign", [comparison], sign),
            apart is null ? null : Linear($"{Word(relation)}_apart", [comparison], apart),
            Linear($"{Word(relation)}_from_gap", [.. new[] { sign, apart }.OfType<Formula>()], comparison)
        );
    }

    private static AlgebraRule BranchRule(Relation relation, bool holds)
    {
        var comparison = Compare(A, relation, B);
        return new(
            $"if_{Word(relation)}_{(holds ? "then" : "else")}",
            [X, Y],
            [holds ? comparison : comparison.Negated()],
            new Formula(Operator.If, [comparison, X, Y]).EqualTo(holds ? X : Y),
            "match goal with |- context [if ?choice then _ else _] => destruct choice end; lra"
        );
    }
}
