using System.Text;
using GtDsl.Lab;

namespace GtDsl.Web;

/// <summary>A file on its way to or from the page.</summary>
internal sealed record PageFile(string Name, byte[] Content)
{
    /// <summary>In UTF-8 unless another encoding is given, with no byte-order mark, as the tool writes its files.</summary>
    public static PageFile Written(string name, Action<TextWriter> write, Encoding? encoding = null)
    {
        using StringWriter writer = new() { NewLine = "\n" };
        write(writer);
        return new(name, (encoding ?? Encoding.UTF8).GetBytes(writer.ToString()));
    }

    public LabFile Open() =>
        Content.Length <= PageLimits.FileBytes
            ? LabFile.FromBytes(Name, Content)
            : throw new RefusalException(
                new Refusal($"{Name} is past the page's limit of {PageLimits.FileSize}.") { FileName = Name }
            );
}

/// <summary>A user's file, and how to read it.</summary>
internal sealed record Upload(PageFile File, Answers? Answers = null)
{
    /// <summary>The results of the batch's other plates, which are read in the same way.</summary>
    public PageFile[]? MoreFiles { get; init; }
}

/// <summary>Values by their options, both as the tool spells them.</summary>
internal sealed class Answers : Dictionary<string, string>
{
    public Answers() { }

    public Answers(IEnumerable<KeyValuePair<string, string>> answers)
        : base(answers) { }

    public static BenchOptions OfBench(Answers? answers) =>
        Apply(answers, new BenchOptions(), (options, name, value) => options.With(name, value));

    public static ResultsOptions OfResults(Answers? answers, ResultsOptions start) =>
        Apply(answers, start, (options, name, value) => options.With(name, value));

    public static T Apply<T>(Answers? answers, T options, Func<T, string, string, T> with) =>
        (answers ?? []).Aggregate(options, (soFar, answer) => with(soFar, answer.Key, answer.Value));
}
