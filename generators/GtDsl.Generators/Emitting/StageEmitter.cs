namespace GtDsl.Generators;

/// <summary>What the emitters of a kernel's stages have in common.</summary>
internal abstract class StageEmitter(CodeWriter code, KernelShape shape)
{
    protected CodeWriter Code { get; } = code;

    protected KernelShape Shape { get; } = shape;

    public static string IndexType(KernelShape shape) =>
        shape.IndexBytes switch
        {
            1 => "byte",
            2 => "ushort",
            _ => "uint",
        };

    /// <summary>The number of the current row's test in a round.</summary>
    protected string Test(Step round) => $"{round.TimesPlus(Shape.RoundStride)}(nuint)Unsafe.Add(ref row, {round})";

    /// <summary>The name of one of the registers that hold a round's outcomes.</summary>
    protected string Table(int round, int part, int parts) =>
        $"round{Format.Plain(Shape.RoundStride > 0 ? round : 0)}{(parts > 1 ? ((char)('a' + part)).ToString() : "")}";

    /// <summary>All a round's tables, as arguments.</summary>
    protected static string AllTables(int parts, Func<int, string> table) =>
        string.Join(", ", Enumerable.Range(0, parts).Select(table));

    /// <summary>Declares <c>row</c> as one row of an index table.</summary>
    protected void Row(string table, string number, int length) =>
        Code.Line(
            $"ref {IndexType(Shape)} row = ref Unsafe.Add(ref {(Shape.IndexBytes == 1 ? table : $"Unsafe.As<byte, {IndexType(Shape)}>(ref {table})")}, {number} * {length});"
        );

    /// <summary>A method that is optimised at once, and has no overflow checks whatever the project's setting.</summary>
    protected void Method(string comment, string signature, Action body)
    {
        Code.Gap();
        Code.Comment(comment);
        Code.Text("[MethodImpl(MethodImplOptions.AggressiveOptimization)]");
        Code.Block($"{signature}", () => Code.Block($"unchecked", body));
    }
}
