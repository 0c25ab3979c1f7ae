using System.Text;
using CrnVerify.Language;

namespace CrnVerify.Tests.Language;

public class UntidyTextTests
{
    private const string Clean = "# Durchsatz für µ\nA -> B : µ*é^2\nB -> C : 1 - p\n";

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    [InlineData("utf-32", false)]
    [InlineData("utf-32BE", true)]
    [InlineData("latin1", false)]
    public void Every_encoding_gives_the_same_text(string name, bool marked)
    {
        var encoding = Encoding.GetEncoding(name);

        Assert.Equal(Clean, Decode([.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(Clean)]));
    }

    [Fact]
    public void A_line_in_a_Windows_code_page_leaves_the_others_alone() =>
        Assert.Equal("λ\n“é”\nφ", Decode([.. "λ\n"u8, 0x93, 0xE9, 0x94, .. "\nφ"u8]));

    [Theory]
    [InlineData("\n", "\r\n")]
    [InlineData("\n", "\r")]
    [InlineData("\n", "\u2028")]
    [InlineData("\n", " \t\n\uFEFF")]
    [InlineData(" ", "\t")]
    [InlineData(" ", "\u00A0")]
    [InlineData(" ", "\u200B\u2009")]
    [InlineData("é", "e\u0301")]
    [InlineData("p", "𝑝")]
    [InlineData("->", "→")]
    [InlineData("-", "−")]
    [InlineData("*", "×")]
    [InlineData("*", "·")]
    [InlineData("^2", "²")]
    public void Another_way_to_type_it_gives_the_same_graph(string plain, string other) =>
        Assert.Equal(BoundModel.Parse(Clean).Edges(), BoundModel.Parse(Clean.Replace(plain, other)).Edges());

    [Theory]
    [InlineData("z⁻¹ + x²³ + (1 − p)ⁿ⁺¹", "z^(-1) + x^23 + (1 - p)^(n + 1)")]
    [InlineData("−x²", "-x^2")]
    [InlineData("1e−3 + −10dB", "1/1000 + 10^(-1)")]
    [InlineData("if(a ≤ b and a ≠ 0 or a ≥ 1, 𝜆, 0)", "if((a <= b and a != 0) or a >= 1, λ, 0)")]
    [InlineData("min(0,5)", "min(0, 5)")]
    [InlineData("max(1,2,3)", "max(1, 2, 3)")]
    [InlineData("max(x1,2, 3)", "max(x1, 2, 3)")]
    public void Pasted_maths_is_read(string pasted, string read) => Assert.Equal(read, Models.Read(pasted));

    [Theory]
    [InlineData("claim “(3)”: 1 = 1")]
    [InlineData("claim „(3)“: 1 = 1")]
    [InlineData("claim \"(3)”: 1 = 1")]
    public void Curly_quotes_are_quotes(string claim) => Assert.Equal("(3)", BoundModel.Parse(claim).Claims.Single().Label);

    [Theory]
    [InlineData("default p = 0,5")]
    [InlineData("default p = 0,5, q = 1")]
    [InlineData("A -> B : 0,5*z")]
    [InlineData("A -> B : (1 - 0,5)*z")]
    [InlineData("let x = exp(0,5)")]
    [InlineData("let x = min(0,5, y)")]
    [InlineData("let x = max(y, 2*0,5*y)")]
    [InlineData("let x = at(y, y = 0,5)")]
    [InlineData("let x = if(y > 0,5, 1, 0)")]
    [InlineData("assume p < 0,5")]
    public void A_decimal_comma_is_refused_with_the_fix(string text) => Assert.Contains("write 0.5", Models.ErrorIn(text));

    [Fact]
    public void A_decimal_comma_in_a_setting_is_refused() =>
        Assert.Contains("write 0.5", Assert.Throws<InputException>(() => BoundModel.Parse("A -> B : p", "p=0,5")).Message);

    [Theory]
    [InlineData("A -> B : p # für", 0)]
    [InlineData("A -> B : µ", 1)]
    public void An_assumed_code_page_gets_a_warning_where_it_matters(string text, int warnings) =>
        Assert.Equal(
            warnings,
            Binder.Bind(SourceReader.Read("model.sfg", new MemoryStream(Encoding.Latin1.GetBytes(text))), []).Warnings.Count
        );

    [Fact]
    public void A_fence_round_the_text_is_dropped() => Assert.Equal("\n\nA -> B : 1\n", Decode([.. "\n```sfg\nA -> B : 1\n```\n"u8]));

    [Fact]
    public void Binary_data_is_refused()
    {
        var junk = new byte[5000];
        new Random(1).NextBytes(junk);

        Assert.Contains("not a text file", Assert.Throws<InputException>(() => Decode(junk)).Message);
        Assert.Contains("cut short", Assert.Throws<InputException>(() => Decode([0xFF, 0xFE, 0x41, 0, 0x42])).Message);
        Assert.Contains("as CSV", Assert.Throws<InputException>(() => Decode([.. "PK\x03\x04"u8, .. junk])).Message);
    }

    [Fact]
    public void An_endless_stream_is_given_up()
    {
        using var endless = new EndlessStream();

        Assert.Contains("the bytes of a file", Assert.Throws<InputException>(() => SourceReader.Read("pipe", endless)).Message);
    }

    private static string Decode(byte[] bytes) => SourceReader.Read("model.sfg", new MemoryStream(bytes)).Text;

    private sealed class EndlessStream : MemoryStream
    {
        public override bool CanSeek => false;

        public override int Read(Span<byte> buffer) => buffer.Length;
    }
}
