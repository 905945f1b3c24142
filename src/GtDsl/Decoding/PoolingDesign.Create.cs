namespace GtDsl;

public sealed partial class PoolingDesign
{
    /// <summary>The paper's block doubly-regular design: the matrix that <see cref="DoublyRegularDesignAttribute"/> declares.</summary>
    public static PoolingDesign DoublyRegular(int items, int testsPerItem, int itemsPerTest, long seed = 0) =>
        Create(DesignParameters.DoublyRegular(items, testsPerItem, itemsPerTest), seed);

    /// <summary>The matrix that a seed names, for a design of any family.</summary>
    public static PoolingDesign Create(DesignParameters parameters, long seed = 0)
    {
        ArgumentNullException.ThrowIfNull(parameters);
        Problem.ThrowIfAny(parameters.Blueprint.CheckMatrixSize());
        EarlyCompilation.Start();
        return new PoolingDesign(new NamedMatrix(parameters.Blueprint.Build(seed)), parameters, seed);
    }

    /// <summary>A design from a matrix with a row for each test and a column for each item.</summary>
    public static PoolingDesign FromMatrix(bool[,] matrix)
    {
        ArgumentNullException.ThrowIfNull(matrix);
        if (matrix.Length == 0)
            throw new ArgumentException("A design needs at least one test and one item.", nameof(matrix));
        int items = matrix.GetLength(1);
        return FromTests(
            items,
            Enumerable
                .Range(0, matrix.GetLength(0))
                .Select(test => Enumerable.Range(0, items).Where(item => matrix[test, item]))
        );
    }

    /// <summary>A design from the items of each test, in any order.</summary>
    public static PoolingDesign FromTests(int items, IEnumerable<IEnumerable<int>> tests)
    {
        ArgumentNullException.ThrowIfNull(tests);
        Problem.ThrowIfAny(Problem.Range(nameof(Items), items, 1, Limits.MatrixSide));
        IncidenceBuilder builder = new();
        foreach (IEnumerable<int> test in tests)
        {
            foreach (int item in test ?? throw new ArgumentException("A test is null.", nameof(tests)))
                builder.Add(Require.Index(item, items, nameof(tests)));
            if (builder.EndRow() is int repeated)
                throw new ArgumentException($"Item {Format.Plain(repeated)} stands twice in one test.", nameof(tests));
        }

        Incidence byTest = builder.Build(items);
        return byTest.Rows is > 0 and <= Limits.MatrixSide && byTest.Entries.Length <= Limits.MatrixEntries
            ? new PoolingDesign(new NamedMatrix(byTest.Transpose()))
            : throw new ArgumentException(
                $"A design needs from 1 to {Format.Count(Limits.MatrixSide)} tests, with at most {Format.Count(Limits.MatrixEntries)} items between them.",
                nameof(tests)
            );
    }

    /// <summary>Reads a text file in any layout that <see cref="MatrixDesignAttribute"/> reads.</summary>
    /// <exception cref="FileContentException">The file is malformed, ambiguous or too large.</exception>
    public static PoolingDesign Load(string path, DesignLayout layout = DesignLayout.Auto)
    {
        (string text, bool usedCodePage) = TextFile.Decode(TextFile.ReadBytes(path));
        PoolingDesign design = Parse(text, layout);
        WesternNames.Check(usedCodePage ? design.Matrix.GivenNames : []);
        return design;
    }

    /// <summary>As <see cref="Load"/>, from a file's text.</summary>
    /// <exception cref="FileContentException">The text is malformed or ambiguous.</exception>
    public static PoolingDesign Parse(string text, DesignLayout layout = DesignLayout.Auto)
    {
        ArgumentNullException.ThrowIfNull(text);
        Problem.ThrowIfAny(Problem.Defined("Layout", layout));
        return new(
            new DesignReader(layout, choice => $"layout: DesignLayout.{choice}", CancellationToken.None)
                .Read(text)
                .Matrix
        );
    }

    /// <summary>Writes a design file, with the matrix, its names and its fingerprint, that every later release reads.</summary>
    public void Write(TextWriter writer)
    {
        ArgumentNullException.ThrowIfNull(writer);
        DesignFileFormat.Write(
            Matrix,
            Parameters is null ? null : $"{Parameters} with seed {Format.Plain(Seed ?? 0)}",
            writer
        );
    }
}
