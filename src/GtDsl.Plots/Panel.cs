namespace GtDsl.Plots;

/// <summary>One pair of axes and what is drawn on them.</summary>
internal sealed record Panel(string Title, Scale X, Scale Y, IReadOnlyList<Curve> Curves)
{
    public IReadOnlyList<Threshold> Thresholds { get; init; } = [];
}

/// <summary>An axis. Its ends follow the data unless given.</summary>
internal sealed record Scale(
    string Title,
    double Least = double.NaN,
    double Most = double.NaN,
    bool IsLogarithmic = false,
    bool IsWhole = false
);

/// <summary>A line. Curves of one colour are told apart by their dashes.</summary>
internal sealed record Curve(string Name, int Colour, int Dash, IReadOnlyList<Mark> Marks)
{
    /// <summary>Whether it is drawn as large marks, with no line between them.</summary>
    public bool IsPoints { get; init; }
}

/// <summary>A point on a curve, with its interval if it was measured.</summary>
internal readonly record struct Mark(double X, double Y, (double Low, double High)? Interval = null);

/// <summary>A labelled vertical line, in its curve's colour unless it is about them all.</summary>
internal sealed record Threshold(string Name, double X, int? Colour = null);
