using System.Runtime.InteropServices;

namespace GtDsl;

/// <summary>
/// A matrix-free trial for the families whose items are independent. Given the positive tests, each sound item is an
/// intruder with the same chance, and an intruder's tests are a draw among the positive ones.
/// </summary>
internal sealed class ColumnTrials(DesignParameters design, ColumnSampler columns, Prior prior, bool needsScomp)
    : FreshTrials(design, prior)
{
    /// <summary>Positive tests are renumbered from 0 as they are met.</summary>
    private readonly Dictionary<int, int> _numberOf = [];
    private readonly List<int> _tests = [],
        _occupants = [],
        _starts = [],
        _entries = [];

    protected override TrialOutcome RunOne(int defectives, ref TrialRandom random)
    {
        SeededRandom draws = new(random.Next());
        PlaceDefectives(defectives, ref draws);
        int positives = _occupants.Count,
            alone = CollectionsMarshal.AsSpan(_occupants).Count(1),
            masked = _entries.Count - alone;
        long intruders = DiscreteSampler.Binomial(
            Design.Items - defectives,
            columns.ChanceWithin(positives),
            ref random
        );
        if (needsScomp)
            CheckListable(intruders);

        // Once no defective is alone in a test, more intruders change nothing for DD.
        for (long intruder = 0; intruder < intruders && (alone > 0 || needsScomp); intruder++)
        {
            columns.Draw(_tests, positives, ref draws);
            foreach (int test in _tests)
                alone -= _occupants[test]++ == 1 ? 1 : 0;
            if (needsScomp)
                List(_tests);
        }

        int missed = 0;
        for (int defective = 0; defective < defectives; defective++)
        {
            bool found = false;
            for (int at = _starts[defective]; at < _starts[defective + 1]; at++)
                found |= _occupants[_entries[at]] == 1;
            missed += found ? 0 : 1;
        }

        return new(
            defectives,
            intruders,
            masked,
            missed,
            needsScomp && missed > 0
                ? Survivors.Scomp(new(positives, [.. _starts], [.. _entries]), defectives, ref random)
                : default
        );
    }

    private void PlaceDefectives(int defectives, ref SeededRandom random)
    {
        _numberOf.Clear();
        _occupants.Clear();
        _entries.Clear();
        _starts.Clear();
        _starts.Add(0);
        for (int defective = 0; defective < defectives; defective++)
        {
            columns.Draw(_tests, (int)Design.Tests, ref random);
            foreach (ref int test in CollectionsMarshal.AsSpan(_tests))
            {
                if (_numberOf.TryAdd(test, _occupants.Count))
                    _occupants.Add(0);
                _occupants[test = _numberOf[test]]++;
            }

            List(_tests);
        }
    }

    private void List(List<int> tests)
    {
        _entries.AddRange(tests);
        _starts.Add(_entries.Count);
    }
}
