using System.CommandLine;
using GtDsl.Plots;

namespace GtDsl.Cli;

/// <summary><c>gtdsl figures</c>.</summary>
internal sealed class FiguresCommand : Command
{
    private const string About = """
        Draw the five figures of "Performance Bounds for Group Testing With Doubly-Regular Designs", as SVG with their CSV.

        Example:
          gtdsl figures --out figures
        """;

    private readonly Terminal _terminal;
    private readonly Option<string?> _out = Flags.Text(
        "--out",
        "DIR",
        "The folder to write to. It is made if need be.",
        required: true
    );
    private readonly Option<bool> _force = Flags.Force();
    private readonly Option<OutputFormat?> _format = Flags.Format();

    public FiguresCommand(Terminal terminal)
        : base("figures", About)
    {
        _terminal = terminal;
        this.AddAll(_out, _force, _format);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        string folder = parsed.GetValue(_out)!;
        Directory.CreateDirectory(folder);
        (Chart Chart, string Svg, string Csv)[] figures =
        [
            .. PaperFigures
                .All()
                .Select(chart =>
                    (chart, Path.Combine(folder, chart.Name + ".svg"), Path.Combine(folder, chart.Name + ".csv"))
                ),
        ];
        OutputFiles output = new(
            [.. figures.SelectMany(figure => new[] { figure.Svg, figure.Csv })],
            [],
            parsed.GetValue(_force)
        );
        foreach ((Chart chart, string svg, string csv) in figures)
        {
            output.Write(svg, writer => writer.Write(chart.ToSvg()));
            output.Write(csv, writer => writer.Write(chart.ToCsv()));
        }

        _terminal.Print(
            parsed.GetValue(_format) ?? OutputFormat.Table,
            "figures",
            [.. figures.Select(figure => new Facts { { "svg", figure.Svg }, { "csv", figure.Csv } })]
        );
        return ExitCode.Success;
    }
}
