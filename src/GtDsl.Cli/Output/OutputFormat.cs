namespace GtDsl.Cli;

/// <summary>How a command prints.</summary>
internal enum OutputFormat
{
    Table,
    Json,
    Csv,
}
