using System.Text;

namespace Gsa.Gen.Generators.Emit;

/// <summary>Writes indented source with the same line ends on every system.</summary>
internal sealed class SourceWriter
{
    private readonly StringBuilder _text = new();
    private int _depth;
    private bool _isAtBlockStart = true;
    private bool _wantsGap;

    /// <summary>Writes each line of the text at the current depth.</summary>
    public void Line(string text)
    {
        if (_wantsGap && !_isAtBlockStart)
        {
            _text.Append('\n');
        }

        foreach (string line in text.Split('\n').Select(line => line.TrimEnd('\r')))
        {
            _text.Append(' ', line.Length == 0 ? 0 : 4 * _depth).Append(line).Append('\n');
        }

        _wantsGap = _isAtBlockStart = false;
    }

    /// <summary>Writes the texts that are not null.</summary>
    public void Lines(IEnumerable<string?> texts)
    {
        foreach (string text in texts.OfType<string>())
        {
            Line(text);
        }
    }

    /// <summary>Writes text after a blank line, unless it is the first thing in its block.</summary>
    public void Paragraph(string text)
    {
        _wantsGap = true;
        Line(text);
    }

    /// <summary>Keeps the next text directly below braces that have just closed, as for <c>else</c>.</summary>
    public void Continue() => _wantsGap = false;

    /// <summary>Opens braces under the text just written; disposing the result closes them.</summary>
    public Braces Open(string closing = "}")
    {
        Line("{");
        _depth++;
        _isAtBlockStart = true;
        return new Braces(this, closing);
    }

    /// <summary>Writes a header directly below the text before it, and opens braces.</summary>
    public Braces Block(string header)
    {
        Line(header);
        return Open();
    }

    /// <summary>Writes a header as a new paragraph, and opens braces.</summary>
    public Braces Section(string header, string closing = "}")
    {
        Paragraph(header);
        return Open(closing);
    }

    public override string ToString() => _text.ToString();

    public readonly struct Braces(SourceWriter writer, string closing) : IDisposable
    {
        public void Dispose()
        {
            writer._depth--;
            writer._wantsGap = false;
            writer.Line(closing);
            writer._wantsGap = true;
        }
    }
}
