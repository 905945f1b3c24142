using System.Text;
using GtDsl.Cli;

UTF8Encoding utf8 = new(false);
if (!Console.IsOutputRedirected)
    Console.OutputEncoding = utf8;

// Piped output is buffered, and the same bytes on every system.
using StreamWriter piped = new(Console.OpenStandardOutput(), utf8) { NewLine = "\n" };
return Tool.Run(
    args,
    new(
        Console.IsOutputRedirected ? piped : Console.Out,
        Console.Error,
        !Console.IsOutputRedirected,
        !Console.IsErrorRedirected
    )
);
