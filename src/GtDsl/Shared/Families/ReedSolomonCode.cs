namespace GtDsl;

/// <summary>
/// Kautz and Singleton's design. An item's base-q digits are a polynomial; in round j it joins the pool named by the
/// polynomial's value at j, and in round q the pool named by its leading digit.
/// </summary>
internal static class ReedSolomonCode
{
    /// <summary>The digits that an item needs. Two items share at most one test fewer than this.</summary>
    public static int Digits(long items, int fieldSize)
    {
        int digits = 1;
        for (long rest = (items - 1) / fieldSize; rest > 0; rest /= fieldSize)
            digits++;
        return digits;
    }

    /// <summary>The rounds whose certificate covers so many defectives.</summary>
    public static long RoundsFor(long items, int fieldSize, long defectives) =>
        (defectives * (Digits(items, fieldSize) - 1)) + 1;

    public static long LargestPool(long items, int rounds, int fieldSize) =>
        rounds > fieldSize ? LeadingPlace(items, fieldSize) : Divide.Up(items, fieldSize);

    public static Problem? Check(long items, int rounds, long fieldSize)
    {
        const string Field = nameof(DesignParameters.FieldSize),
            Rounds = nameof(DesignParameters.TestsPerItem);
        if (Problem.Limit(Field, Field, fieldSize, Limits.FieldSize) is { } tooLarge)
            return tooLarge;
        if (!FiniteField.Exists((int)fieldSize))
        {
            int next = Enumerable.Range((int)fieldSize, Limits.FieldSize).First(FiniteField.Exists);
            return new(
                Field,
                $"FieldSize must be a prime or a power of one, such as {Format.Count(next)}, but is {Format.Count(fieldSize)}"
            );
        }

        int digits = Digits(items, (int)fieldSize);
        return Problem.Range(Rounds, rounds, 1, fieldSize + 1, "FieldSize + 1")
            ?? (
                rounds >= digits
                    ? null
                    : new(
                        Rounds,
                        $"TestsPerItem must be at least {Format.Count(digits)} to tell {Format.Count(items)} items apart with FieldSize = {Format.Plain(fieldSize)}, but is {Format.Count(rounds)}"
                    )
            );
    }

    public static Incidence Build(int items, int rounds, int fieldSize)
    {
        FiniteField field = new(fieldSize);
        int[] entries = new int[items * rounds];
        long leadingPlace = LeadingPlace(items, fieldSize);
        for (int item = 0; item < items; item++)
        {
            for (int round = 0; round < rounds; round++)
            {
                // Horner's rule: the item with the last digit dropped has been evaluated already.
                int first = round * fieldSize;
                int value =
                    round == fieldSize ? (int)(item / leadingPlace)
                    : item < fieldSize ? item
                    : field.Add(
                        item % fieldSize,
                        field.Multiply(round, entries[(item / fieldSize * rounds) + round] - first)
                    );
                entries[(item * rounds) + round] = first + value;
            }
        }

        return Incidence.WithEqualRows(rounds * fieldSize, rounds, entries);
    }

    private static long LeadingPlace(long items, int fieldSize)
    {
        long place = 1;
        for (int digit = Digits(items, fieldSize); digit > 1; digit--)
            place *= fieldSize;
        return place;
    }
}
