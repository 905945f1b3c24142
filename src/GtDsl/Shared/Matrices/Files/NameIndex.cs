namespace GtDsl;

/// <summary>Numbers the names of a file's samples or pools as they are met.</summary>
internal sealed class NameIndex(string noun)
{
    private readonly Dictionary<string, int> _indexOf = new(StringComparer.Ordinal);

    public List<string> Names { get; } = [];

    /// <summary>After <see cref="Arrange"/>: whether the names' numbers gave their order.</summary>
    public bool AreNumbered { get; private set; }

    /// <summary>Adds a name that must be new.</summary>
    public void Define(string name, int line)
    {
        int count = Names.Count;
        if (Mention(name, line) < count)
            throw new FileContentException(line, $"The {noun} {Format.Quote(name)} is listed twice");
    }

    public int Mention(string name, int line)
    {
        if (name.Length == 0)
            throw new FileContentException(line, $"A {noun} is blank");
        string key = Cell.Key(name);
        if (_indexOf.TryGetValue(key, out int index))
            return index;
        if (Names.Count == Limits.FileRows)
        {
            throw new FileContentException(
                line,
                $"The file is past the limit of {Format.Count(Limits.FileRows)} names"
            );
        }

        Names.Add(name);
        return _indexOf[key] = Names.Count - 1;
    }

    /// <summary>
    /// The names in their final order, and each one's place in it. Names that differ only in a number go by that number.
    /// Where plain numbers run from 0 or 1 with a few left out, those are put back, so that none is lost or shifted.
    /// </summary>
    public (string[] Names, int[] PlaceOf) Arrange()
    {
        int[] placeOf = [.. Enumerable.Range(0, Names.Count)];
        (string Prefix, long Number)?[] parts = [.. Names.Select(Cell.Numbered)];
        if (parts.Length == 0 || parts.Any(part => part is null || !Cell.Is(part.Value.Prefix, parts[0]?.Prefix ?? "")))
            return ([.. Names], placeOf);

        AreNumbered = true;
        long[] numbers = [.. parts.Select(part => part!.Value.Number)];
        long first = Math.Min(1, numbers.Min());
        long span = numbers.Max() - first + 1;
        if (
            span - numbers.Length <= numbers.Length / 4
            && placeOf.All(index => Names[index] == Format.Plain(numbers[index]))
        )
        {
            return (
                [.. Enumerable.Range((int)first, (int)span).Select(number => Format.Plain(number))],
                [.. numbers.Select(number => (int)(number - first))]
            );
        }

        int[] order = [.. placeOf.OrderBy(index => numbers[index])];
        for (int place = 0; place < order.Length; place++)
        {
            placeOf[order[place]] = place;
            if (place > 0 && numbers[order[place]] == numbers[order[place - 1]])
            {
                throw new FileContentException(
                    0,
                    $"The names {Format.Quote(Names[order[place - 1]])} and {Format.Quote(Names[order[place]])} are ambiguous: write one number one way"
                );
            }
        }

        return ([.. order.Select(index => Names[index])], placeOf);
    }
}
