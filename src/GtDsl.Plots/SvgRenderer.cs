using System.Globalization;
using System.Xml.Linq;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace GtDsl.Plots;

/// <summary>Draws panels with OxyPlot, side by side in one SVG document.</summary>
internal static class SvgRenderer
{
    private const int Height = 440;
    private const double LargeMark = 6;

    /// <summary>Okabe and Ito's colours, which colour-blind readers can tell apart.</summary>
    private static readonly string[] Colours =
    [
        "#0072B2",
        "#D55E00",
        "#009E73",
        "#CC79A7",
        "#E69F00",
        "#56B4E9",
        "#000000",
    ];
    private static readonly LineStyle[] Dashes = [LineStyle.Solid, LineStyle.Dash, LineStyle.Dot, LineStyle.DashDot];
    private static readonly MarkerType[] Markers =
    [
        MarkerType.Circle,
        MarkerType.Square,
        MarkerType.Triangle,
        MarkerType.Diamond,
    ];
    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    public static string Render(IReadOnlyList<Panel> panels)
    {
        int columns = panels.Count == 3 ? 3 : Math.Min(2, panels.Count),
            width = columns == 1 ? 720 : 540;
        (int totalWidth, int totalHeight) = (columns * width, Divide.Up(panels.Count, columns) * Height);
        SvgExporter exporter = new()
        {
            Width = width,
            Height = Height,
            IsDocument = false,
            UseVerticalTextAlignmentWorkaround = true,
            TextMeasurer = new TextMeasurer(),
        };
        XElement root = new(
            Svg + "svg",
            new XAttribute("width", totalWidth),
            new XAttribute("height", totalHeight),
            new XAttribute("viewBox", FormattableString.Invariant($"0 0 {totalWidth} {totalHeight}")),
            new XElement(Svg + "title", string.Join("; ", panels.Select(panel => panel.Title))),
            new XElement(
                Svg + "rect",
                new XAttribute("width", "100%"),
                new XAttribute("height", "100%"),
                new XAttribute("fill", "white")
            ),
            panels.Select(
                (panel, index) =>
                    new XElement(
                        Svg + "g",
                        new XAttribute(
                            "transform",
                            FormattableString.Invariant(
                                $"translate({index % columns * width} {index / columns * Height})"
                            )
                        ),
                        WithOwnIds(XElement.Parse(exporter.ExportToString(Model(panel)).TrimStart('\uFEFF')), index)
                            .Elements()
                    )
            )
        );
        return root.ToString().ReplaceLineEndings("\n") + "\n";
    }

    /// <summary>Each panel numbers its clip paths from 1, and would otherwise use another panel's.</summary>
    private static XElement WithOwnIds(XElement panel, int index)
    {
        foreach (
            XAttribute attribute in panel
                .Descendants()
                .Attributes()
                .Where(attribute => attribute.Name == "id" || attribute.Name == "clip-path")
        )
        {
            attribute.Value = attribute.Value.Replace(
                "clipPath",
                $"panel{Format.Plain(index)}clip",
                StringComparison.Ordinal
            );
        }

        return panel;
    }

    private static PlotModel Model(Panel panel)
    {
        PlotModel model = new()
        {
            Title = panel.Title,
            TitleFontSize = 14,
            TitleFontWeight = FontWeights.Normal,
            DefaultFont = "Helvetica, Arial, sans-serif",
            Culture = CultureInfo.InvariantCulture,
            Padding = new(6, 12, 18, 12),
            PlotAreaBorderColor = OxyColors.Gray,
        };
        model.Axes.Add(Axis(panel.X, AxisPosition.Bottom));
        model.Axes.Add(Axis(panel.Y, AxisPosition.Left));
        model.Legends.Add(
            new Legend
            {
                LegendPlacement = LegendPlacement.Outside,
                LegendPosition = LegendPosition.BottomCenter,
                LegendOrientation = LegendOrientation.Horizontal,
                LegendSymbolLength = 24,
                LegendItemSpacing = 20,
            }
        );
        foreach (Curve curve in panel.Curves)
            Draw(model, curve);
        foreach (Threshold threshold in panel.Thresholds)
        {
            OxyColor colour = threshold.Colour is int index ? Colour(index) : OxyColors.DimGray;

            // An unseen point brings the threshold within the axis.
            model.Series.Add(new LineSeries { Points = { new(threshold.X, 0) }, Color = OxyColors.Transparent });
            model.Annotations.Add(
                new LineAnnotation
                {
                    Type = LineAnnotationType.Vertical,
                    X = threshold.X,
                    Text = threshold.Name,
                    Color = colour,
                    TextColor = colour,
                    TextLinePosition = 0.97,
                    TextPadding = 4,
                }
            );
        }

        return model;
    }

    private static OxyColor Colour(int index) => OxyColor.Parse(Colours[index % Colours.Length]);

    private static void Draw(PlotModel model, Curve curve)
    {
        OxyColor colour = Colour(curve.Colour);
        LineSeries line = new()
        {
            Title = curve.Name,
            Color = colour,
            LineStyle = Dashes[curve.Dash % Dashes.Length],
            StrokeThickness = 1.6,
            MinimumSegmentLength = 0.5,
        };
        line.Points.AddRange(curve.Marks.Select(mark => new DataPoint(mark.X, mark.Y)));
        model.Series.Add(line);
        if (curve.IsPoints)
        {
            line.LineStyle = LineStyle.None;
            line.MarkerType = Markers[curve.Colour % Markers.Length];
            line.MarkerFill = colour;
            line.MarkerSize = LargeMark;
        }

        foreach (Mark mark in curve.Marks)
        {
            if (mark.Interval is not var (low, high))
                continue;
            line.MarkerType = Markers[curve.Colour % Markers.Length];
            line.MarkerFill = colour;
            line.MarkerSize = 2.5;
            model.Series.Add(
                new LineSeries
                {
                    Points = { new(mark.X, low), new(mark.X, high) },
                    Color = colour,
                    StrokeThickness = 1.2,
                    MinimumSegmentLength = 0,
                }
            );
        }
    }

    private static Axis Axis(Scale scale, AxisPosition position)
    {
        Axis axis = scale.IsLogarithmic
            ? new LogarithmicAxis()
            : new LinearAxis { MinimumMajorStep = scale.IsWhole ? 1 : 0, MinimumMinorStep = scale.IsWhole ? 1 : 0 };
        axis.Position = position;
        axis.Title = scale.Title;
        axis.Minimum = scale.Least;
        axis.Maximum = scale.Most;
        axis.MajorGridlineStyle = LineStyle.Solid;
        axis.MajorGridlineColor = OxyColor.FromRgb(232, 232, 232);
        axis.TicklineColor = OxyColors.Gray;
        axis.AxisTitleDistance = position == AxisPosition.Left ? 16 : 8;
        axis.MinimumPadding = 0.04;
        axis.MaximumPadding = 0.04;
        return axis;
    }
}
