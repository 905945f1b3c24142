namespace GtDsl.Lab;

/// <summary>
/// Gives each pool, or each retested sample, its result: sort the wells, choose the target, judge each well, then combine
/// replicates. Nothing is ever negative unless the file or the user says so.
/// </summary>
internal sealed class ResultsReader
{
    private readonly NameLookup _names;
    private readonly ResultsOptions _options;
    private readonly WellJudge _judge;
    private readonly List<(int Index, int Line)> _blanks = [];
    private readonly List<Measurement> _overruled = [];

    /// <summary>A pool's wells may share their internal controls, which are then judged once.</summary>
    private readonly Dictionary<IEnumerable<Measurement>, bool> _controlsPassed = [];

    public ResultsReader(Export export, SortedWells sorted, NameLookup names, ResultsOptions options)
    {
        _names = names;
        _options = options;
        Export = export;
        Sorted = sorted;
        Targets = new(sorted.Matched, options, mayLackTargets: !names.ArePools);
        MeasuredWells measured = new(export, sorted.Matched, Targets);
        (int Index, Measurement Well)[] read = measured.All;
        (ControlKind Kind, Measurement Well)[] controls =
        [
            .. sorted.Controls.Where(control => Targets.Concerns(control.Well)),
        ];
        Scale = Scale.Of(
            [.. read.Select(match => match.Well).Where(well => !well.IsOmitted)],
            export.ResultHeading,
            options
        );
        Scale.RequireCutoff(
            read.Select(match => match.Well),
            options.Controls == ControlPolicy.Check ? controls : [],
            options
        );
        _judge = new(export, Scale);
        CoversAbsentPools = measured.CoverAbsentPools(_judge);
        if (Targets.Read.Length > 1 && !AllTargetsAgree(read))
            throw Targets.AskWhich();

        Results = new PoolResult?[names.Count];
        foreach (IGrouping<int, Measurement> wells in read.GroupBy(match => match.Index, match => match.Well))
            Results[wells.Key] = Combine(wells.Key, [.. wells]);

        Controls = new ControlJudge(export, Scale, options.Controls).JudgeAll(sorted.Controls, Targets, Wells);
        SkippedPositives =
        [
            .. sorted.Others.Where(well => Targets.Concerns(well) && _judge.Judge(well).Call == PoolResult.Positive),
        ];
    }

    public Export Export { get; }

    public SortedWells Sorted { get; }

    public Targets Targets { get; }

    public Scale Scale { get; }

    /// <summary>Null for a pool that is not in the file. A blank counts as the options say, and as no result if they don't.</summary>
    public PoolResult?[] Results { get; }

    /// <inheritdoc cref="MeasuredWells.CoverAbsentPools"/>
    public bool CoversAbsentPools { get; }

    /// <summary>The wells that gave those results.</summary>
    public List<WellReading> Wells { get; } = [];

    /// <summary>The pools with a blank well, and its line.</summary>
    public IReadOnlyList<(int Index, int Line)> Blanks => _blanks;

    /// <summary>The pools without a result, and why.</summary>
    public List<(int Index, string Reason)> Voided { get; } = [];

    /// <summary>The pools whose wells disagreed, and were combined by the user's rule.</summary>
    public List<int> Disputed { get; } = [];

    /// <summary>Wells whose call disagrees with the column that the user chose.</summary>
    public IReadOnlyList<Measurement> Overruled => _overruled;

    public IReadOnlyList<ControlWell> Controls { get; }

    public IReadOnlyList<Measurement> SkippedPositives { get; }

    /// <summary>No choice is needed where it would change nothing. With both results among them, none can be an internal control.</summary>
    private bool AllTargetsAgree((int Index, Measurement Well)[] read)
    {
        PoolResult?[][] calls =
        [
            .. read.GroupBy(match => match.Index, match => _judge.Judge(match.Well).Call)
                .Select(pool => pool.Distinct().ToArray()),
        ];
        return calls.All(pool => pool.Length == 1)
            && calls.Any(pool => pool[0] == PoolResult.Positive)
            && calls.Any(pool => pool[0] is null or PoolResult.Negative)
            && read.GroupBy(match => match.Index, match => match.Well).All(Targets.AreAllIn);
    }

    private PoolResult Combine(int index, Measurement[] wells)
    {
        // A replicate that the user omitted has no vote.
        if (!wells.All(well => well.IsOmitted))
            wells = [.. wells.Where(well => !well.IsOmitted)];

        Verdict[] verdicts = [.. wells.Select(well => Judge(index, well))];
        Wells.AddRange(wells.Zip(verdicts, (well, verdict) => Reading(index, well, verdict)));
        PoolResult[] calls = [.. verdicts.Select(verdict => verdict.Call ?? PoolResult.NoResult)];
        int dissenter = Array.FindIndex(calls, call => call != calls[0]);
        bool awaitsMissing = verdicts.Any(verdict => verdict.Call is null);
        if (dissenter >= 0 && _options.Replicates is null && !awaitsMissing)
        {
            string noun = _names.ArePools ? "Pool" : "Sample";
            throw wells[dissenter]
                .Error(
                    $"{noun} {Format.Quote(_names.NameOf(index))} is {Verdict.Word(calls[dissenter])} here, but {Verdict.Word(calls[0])} "
                        + $"on line {Format.Plain(wells[0].Line)}"
                )
                .Suggesting("; say how its wells combine with", ResultsOption.Replicates.SetToAny());
        }

        PoolResult result = Replicates.Combine(calls, _options.Replicates ?? ReplicateRule.Any);
        if (dissenter >= 0 && _options.Replicates is not null)
            Disputed.Add(index);
        if (
            result == PoolResult.NoResult
            && verdicts.Select(verdict => verdict.Reason).OfType<string>().FirstOrDefault() is { } reason
        )
        {
            Voided.Add((index, reason));
        }

        return result;
    }

    private WellReading Reading(int index, Measurement well, Verdict verdict) =>
        new(index, _names.NameOf(index), Export.FileName, well, verdict.Call ?? PoolResult.NoResult)
        {
            Ct = Scale.CtOf(well.Value),
            Amount = Scale.AmountOf(well.Value),
        };

    private Verdict Judge(int index, Measurement well)
    {
        CheckCell(well);
        Verdict verdict = _judge.Judge(well);
        if (WellJudge.Contradiction(well, verdict) is PoolResult stated)
            Overrule(well, verdict, stated);

        // A failed internal control voids a negative, and a blank that might be declared one.
        bool mayClear = (verdict.Call ?? _options.Missing ?? PoolResult.Negative) == PoolResult.Negative;
        if (mayClear && Targets.Control is not null && !InternalControlPassed(index, well))
            return Verdict.Void("the internal control failed");
        if (verdict.Call is not null)
            return verdict;

        _blanks.Add((index, well.Line));
        return new(_options.Missing);
    }

    private bool InternalControlPassed(int index, Measurement well)
    {
        IEnumerable<Measurement> controls = Targets.ControlsOf(index, well);
        if (!_controlsPassed.TryGetValue(controls, out bool passed))
        {
            Measurement[] kept = [.. controls.Where(control => !control.IsOmitted)];
            passed = kept.Length > 0 && kept.All(control => _judge.Judge(control).Call == PoolResult.Positive);
            _controlsPassed[controls] = passed;
        }

        return passed;
    }

    /// <summary>An error is not a blank, so it is never declared a negative.</summary>
    private void CheckCell(Measurement well)
    {
        if (well.IsOmitted)
            return;
        if (well.IsMerged)
            throw well.Error($"The result is part of a merged cell; give each {_names.Noun} a cell of its own");
        if (ResultValue.Parse(well.Value)?.Kind == ValueKind.Error && _options.Missing != PoolResult.NoResult)
        {
            string fault = Sheet.Describe(
                well.Value == Sheet.NoValue ? CellFlaw.FormulaWithoutValue : CellFlaw.Error,
                well.Value
            );
            throw well.Error($"The result is {fault}")
                .Suggesting(
                    "; mend the cell, or give it no result with",
                    ResultsOption.Missing.SetTo(PoolResult.NoResult)
                );
        }
    }

    private void Overrule(Measurement well, Verdict verdict, PoolResult stated)
    {
        if (Scale.LacksCutoff && stated == PoolResult.Negative)
            throw Scale.AskForCutoff(well, $"The well {well.Label} has a Ct but is called negative");
        if (!Export.WasResultAskedFor)
        {
            string source = ResultHeadings.MentionsCt(Export.ResultHeading)
                ? "The Ct"
                : $"The column {Format.Quote(Export.ResultHeading)}";
            throw well.Error(
                    $"{source} makes this {_names.Noun} {Verdict.Word(verdict.Call)}, but the call beside it is {Verdict.Word(stated)}"
                )
                .Asking(
                    ResultsOption.ResultColumn,
                    $"; choose one with {ResultsOption.ResultColumn}",
                    [Export.ResultHeading, .. Export.CallHeadings]
                );
        }

        _overruled.Add(well);
    }
}
