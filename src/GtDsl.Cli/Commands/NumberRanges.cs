namespace GtDsl.Cli;

/// <summary>Reads "7", "7..15", "0.01..0.05:0.01", and lists of those with commas.</summary>
internal static class NumberRanges
{
    public static IReadOnlyList<double> Parse(string option, string text) =>
        [.. text.Split(',').SelectMany(part => Expand(option, part))];

    private static IEnumerable<double> Expand(string option, string text)
    {
        string[] stepped = text.Split(':');
        string[] ends = stepped[0].Split("..");
        double?[] numbers = [.. ends.Concat(stepped.Skip(1)).Select(Flags.ParseReal)];
        if (stepped.Length == 1 && numbers is [double single])
            return [single];
        if (
            ends.Length != 2
            || (stepped.Length == 1 ? [.. numbers, 1] : numbers)
                is not [
                    double first
                    and >= 0,
                    double last
                    and <= Limits.Items,
                    double step
                    and >= 1e-20
                    and <= Limits.Items,
                ]
            || last < first
            || (stepped.Length == 1 && !double.IsInteger(first))
        )
        {
            throw new UsageException(
                $"{option} takes a number, a rising range such as 7..15 or 0.01..0.05:0.01, or a list, not {Format.Quote(text)}."
            );
        }

        if ((last - first) / step >= Limits.SweepPoints)
        {
            throw new UsageException(
                $"{option} {text} is past the limit of {Format.Count(Limits.SweepPoints)} points; give it a step, as in 100..1000:100."
            );
        }

        // In decimal, so that three steps of 0.01 make 0.03.
        return Enumerable
            .Range(0, (int)(((decimal)last - (decimal)first) / (decimal)step) + 1)
            .Select(index => (double)((decimal)first + (index * (decimal)step)));
    }
}
