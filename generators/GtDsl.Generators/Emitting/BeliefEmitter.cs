namespace GtDsl.Generators;

/// <summary>Writes the kernel of belief propagation.</summary>
internal sealed class BeliefEmitter(CodeWriter code, KernelShape design, BeliefShape shape) : StageEmitter(code, design)
{
    private const int Lanes = BeliefShape.Lanes;

    /// <summary>A larger pool is lifted in a loop, this many items at a time.</summary>
    private const int MostUnrolledItems = 32;

    /// <summary>The expression that makes the decoder.</summary>
    public static string Creation(BeliefSettings settings)
    {
        string noise = settings.Noise is { } assay ? Literals.Of(assay) : "null";
        string prevalence = settings.Prevalence is double prior ? Format.Exact(prior) : "null";
        return $"Generated.CreateDeclaredBeliefDecoder(new BeliefOptions {{ Noise = {noise}, Prevalence = {prevalence} }}, kernel: {KernelOf(settings)})";
    }

    /// <summary>The expression that makes the kernel, or null.</summary>
    public static string KernelOf(BeliefSettings? settings) =>
        settings?.Kernel is null ? "null" : "new DeclaredBeliefKernel()";

    public static void EmitIfDeclared(CodeWriter code, Declaration declaration, KernelShape design)
    {
        if (BeliefSettings.Of(declaration, design)?.Kernel is not { } shape)
            return;
        GeneratedMarks.Write(code);
        code.Block(
            $"file sealed class DeclaredBeliefKernel : BeliefKernel",
            new BeliefEmitter(code, design, shape).Emit
        );
    }

    private void Emit()
    {
        Code.Comment(
            "An item's odds are its prior odds over one divisor for each of its tests. A divisor is 1 + contrast × the chance that "
                + "no other item of the pool is defective. A contrast is how much likelier the outcome is without a defective, less 1."
        );
        Code.Text($"private const double PriorOdds = {Format.Exact(shape.PriorOdds)};");
        Code.Text($"private const double PositiveContrast = {Format.Exact(shape.PositiveContrast)};");
        Code.Text($"private const double NegativeContrast = {Format.Exact(shape.NegativeContrast)};");
        Code.Gap();
        Code.Text("public DeclaredBeliefKernel()");
        Code.Block(
            $"    : base(layout: {BeliefShape.Layout}, items: {shape.Items}, tests: {shape.Tests}, width: {shape.Width}, poolsPerRound: {shape.PoolsPerRound}, largestPool: {shape.LargestPool}, PriorOdds, PositiveContrast, NegativeContrast)",
            () => { }
        );

        Load();
        if (shape.CountsNegatives)
            SetLevels();
        if (shape.LargestPool > 0)
            Lift();
        Sweep();
    }

    /// <summary>A reference to an element, with no addition for the first.</summary>
    private static string At(string start, int offset) =>
        offset == 0 ? $"ref {start}" : $"ref Unsafe.Add(ref {start}, {Format.Plain(offset)})";

    private void Load() =>
        Method(
            "Gives each test the contrast of its outcome, and the divisor that is allowed for it at first.",
            "public override void Load(ref byte outcomes, ref double pools, ref double allowed, double ifPositive, double ifNegative)",
            () =>
            {
                int inVectors = shape.Tests / Lanes * Lanes;
                Code.Block($"for (nuint test = 0; test < {inVectors}; test += {Lanes})", () =>
                {
                    Code.Text("ref byte four = ref Unsafe.Add(ref outcomes, test);");
                    Code.Text(
                        "BeliefLanes.Choose(ref four, PositiveContrast, NegativeContrast).StoreUnsafe(ref pools, test);"
                    );
                    Code.Text("BeliefLanes.Choose(ref four, ifPositive, ifNegative).StoreUnsafe(ref allowed, test);");
                });
                for (int test = inVectors; test < shape.Tests; test++)
                {
                    string isPositive = $"Unsafe.Add(ref outcomes, {Format.Plain(test)}) != 0";
                    Code.Line($"Unsafe.Add(ref pools, {test}) = {isPositive} ? PositiveContrast : NegativeContrast;");
                    Code.Line($"Unsafe.Add(ref allowed, {test}) = {isPositive} ? ifPositive : ifNegative;");
                }
            }
        );

    private void SetLevels() =>
        Method(
            "Turns the outcomes into tables of the negative pools, and counts the negative tests of a vector of items at a time.",
            "public override void SetLevels(ref byte outcomes, ref Vector<byte> pools, ref int levels, int highest, int drop)",
            () =>
            {
                // Without rounds, every one of an item's tests is looked up in the same tables.
                string[] tables =
                [
                    .. Enumerable.Range(0, shape.RoundStride > 0 ? shape.Width : 1).Select(DeclareTables),
                ];
                Code.Gap();
                Code.Block($"for (nuint item = 0; item < {shape.Items}; item += (nuint)Vector<byte>.Count)", () =>
                {
                    Code.Text("Vector<byte> negatives = Vector<byte>.Zero;");
                    for (int round = 0; round < shape.Width; round++)
                    {
                        string lookup =
                            $"ByteLookup.Bit({tables[round % tables.Length]}, Unsafe.Add(ref pools, {Format.Plain(round)}))";
                        Code.Text($"negatives += Vector.Min({lookup}, Vector<byte>.One);");
                    }

                    Code.Text("BeliefLanes.StoreLevels(negatives, ref Unsafe.Add(ref levels, item), highest, drop);");
                    Code.Line($"pools = ref Unsafe.Add(ref pools, {shape.Width});");
                });
            }
        );

    /// <summary>Declares a round's one or two tables, and returns their names as arguments.</summary>
    private string DeclareTables(int round)
    {
        List<string> names = [];
        for (int first = 0; first < shape.PoolRange; first += KernelShape.PoolsPerTable)
        {
            string name = $"{(first == 0 ? "low" : "high")}{Format.Plain(round)}";
            Code.Text(
                $"Vector<byte> {name} = ByteLookup.BitTable({At("outcomes", (round * shape.RoundStride) + first)});"
            );
            names.Add(name);
        }

        return string.Join(", ", names);
    }

    private void Lift() =>
        Method(
            $"Adds to the level of every item in the tests that are listed. Each holds {Format.Count(shape.LargestPool, "item")}, or one fewer.",
            "public override void Lift(ref int levels, ref int starts, ref int members, ref int tests, int count, int lift)",
            () => Code.Block($"for (nuint at = 0; at < (uint)count; at++)", LiftOnePool)
        );

    private void LiftOnePool()
    {
        Code.Text("ref int start = ref Unsafe.Add(ref starts, (uint)Unsafe.Add(ref tests, at));");
        Code.Text("ref int pool = ref Unsafe.Add(ref members, (uint)start);");
        int certain = shape.LargestPool - 1;
        int turns = certain > MostUnrolledItems ? certain / MostUnrolledItems : 0;
        if (turns > 0)
        {
            Code.Block($"for (int turn = 0; turn < {turns}; turn++)", () =>
            {
                LiftItems(0, MostUnrolledItems);
                Code.Line($"pool = ref Unsafe.Add(ref pool, {MostUnrolledItems});");
            });
        }

        int rest = certain - (turns * MostUnrolledItems);
        LiftItems(0, rest);
        Code.Line($"if (Unsafe.Add(ref start, 1) - start == {shape.LargestPool})");
        Code.Indented(() => LiftItems(rest, 1));
    }

    private void LiftItems(int first, int count)
    {
        for (int place = first; place < first + count; place++)
            Code.Line($"Unsafe.Add(ref levels, (uint)Unsafe.Add(ref pool, {place})) += lift;");
    }

    private void Sweep() =>
        Method(
            $"Updates each item that is listed, with a lane for each of its {Format.Count(shape.Width, "test")}, and keeps those that moved.",
            "public override int Sweep(ref double pools, ref int tests, ref double messages, ref double odds, ref int slots, int count, double damping, double tolerance)",
            () =>
            {
                Code.Text("nuint kept = 0;");
                Code.Block($"for (nuint at = 0; at < (uint)count; at++)", UpdateOneItem);
                Code.Text("return (int)kept;");
            }
        );

    private void UpdateOneItem()
    {
        int[] groups = [.. Enumerable.Range(0, Divide.Up(shape.Width, Lanes))];
        Code.Text("nuint slot = (uint)Unsafe.Add(ref slots, at);");
        Code.Line($"ref int row = ref Unsafe.Add(ref tests, slot * {shape.Width});");
        Code.Line($"ref double sent = ref Unsafe.Add(ref messages, slot * {shape.Width});");

        Code.Gap();
        Code.Comment("Take the item's old messages out of its pools.");
        foreach (int group in groups)
        {
            Code.Line($"Vector256<double> old{group} = Vector256.LoadUnsafe({At("sent", group * Lanes)});");
            Code.Line(
                $"Vector256<double> others{group} = old{group} * BeliefLanes.Gather(ref pools, {Group("row", group)});"
            );
            Code.Line($"Vector256<double> divisors{group} = BeliefLanes.Divisors(others{group});");
        }

        string product = string.Join(" * ", groups.Select(group => $"divisors{Format.Plain(group)}"));
        Code.Text($"Vector256<double> updated = BeliefLanes.Odds(PriorOdds, {product});");

        Code.Gap();
        Code.Comment("Put its new messages in.");
        foreach (int group in groups)
        {
            Code.Line(
                $"Vector256<double> new{group} = BeliefLanes.Messages(updated, divisors{group}, old{group}, damping);"
            );
            Code.Line($"BeliefLanes.Store(new{group}, {Group("sent", group)});");
            Code.Line($"BeliefLanes.Scatter(others{group} / new{group}, ref pools, {Group("row", group)});");
        }

        Code.Gap();
        Code.Text("Unsafe.Add(ref slots, kept) = (int)slot;");
        Code.Text("kept += BeliefLanes.Replace(ref Unsafe.Add(ref odds, slot), updated, tolerance);");
    }

    /// <summary>The arguments that say where a group of lanes begins in a row, and how many are in use.</summary>
    private string Group(string row, int group) =>
        $"{At(row, group * Lanes)}, count: {Format.Plain(Math.Min(Lanes, shape.Width - (group * Lanes)))}";
}
