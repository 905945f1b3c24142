namespace GtDsl.Lab;

/// <summary>Which of a file's targets is read, and which is the internal control.</summary>
internal sealed class Targets
{
    private readonly string? _asked;
    private readonly string? _control;
    private readonly bool _goByDye;
    private readonly HashSet<string> _readKeys;
    private readonly HashSet<string> _readDyes;
    private readonly ILookup<(int Index, string Well), Measurement> _controlsByWell;
    private readonly ILookup<int, Measurement> _controlsByIndex;

    /// <param name="matched">The pools' measurements. Other wells may have targets that are nothing to us.</param>
    /// <param name="options">The user's choice.</param>
    /// <param name="mayLackTargets">Whether the choice lapses in a file that names no targets, as it does for retests.</param>
    public Targets(List<(int Index, Measurement Well)> matched, ResultsOptions options, bool mayLackTargets)
    {
        Measurement[] wells = [.. matched.Select(match => match.Well)];
        _goByDye = wells
            .Where(well => well.Well.Length > 0 || well.Target.Length == 0)
            .GroupBy(well => (well.Run, well.Name, well.Well, well.Target))
            .Any(same => same.DistinctBy(well => well.Dye).Count() > 1);
        string[] all = NamesOf(wells);
        bool lapses = mayLackTargets && all.Length == 0;
        _control = lapses ? null : Checked(options.ControlTarget, ResultsOption.ControlTarget, wells, all);
        bool isOnlyColumn = mayLackTargets && NamesOf(wells.Where(well => !IsControl(well))).Length == 0;
        _asked = isOnlyColumn ? null : Checked(options.Target, ResultsOption.Target, wells, all);

        Read = NamesOf(wells.Where(IsRead));
        _readKeys = [.. Read.Select(Cell.Key)];
        _readDyes = [.. wells.Where(IsRead).Select(well => Cell.Key(well.Dye))];
        Unread = NamesOf(wells.Where(well => !IsRead(well) && !IsControl(well)));
        if (wells.Length > 0 && !wells.Any(IsRead))
        {
            throw new FileContentException(0, "The file has no target but the internal control").Asking(
                ResultsOption.ControlTarget,
                advice: null,
                all
            );
        }

        (int Index, Measurement Well)[] controls = [.. matched.Where(match => IsControl(match.Well))];
        _controlsByWell = controls.ToLookup(match => (match.Index, PlaceOf(match.Well)), match => match.Well);
        // A control in a well with another gene vouches for that reaction, not for this one.
        HashSet<(int, string)> ofOtherGenes =
        [
            .. matched
                .Where(match => !IsRead(match.Well) && !IsControl(match.Well))
                .Select(match => (match.Index, PlaceOf(match.Well))),
        ];
        _controlsByIndex = controls
            .Where(match => !ofOtherGenes.Contains((match.Index, PlaceOf(match.Well))))
            .ToLookup(match => match.Index, match => match.Well);
    }

    /// <summary>The targets that are read. There are several if the user has not chosen, or chose a dye that they share.</summary>
    public string[] Read { get; }

    public string[] Unread { get; }

    /// <summary>Null where there is no internal control.</summary>
    public string? Control => _control;

    public bool IsRead(Measurement well) => !IsControl(well) && (_asked is null || well.IsOf(_asked));

    /// <summary>Whether these wells measure every target that is read.</summary>
    public bool AreAllIn(IEnumerable<Measurement> wells) => NamesOf(wells).Length == Read.Length;

    /// <summary>Whether a control or a skipped well measures what the pools do. One that names no target is taken to, unless its dye is another.</summary>
    public bool Concerns(Measurement well)
    {
        if (IsControl(well))
            return false;
        if (well.Target.Length == 0 && _readDyes.Contains(Cell.Key(well.Dye)))
            return true;
        return NameOf(well).Length == 0 || Read.Length == 0 || _readKeys.Contains(Cell.Key(NameOf(well)));
    }

    /// <summary>The internal control of this very well or, where that has a well of its own, of this pool.</summary>
    public IEnumerable<Measurement> ControlsOf(int index, Measurement well) =>
        _controlsByWell.Contains((index, PlaceOf(well)))
            ? _controlsByWell[(index, PlaceOf(well))]
            : _controlsByIndex[index];

    public QuestionException AskWhich() =>
        new FileContentException(0, $"The file has the targets {Format.Some(Read)}").Asking(
            ResultsOption.Target,
            $"; name the one to read with {ResultsOption.Target}, and any internal control with {ResultsOption.ControlTarget}",
            Read
        );

    private static string PlaceOf(Measurement well) =>
        $"{well.Run}\n{(well.Well.Length > 0 ? well.Well : Format.Plain(well.Line))}";

    private static string? Checked(string? target, LabOption option, Measurement[] wells, string[] all)
    {
        if (target is null || wells.Length == 0 || wells.Any(well => well.IsOf(target)))
            return target;

        string fault = $"The file has no target, dye or channel {Format.Quote(target)}";
        if (all.Length == 0)
            throw new FileContentException(0, $"{fault}; it names no targets").Advising($", so leave out {option}");
        throw new FileContentException(0, fault).Asking(option, $"; set {option} to one of {Format.Some(all)}", all);
    }

    private bool IsControl(Measurement well) => _control is not null && well.IsOf(_control);

    /// <summary>Where one well has a target under two dyes, only the dyes tell them apart.</summary>
    private string NameOf(Measurement well) =>
        well.Target.Length == 0 || (_goByDye && well.Dye.Length > 0) ? well.Dye : well.Target;

    private string[] NamesOf(IEnumerable<Measurement> wells) =>
        [.. wells.Select(NameOf).Where(name => name.Length > 0).DistinctBy(Cell.Key)];
}
