using System.Text.Json;
using CrnVerify.Language;
using CrnVerify.Symbolic;

namespace CrnVerify.Cli;

/// <summary>Prints the steps of Mason's formula that lead up to the transfer function; nothing if there are none.</summary>
internal sealed class StepsPrinter(Func<Expr, string> print)
{
    public void WriteText(TextWriter output, MasonSteps? steps)
    {
        if (steps is null)
        {
            return;
        }

        if (steps.Sizes.Count > 0)
        {
            output.WriteLine(
                $"Listed at {string.Join(", ", steps.Sizes.Select(size => $"{size.Size} = {size.Value}"))}; --set chooses another size.\n"
            );
        }

        void Section(string heading, IEnumerable<string> lines) =>
            output.WriteLine($"{heading}\n{string.Concat(lines.DefaultIfEmpty("none").Select(line => $"  {line}\n"))}");
        Section("Forward paths", steps.Paths.Select((path, k) => $"F{k + 1} = {print(path.Gain)}    {string.Join(" -> ", path.Nodes)}"));
        Section(
            "Loops",
            steps.Loops.Select((loop, k) => $"L{k + 1} = {print(loop.Gain)}    {string.Join(" -> ", loop.Nodes.Append(loop.Nodes[0]))}")
        );
        Section(
            "Non-touching loops",
            steps
                .NonTouching.GroupBy(set => set.Count)
                .Select(sets => string.Join(", ", sets.Select(set => string.Join("*", set.Select(k => $"L{k + 1}")))))
        );
        Section("Determinant", [$"Δ = {print(steps.Determinant)}"]);
        Section("Cofactors", steps.Paths.Select((path, k) => $"Δ{k + 1} = {print(path.Cofactor)}"));
        output.Write("Transfer function, Σ Fk*Δk / Δ\n  ");
    }

    public void WriteJson(Utf8JsonWriter json, MasonSteps? steps)
    {
        if (steps is null)
        {
            return;
        }

        json.WriteStartObject("sizes");
        steps.Sizes.ToList().ForEach(size => json.WriteNumber(size.Size.Name, size.Value));
        json.WriteEndObject();
        json.WriteObjects("paths", steps.Paths, path =>
        {
            json.WriteStrings("nodes", path.Nodes);
            json.WriteString("gain", print(path.Gain));
            json.WriteString("cofactor", print(path.Cofactor));
        });
        json.WriteObjects("loops", steps.Loops, loop =>
        {
            json.WriteStrings("nodes", loop.Nodes);
            json.WriteString("gain", print(loop.Gain));
        });
        json.WriteStartArray("nonTouching");
        foreach (var set in steps.NonTouching)
        {
            json.WriteStartArray();
            set.ToList().ForEach(json.WriteNumberValue);
            json.WriteEndArray();
        }

        json.WriteEndArray();
        json.WriteString("determinant", print(steps.Determinant));
    }
}
