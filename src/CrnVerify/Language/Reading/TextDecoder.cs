using System.Buffers;
using System.Diagnostics.CodeAnalysis;
using System.Text;
using System.Text.Unicode;

namespace CrnVerify.Language;

/// <summary>Turns the bytes of a file into text: UTF-8, UTF-16 or UTF-32, or else Latin-1 as Windows writes it.</summary>
internal static class TextDecoder
{
    private const int SampledBytes = 4096;

    // UTF-32 comes first, because its little-endian mark starts with that of UTF-16.
    private static readonly Encoding[] Wide =
    [
        new UTF32Encoding(bigEndian: false, byteOrderMark: true, throwOnInvalidCharacters: true),
        new UTF32Encoding(bigEndian: true, byteOrderMark: true, throwOnInvalidCharacters: true),
        new UnicodeEncoding(bigEndian: false, byteOrderMark: true, throwOnInvalidBytes: true),
        new UnicodeEncoding(bigEndian: true, byteOrderMark: true, throwOnInvalidBytes: true),
    ];

    private static readonly SearchValues<char> NeverInText = SearchValues.Create("\0\x01\x02\x03\x04\x05\x06");

    public static bool TryDecode(ReadOnlySpan<byte> bytes, [NotNullWhen(true)] out string? text, [NotNullWhen(false)] out string? fault)
    {
        try
        {
            // Old editors end a file with Ctrl-Z.
            text = (WideEncodingOf(bytes)?.GetString(bytes) ?? DecodeNarrow(bytes)).TrimEnd('\x1A');
        }
        catch (DecoderFallbackException)
        {
            (text, fault) = (null, "this is not a text file, or it is cut short in the middle of a character");
            return false;
        }

        fault =
            bytes.StartsWith("PK\x03\x04"u8) ? "this is a workbook or an archive, not a text file; save a sheet of edges as CSV"
            : bytes.StartsWith("%PDF-"u8) ? "this is a PDF, not a text file"
            : text.AsSpan().ContainsAny(NeverInText) ? "this is not a text file: it holds binary data"
            : null;
        return fault is null;
    }

    /// <summary>Nothing in such a file says which code page it is in.</summary>
    public static bool AssumesLatin1(ReadOnlySpan<byte> bytes) => WideEncodingOf(bytes) is null && !Utf8.IsValid(bytes);

    private static Encoding? WideEncodingOf(ReadOnlySpan<byte> bytes)
    {
        foreach (var encoding in Wide)
        {
            if (bytes.StartsWith(encoding.Preamble))
            {
                return encoding;
            }
        }

        // Without a mark, the zero bytes of ASCII characters show the width and the order.
        var sample = bytes[..Math.Min(bytes.Length, SampledBytes)];
        Span<int> zeros = [0, 0, 0, 0];
        for (var i = 0; i < sample.Length; i++)
        {
            zeros[i % 4] += sample[i] == 0 ? 1 : 0;
        }

        var many = sample.Length / 16;
        return (zeros[0] > many, zeros[1] > many, zeros[2] > many, zeros[3] > many) switch
        {
            (false, true, true, true) => Wide[0],
            (true, true, true, false) => Wide[1],
            (false, true, false, true) => Wide[2],
            (true, false, true, false) => Wide[3],
            _ => null,
        };
    }

    private static string DecodeNarrow(ReadOnlySpan<byte> bytes)
    {
        if (Utf8.IsValid(bytes))
        {
            return Encoding.UTF8.GetString(bytes);
        }

        // One line pasted from an older file must not spoil the UTF-8 in the others.
        var western = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
        var text = new StringBuilder(bytes.Length);
        bytes = bytes.StartsWith(Encoding.UTF8.Preamble) ? bytes[Encoding.UTF8.Preamble.Length..] : bytes;
        while (!bytes.IsEmpty)
        {
            var line = bytes.IndexOfAny((byte)'\n', (byte)'\r') is >= 0 and var end ? bytes[..(end + 1)] : bytes;
            text.Append((Utf8.IsValid(line) ? Encoding.UTF8 : western).GetString(line));
            bytes = bytes[line.Length..];
        }

        return text.ToString();
    }
}
