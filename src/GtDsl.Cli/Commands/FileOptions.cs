using System.CommandLine;
using GtDsl.Lab;

namespace GtDsl.Cli;

/// <summary>The options for reading any of a lab's files.</summary>
internal sealed class FileOptions
{
    private readonly Option<DesignLayout?> _layout = Flags.Choice<DesignLayout>(
        "--layout",
        "How the design file lists the design, where that is ambiguous."
    );
    private readonly Option<string?> _encoding = Flags.Text(
        "--encoding",
        "NAME",
        "The code page of files that are not Unicode. windows-1252 unless set."
    );
    private readonly Option<string?> _sheet = Flags.Text(
        "--sheet",
        "NAME",
        "The sheet to read, in a workbook that has several."
    );

    public Option[] All => [_layout, _encoding, _sheet];

    public LabDesign ReadDesign(ParseResult parsed, string path) =>
        LabDesign.Read(LabFile.Load(path), Read<ReadOptions>(parsed));

    public T Read<T>(ParseResult parsed)
        where T : ReadOptions, new() =>
        new()
        {
            Layout = parsed.GetValue(_layout) ?? DesignLayout.Auto,
            Encoding = parsed.GetValue(_encoding),
            Sheet = parsed.GetValue(_sheet),
        };
}
