using System.Text.RegularExpressions;

namespace GtDsl.Repository.Tests;

/// <summary>A command in a page's <c>console</c> block, and the output that the page shows for it.</summary>
/// <param name="Text">The command, without its prompt.</param>
/// <param name="OutputStart">The index of the page's line after the command.</param>
/// <param name="Output">The lines from there to the next prompt, or the block's end.</param>
internal sealed record ShownCommand(string Text, int OutputStart, string[] Output)
{
    private const string Prompt = "$ ";
    private const string AnyLines = "...";

    public static List<ShownCommand> In(string[] page)
    {
        List<ShownCommand> commands = [];
        for (int line = 0; line < page.Length; line++)
        {
            if (page[line] != "```console")
                continue;

            line++;
            while (page[line] != "```")
                commands.Add(Read(page, ref line));
        }

        return commands;
    }

    /// <summary>Whether the page is true. A line of three dots stands for any number of lines.</summary>
    public bool Shows(string[] actual)
    {
        string pattern = string.Concat(
            Output.Select(line => line == AnyLines ? "(.*\n)*?" : Regex.Escape(line.TrimEnd()) + "\n")
        );
        return Regex.IsMatch(string.Concat(actual.Select(line => line + "\n")), $@"\A{pattern}\z");
    }

    private static ShownCommand Read(string[] page, ref int line)
    {
        if (!page[line].StartsWith(Prompt, StringComparison.Ordinal))
            throw new FormatException($"Line {line + 1}: a console block must start with '{Prompt}' and a command.");

        string text = page[line++][Prompt.Length..];
        while (text.EndsWith('\\'))
            text = text[..^1] + page[line++].TrimStart();

        int start = line;
        while (page[line] != "```" && !page[line].StartsWith(Prompt, StringComparison.Ordinal))
            line++;
        return new(text, start, page[start..line]);
    }
}
