using Names = GtDsl.ParameterNames;

namespace GtDsl;

public sealed partial record DesignParameters
{
    /// <summary>Kautz–Singleton: <paramref name="testsPerItem"/> rounds of <paramref name="fieldSize"/> pools, a prime power.</summary>
    public static DesignParameters ReedSolomon(long items, int testsPerItem, int fieldSize) =>
        new DesignParameters(new ReedSolomonBlueprint(items, testsPerItem, fieldSize)).Checked();
}

/// <summary>
/// Kautz and Singleton's design. An item's base-q digits are a polynomial; in round j it joins the pool named by the
/// polynomial's value at j, and in round q the pool named by its leading digit.
/// </summary>
internal sealed record ReedSolomonBlueprint(long Items, int TestsPerItem, long FieldSize)
    : Blueprint(Items, TestsPerItem)
{
    public static Family Row { get; } =
        new(
            DesignFamily.ReedSolomon,
            [Names.Items, Names.TestsPerItem, Names.FieldSize],
            values => new ReedSolomonBlueprint(values[0], (int)values[1], values[2])
        );

    public override Family Family => Row;

    public override long[] Values => [Items, TestsPerItem, FieldSize];

    public override long Tests => FieldSize * TestsPerItem;

    public override long PoolsPerRound => FieldSize;

    public override long? LargestPool => TestsPerItem > FieldSize ? LeadingPlace : Divide.Up(Items, FieldSize);

    public override bool HasFixedTestsPerItem => true;

    public override bool IsRandom => false;

    public override double BuildWork => (12.0 * Items * TestsPerItem) + (1_000 * FieldSize);

    public override Certificate KnownCertificate =>
        Certificate.OfWeights(Items, TestsPerItem, largestOverlap: Digits - 1);

    public override (string Parameter, long Step, long Most) Growth =>
        (Names.TestsPerItem, 1, Math.Min(MostFullRounds, Math.Min(Limits.TestsPerItem, Limits.MatrixEntries / Items)));

    /// <summary>The most rounds that leave no pool empty. The round after the q-th needs an item with each leading digit.</summary>
    public long MostFullRounds => Divide.Up(Items, LeadingPlace) == FieldSize ? FieldSize + 1 : FieldSize;

    /// <summary>The digits that an item needs. Two items share at most one test fewer than this.</summary>
    public int Digits
    {
        get
        {
            int digits = 1;
            for (long rest = (Items - 1) / FieldSize; rest > 0; rest /= FieldSize)
                digits++;
            return digits;
        }
    }

    private long LeadingPlace => Enumerable.Repeat(FieldSize, Digits - 1).Aggregate(1L, (place, size) => place * size);

    /// <summary>The rounds whose certificate covers so many defectives.</summary>
    public long RoundsFor(long defectives) => (defectives * (Digits - 1)) + 1;

    public override Incidence Build(long seed)
    {
        int size = (int)FieldSize;
        int rounds = TestsPerItem;
        long leadingPlace = LeadingPlace;
        FiniteField field = new(size);
        int[] entries = new int[Items * rounds];

        int PoolOf(int item, int round)
        {
            if (round == size)
                return (int)(item / leadingPlace);
            if (item < size)
                return item;

            // Horner's rule: the item with the last digit dropped has been evaluated already.
            int shorter = entries[(item / size * rounds) + round] - (round * size);
            return field.Add(item % size, field.Multiply(round, shorter));
        }

        for (int item = 0; item < Items; item++)
        {
            for (int round = 0; round < rounds; round++)
                entries[(item * rounds) + round] = (round * size) + PoolOf(item, round);
        }

        return Incidence.WithEqualRows(rounds * size, rounds, entries);
    }

    /// <summary>It is taken for a random design with the same rounds and pools, which errs more often.</summary>
    public override ErrorModel Errors(long defectives) =>
        RoundErrors.Model(Items, TestsPerItem, RoundShape.WithPools(Items, Math.Min(Items, FieldSize)), defectives);

    protected override Problem? CheckFamily() =>
        Problem.Limit(Names.FieldSize, Names.FieldSize, FieldSize, Limits.FieldSize)
        ?? CheckField()
        ?? Problem.Range(Names.TestsPerItem, TestsPerItem, 1, FieldSize + 1, "FieldSize + 1")
        ?? CheckDistinctItems();

    private Problem? CheckField()
    {
        int next = Enumerable.Range((int)FieldSize, Limits.FieldSize).First(FiniteField.Exists);
        if (next == FieldSize)
            return null;
        return new(
            Names.FieldSize,
            $"FieldSize must be a prime or a power of one, such as {Format.Count(next)}, but is {Format.Count(FieldSize)}"
        );
    }

    private Problem? CheckDistinctItems()
    {
        if (TestsPerItem >= Digits)
            return null;
        return new(
            Names.TestsPerItem,
            $"TestsPerItem must be at least {Format.Count(Digits)} to tell {Format.Count(Items)} items apart "
                + $"with FieldSize = {Format.Plain(FieldSize)}, but is {Format.Count(TestsPerItem)}"
        );
    }
}
