using System.Globalization;

namespace GtDsl.Tests;

/// <summary>A line of a file in Reference/.</summary>
internal sealed class ReferenceRow(string file, string line)
{
    private readonly Dictionary<string, string> _cells = Lines(file)[0].Split(',').Zip(line.Split(',')).ToDictionary();

    public double this[string column] => double.Parse(_cells[column], CultureInfo.InvariantCulture);

    /// <summary>For simulated.csv.</summary>
    public DesignParameters Design =>
        Text("design") switch
        {
            "block" => DesignParameters.DoublyRegular(Whole("n"), (int)this["r"], Whole("s")),
            "bernoulli" => DesignParameters.Bernoulli(Whole("n"), (int)this["r"], Whole("tests")),
            "constant" => DesignParameters.ConstantColumn(Whole("n"), (int)this["r"], Whole("tests")),
            _ => DesignParameters.NearConstant(Whole("n"), (int)this["r"], Whole("tests")),
        };

    public static TheoryData<string> All(string file) => [.. Lines(file).Skip(1)];

    public string Text(string column) => _cells[column];

    public long Whole(string column) => long.Parse(_cells[column], CultureInfo.InvariantCulture);

    public void AssertNineDigits(string column, double actual) =>
        Assert.Equal(this[column], actual, Math.Abs(this[column]) * 5e-10);

    private static string[] Lines(string file) =>
        File.ReadAllLines(Path.Combine(AppContext.BaseDirectory, "Reference", file + ".csv"));
}
