using static GtDsl.Numerics;

namespace GtDsl;

/// <summary>
/// The cost of pooling each plate's rows and columns, and then retesting the samples where positive ones cross. With
/// error-free tests, a sample that alone explains a pool needs no retest.
/// </summary>
internal static class ArrayPlans
{
    /// <summary>The usual plates, the largest first.</summary>
    private static readonly (int Rows, int Columns)[] Plates = [(8, 12), (6, 8), (4, 6)];

    /// <summary>For the largest plate within the limits; null if there is none, or if it saves no tests.</summary>
    public static PlanRow? RowFor(PlanRequest request, PlanOptions options)
    {
        ArrayBlueprint? array = Plates
            .Select(plate => new ArrayBlueprint(request.Items, plate.Rows, plate.Columns))
            .FirstOrDefault(each => each.LargestPool <= request.LargestPool);
        if (array is null || options.MostRounds < array.TestsPerItem || array.CheckMatrixSize() is not null)
            return null;

        Prior prior = request.Regime.Prior;
        Crossings full = OnPlate(array, (int)Math.Min(array.Wells, request.Items), prior, request.Noise);
        Crossings last = OnPlate(array, (int)(request.Items % array.Wells), prior, request.Noise);
        long fullPlates = request.Items / array.Wells;
        PassedOn crossing = new((fullPlates * full.Defective) + last.Defective, (fullPlates * full.Sound) + last.Sound)
        {
            Confirmed = (fullPlates * full.Confirmed) + last.Confirmed,
        };
        double definite = request.Noise is null ? (fullPlates * full.Definite) + last.Definite : 0;

        PlanRow row = PlanRow.Of(
            new TwoStagePlan(new(array), options.Seed, prior, request.Noise, crossing),
            request.Targets
        );
        row = row with { Kind = PlanKind.Array, Retests = Math.Max(0, row.Retests - definite) };
        if (request.Noise is null)
            row = row with { Errors = new(0, 0, 0), MeetsTarget = true };
        return row.ExpectedTests < request.Items ? row : null;
    }

    private static Crossings OnPlate(ArrayBlueprint array, int filled, Prior prior, Noise? noise)
    {
        long items = array.Items;
        int rows = (int)array.Rows;
        double share = prior.Mean(items) / items;
        double stray = 1 - (noise?.Specificity ?? 1);

        // The chance that so many other wells hold no defective, given whether this one does.
        double Clear(int wells, bool isDefective) =>
            prior.Defectives is long count
                ? Math.Exp(LogDisjoint(items - 1, isDefective ? count - 1 : count, wells))
                : Math.Pow(1 - share, wells);

        // The chances that its row and column read positive, and that its retest does too. A weak sample fails them together.
        (double Crosses, double IsConfirmed) OfADefective(int rowSize, int columnSize)
        {
            if (noise is null)
                return (1, 1);
            if (noise.Cts is null)
            {
                double crosses = noise.SensitivityAt(rowSize) * noise.SensitivityAt(columnSize);
                return (crosses, crosses * noise.SensitivityAt(1));
            }

            double others = WeakSampleStages.ShareBesideADefective(prior, items);
            Func<double, double> inRow = WeakSampleStages.InPoolOf(noise, rowSize, others);
            Func<double, double> inColumn = WeakSampleStages.InPoolOf(noise, columnSize, others);
            return WeakSampleStages.OfADefective(noise, copies => inRow(copies) * inColumn(copies));
        }

        // A plate's rows and columns have few sizes, and under the Ct model each pair of them costs an integral.
        Dictionary<(int Row, int Column), (double Crosses, double IsConfirmed)> chancesBySizes = [];
        Crossings sum = default;
        int[] all = [.. Enumerable.Range(0, filled)];
        foreach (int well in all)
        {
            int[] inRow = [.. all.Where(other => other != well && other % rows == well % rows)];
            int[] inColumn = [.. all.Where(other => other != well && other / rows == well / rows)];
            double rowFinds = noise?.SensitivityAt(inRow.Length + 1) ?? 1;
            double columnFinds = noise?.SensitivityAt(inColumn.Length + 1) ?? 1;

            double both = Clear(inRow.Length + inColumn.Length, isDefective: false);
            double onlyRow = Clear(inRow.Length, isDefective: false) - both;
            double onlyColumn = Clear(inColumn.Length, isDefective: false) - both;
            double neither = 1 - both - onlyRow - onlyColumn;
            double soundCrosses =
                (both * stray * stray)
                + (onlyRow * stray * columnFinds)
                + (onlyColumn * rowFinds * stray)
                + (neither * rowFinds * columnFinds);

            // The rest of its row is cleared by their columns, or the rest of its column by their rows.
            int[] byColumns =
            [
                .. all.Where(other =>
                    other / rows != well / rows && inRow.Contains((other / rows * rows) + (well % rows))
                ),
            ];
            int[] byRows =
            [
                .. all.Where(other =>
                    other % rows != well % rows && inColumn.Contains((well / rows * rows) + (other % rows))
                ),
            ];
            double isDefinite =
                Clear(byColumns.Length, isDefective: true)
                + Clear(byRows.Length, isDefective: true)
                - Clear(byColumns.Union(byRows).Count(), isDefective: true);

            (int Row, int Column) sizes = (inRow.Length + 1, inColumn.Length + 1);
            if (!chancesBySizes.ContainsKey(sizes))
                chancesBySizes[sizes] = OfADefective(sizes.Row, sizes.Column);
            (double crosses, double isConfirmed) = chancesBySizes[sizes];
            sum = new(
                sum.Defective + (share * crosses),
                sum.Confirmed + (share * isConfirmed),
                sum.Sound + ((1 - share) * soundCrosses),
                sum.Definite + (share * isDefinite)
            );
        }

        return sum;
    }

    /// <summary>The mean numbers of a plate's samples whose row and column both read positive, and of the defectives that a retest or DD finds.</summary>
    private readonly record struct Crossings(double Defective, double Confirmed, double Sound, double Definite);
}
