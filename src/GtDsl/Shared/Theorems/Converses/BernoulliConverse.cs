namespace GtDsl;

/// <summary>The threshold below which no decoder succeeds on a Bernoulli design.</summary>
internal sealed class BernoulliConverse : Converse
{
    protected override Bound? For(Setting setting)
    {
        if (setting.Defectives == 1 || setting.Design?.Family != DesignFamily.Bernoulli)
            return null;
        double tests = SublinearTheory.BernoulliConverse(setting.Items, setting.Defectives);
        return new(tests, "the Bernoulli converse, under which that design");
    }
}
