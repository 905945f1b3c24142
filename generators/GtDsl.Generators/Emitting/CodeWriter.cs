using System.Text;

namespace GtDsl.Generators;

/// <summary>Writes indented code. Interpolated numbers come out the same in every culture.</summary>
internal sealed class CodeWriter
{
    private const int CommentWidth = 110;

    private readonly StringBuilder _text = new();
    private int _depth;
    private bool _wantsGap;
    private bool _atBlockStart = true;

    public void Line(FormattableString line) => Text(FormattableString.Invariant(line));

    public void Text(string line)
    {
        if (_wantsGap && !_atBlockStart)
            _text.Append('\n');
        _text.Append(' ', 4 * _depth).Append(line).Append('\n');
        _wantsGap = false;
        _atBlockStart = line == "{";
    }

    /// <summary>A blank line, unless a brace comes before or after it.</summary>
    public void Gap() => _wantsGap = true;

    public void Block(FormattableString header, Action body)
    {
        Line(header);
        Text("{");
        Indented(body);
        _wantsGap = false;
        Text("}");
        Gap();
    }

    /// <summary>The other arm of the block just written.</summary>
    public void Else(Action body)
    {
        _wantsGap = false;
        Block($"else", body);
    }

    public void Indented(Action body)
    {
        _depth++;
        body();
        _depth--;
    }

    /// <summary>A wrapped comment. Nothing in the text can end it.</summary>
    public void Comment(string text, string marker = "//")
    {
        string line = marker;
        foreach (string word in Format.Printable(text).Split(' '))
        {
            if (line.Length + word.Length > CommentWidth && line != marker)
            {
                Text(line);
                line = marker;
            }

            line += " " + word;
        }

        Text(line);
    }

    /// <summary>A doc comment of plain paragraphs.</summary>
    public void Doc(string element, params IReadOnlyList<string> paragraphs)
    {
        Gap();
        string[] escaped =
        [
            .. paragraphs.Select(text => text.Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;")),
        ];
        if (escaped.Length == 1)
        {
            Comment($"<{element}>{escaped[0]}</{element}>", "///");
            return;
        }

        Text($"/// <{element}>");
        foreach (string paragraph in escaped)
            Comment($"<para>{paragraph}</para>", "///");
        Text($"/// </{element}>");
    }

    /// <summary>A number that changes with the text so far.</summary>
    public string Checksum()
    {
        ulong hash = 0;
        foreach (char character in _text.ToString())
            hash = SeededRandom.Absorb(hash, character);
        return FormattableString.Invariant($"0x{hash:X16}");
    }

    public override string ToString() => _text.ToString();
}
