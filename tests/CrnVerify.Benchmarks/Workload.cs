using System.Globalization;

namespace CrnVerify.Benchmarks;

/// <summary>One run of the tool. Where the arguments say MODEL, they get the path of a file that holds the model.</summary>
internal sealed record Workload(string Name, string Arguments, IEnumerable<string> Model)
{
    public const string ModelPlaceholder = "MODEL";

    /// <summary>The workloads that docs/performance.md reports.</summary>
    public static IReadOnlyList<string> Standard { get; } =
    [
        "arc-16",
        "complete-9",
        "ladder-28",
        "queue-100",
        "grid-6",
        "gridmean-7",
        "gridmean-10",
        "factored-1000",
        "retransmission-2000",
        "numeric-100000",
        "numeric-1000000",
        "radio-1000",
        "sweep-100",
        "simulate-100000000",
        "check",
    ];

    /// <summary>A name is a kind and any size, such as complete-9. Null for a name that is not understood.</summary>
    public static Workload? Named(string name)
    {
        if (name == "check")
        {
            return new(name, "check builtin:arc", []);
        }

        if (name.Split('-') is not [var kind, var digits] || !int.TryParse(digits, CultureInfo.InvariantCulture, out var size) || size < 2)
        {
            return null;
        }

        return kind switch
        {
            "arc" => new(name, "solve MODEL --expand", Models.Arc(size)),
            "complete" => new(name, "solve MODEL --expand", Models.Complete(size)),
            "ladder" => new(name, "solve MODEL --expand", Models.Ladder(size)),
            "queue" => new(name, "solve MODEL --expand", Models.Queue(size)),
            "grid" => new(name, "solve MODEL --expand", Models.Grid(size)),
            "gridmean" => new(name, "eval MODEL mean()", Models.Grid(size)),
            "factored" => new(name, $"solve builtin:arc --set L={size}", []),
            "retransmission" => new(name, "eval MODEL delivery()", Models.BoundedRetransmission(size)),
            "numeric" => new(name, "eval MODEL mean() --numeric", Models.NumericQueue(size)),
            "radio" => new(name, $"eval builtin:arc-is mu_P --numeric --set L={size}", []),
            "sweep" => new(name, $"sweep builtin:arc-is mu_P --set L=15 --over q=0..1:{size} --over p_d=0..1:{size}", []),
            "simulate" => new(name, $"simulate builtin:arc-is --slots {size}", []),
            _ => null,
        };
    }
}
