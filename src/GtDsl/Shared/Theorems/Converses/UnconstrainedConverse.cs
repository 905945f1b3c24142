namespace GtDsl;

/// <summary>The threshold below which no non-adaptive design recovers k = n^θ defectives.</summary>
internal sealed class UnconstrainedConverse : Converse
{
    protected override Bound? For(Setting setting)
    {
        if (setting.Defectives == 1)
            return null;
        double tests = SublinearTheory.UnconstrainedThreshold(setting.Items, setting.Defectives);
        return new(tests, "the unconstrained threshold, under which every design");
    }
}
