namespace GtDsl.Generators;

/// <summary>Writes COMP for one readout of at most 128 tests.</summary>
internal sealed class FewTestsEmitter(CodeWriter code, KernelShape shape) : StageEmitter(code, shape)
{
    private const int RowBytes = KernelShape.ItemsPerBlock / 8;

    public void Emit() =>
        Method(
            "Each four tests choose a row of the items that they don't clear. COMP is the AND of those rows.",
            "public override void LookUp(ulong lowTests, ulong highTests, ref byte table, ref byte alive)",
            () => Code.Block($"for (nuint block = 0; block < {Shape.ItemBlocks}; block++)", Block)
        );

    private void Block()
    {
        for (int group = 0; group < Shape.TestGroups; group++)
        {
            string word = group < KernelShape.GroupsPerWord ? "lowTests" : "highTests";
            Code.Line($"ref byte row{group} = ref GroupTable.Row(ref table, {word}, {group});");
        }

        Code.Gap();
        Code.Block($"if (Vector512.IsHardwareAccelerated)", () => AllRows("Vector512", 0));
        Code.Else(() =>
        {
            AllRows("Vector256", 0);
            AllRows("Vector256", RowBytes / 2);
        });
        Code.Line($"table = ref Unsafe.Add(ref table, {(Shape.TestGroups * RowBytes) << KernelShape.TestsPerGroup});");
        Code.Line($"alive = ref Unsafe.Add(ref alive, {RowBytes});");
    }

    private void AllRows(string vector, int offset)
    {
        const int RowsOnALine = 2;
        string at = offset == 0 ? "" : $", {Format.Plain(offset)}";
        Code.Line($"{vector}.StoreUnsafe(");
        Code.Indented(() =>
        {
            for (int first = 0; first < Shape.TestGroups; first += RowsOnALine)
            {
                int count = Math.Min(RowsOnALine, Shape.TestGroups - first);
                IEnumerable<string> loads = Enumerable
                    .Range(first, count)
                    .Select(group => $"{vector}.LoadUnsafe(ref row{Format.Plain(group)}{at})");
                string end = first + count < Shape.TestGroups ? " &" : ",";
                Code.Text($"({string.Join(" & ", loads)}){end}");
            }

            Code.Text($"ref alive{at});");
        });
    }
}
