using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using CrnVerify.Language;

namespace CrnVerify.Cli;

/// <summary>Where a command writes: results to <see cref="Out"/>; progress, warnings and errors to <see cref="Error"/>.</summary>
internal sealed record Terminal(TextWriter Out, TextWriter Error, CancellationToken Interrupt = default)
{
    public bool HasColour { get; init; }

    public bool ShowsProgress { get; init; }

    public static Terminal OfProcess(CancellationToken interrupt)
    {
        var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        var isPlain = Environment.GetEnvironmentVariable("TERM") == "dumb";
        if (OperatingSystem.IsWindows())
        {
            Console.OutputEncoding = utf8;
        }

        return new(
            new StreamWriter(Console.OpenStandardOutput(), utf8, 1 << 16) { NewLine = "\n" },
            new StreamWriter(Console.OpenStandardError(), utf8) { NewLine = "\n", AutoFlush = true },
            interrupt
        )
        {
            HasColour = !Console.IsOutputRedirected && !isPlain && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR")),
            ShowsProgress = !Console.IsErrorRedirected && !isPlain,
        };
    }

    public void Tell(string message)
    {
        Flush();
        Error.WriteLine(message);
    }

    public void Warn(BoundModel model) => model.Warnings.ForEach(warning => Tell(warning.ToString()));

    public ProgressBar Progress(string activity) => new(ShowsProgress ? Error : TextWriter.Null, activity);

    /// <summary>Prints one JSON object: <c>"schema": 1</c>, then what <paramref name="writeFields"/> adds.</summary>
    public void WriteJson(Action<Utf8JsonWriter> writeFields)
    {
        using var buffer = new MemoryStream();
        using (
            var json = new Utf8JsonWriter(
                buffer,
                new()
                {
                    Indented = true,
                    NewLine = "\n",
                    Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
                }
            )
        )
        {
            json.WriteStartObject();
            json.WriteNumber("schema", 1);
            writeFields(json);
            json.WriteEndObject();
        }

        Out.WriteLine(Encoding.UTF8.GetString(buffer.GetBuffer(), 0, (int)buffer.Length));
    }

    public void Flush()
    {
        try
        {
            Out.Flush();
        }
        catch (IOException error)
        {
            Error.WriteLine($"crnverify: the output could not be written: {error.Message}");
            Environment.Exit(ExitCode.BadInput);
        }
    }
}
