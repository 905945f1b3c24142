using System.Globalization;
using System.Text.RegularExpressions;

namespace GtDsl.Benchmarks;

/// <summary>The options of the benchmarks that take turns with a rival.</summary>
internal sealed class RunChoices
{
    private const string Usage = "[--against FOLDER] [--only PATTERN] [--seconds SECONDS]";

    public RunChoices(string[] options, double seconds)
    {
        foreach (string[] option in options.Chunk(2))
        {
            if (option is ["--against", string folder])
                Other = new(folder);
            else if (option is ["--only", string pattern])
                Only = new(pattern);
            else if (option is ["--seconds", string text])
                seconds = double.Parse(text, CultureInfo.InvariantCulture);
            else
                throw new ArgumentException($"The options are {Usage}", nameof(options));
        }

        Time = TimeSpan.FromSeconds(seconds);
    }

    /// <summary>Null unless another build is the rival.</summary>
    public OtherBuild Other { get; }

    /// <summary>Picks the cases by name.</summary>
    public Regex Only { get; } = new("");

    /// <summary>For each set of rivals.</summary>
    public TimeSpan Time { get; }
}
