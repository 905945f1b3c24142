using System.CommandLine;
using GtDsl.Lab;

namespace GtDsl.Cli;

/// <summary>The options that read and write a lab's saved settings.</summary>
internal sealed class ProtocolFlags
{
    private readonly Option<string?> _read = Flags.Text(
        "--protocol",
        "FILE",
        "A lab's saved settings. An option on the command line wins."
    );
    private readonly Option<string?> _save = Flags.Text(
        "--save-protocol",
        "FILE",
        "Also write a protocol: the design and these settings, with no sample's name."
    );

    public Option[] All => [_read, _save];

    public string? Input(ParseResult parsed) => parsed.GetValue(_read);

    public string? Output(ParseResult parsed) => parsed.GetValue(_save);

    public Protocol? Read(ParseResult parsed) => Input(parsed) is { } path ? Protocol.Read(LabFile.Load(path)) : null;
}
