using System.CommandLine;
using GtDsl.Lab;

namespace GtDsl.Cli;

/// <summary>The options for reading any of a lab's files.</summary>
internal sealed class FileOptions
{
    private readonly LabFlags<ReadOptions> _flags = new(ReadOption.Table);

    public Option[] All => _flags.All;

    public LabDesign ReadDesign(ParseResult parsed, string path) =>
        LabDesign.Read(LabFile.Load(path), Read<ReadOptions>(parsed));

    public T Read<T>(ParseResult parsed)
        where T : ReadOptions, new() => Read(parsed, new T());

    public T Read<T>(ParseResult parsed, T saved)
        where T : ReadOptions => _flags.Read(parsed, saved);

    /// <inheritdoc cref="LabFlags{TOptions}.Over"/>
    public IReadOnlyDictionary<string, string> Over(ParseResult parsed, IReadOnlyDictionary<string, string>? saved) =>
        _flags.Over(parsed, saved);
}
