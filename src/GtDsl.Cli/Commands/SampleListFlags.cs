using System.CommandLine;
using GtDsl.Lab;

namespace GtDsl.Cli;

/// <summary>The options for reading a sample list.</summary>
internal sealed class SampleListFlags
{
    private readonly Option<string?> _sampleColumn = Flags.Text(
        "--sample-column",
        "NAME",
        "The list's column of names, where that is ambiguous: its heading, or its number."
    );
    private readonly Option<string?> _wellColumn = Flags.Text(
        "--well-column",
        "NAME|none",
        "The list's column that says where each tube stands, where that is ambiguous."
    );
    private readonly Option<string?> _plateColumn = Flags.Text(
        "--plate-column",
        "NAME|none",
        "The list's column that names each tube's rack, where that is ambiguous."
    );
    private readonly Option<SparePlaces?> _sparePlaces = Flags.Choice<SparePlaces>(
        "--spare-places",
        "What to do when the design has room for more samples than the list has. refuse unless set."
    );

    public Option[] Placing => [_wellColumn, _plateColumn, _sparePlaces];

    public Option[] All => [_sampleColumn, .. Placing];

    public SampleListOptions Read(ParseResult parsed, FileOptions files) =>
        files.Read<SampleListOptions>(parsed) with
        {
            SampleColumn = parsed.GetValue(_sampleColumn),
            WellColumn = parsed.GetValue(_wellColumn),
            PlateColumn = parsed.GetValue(_plateColumn),
            SparePlaces = parsed.GetValue(_sparePlaces) ?? SparePlaces.Refuse,
        };
}
