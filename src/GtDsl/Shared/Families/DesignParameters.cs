namespace GtDsl;

/// <summary>A design's family and size. With a seed it names one matrix; alone it is what theory and experiments are about.</summary>
public sealed partial record DesignParameters
{
    /// <summary>Unchecked: see <see cref="Checked"/>.</summary>
    internal DesignParameters(Blueprint blueprint) => Blueprint = blueprint;

    /// <summary>The way that items are put into tests.</summary>
    public DesignFamily Family => Blueprint.Family.Id;

    /// <summary>The number of items, n.</summary>
    public long Items => Blueprint.Items;

    /// <summary>The tests that an item is in, r: the mean for a Bernoulli design, the draws for a near-constant one, the most for a near-regular one.</summary>
    public int TestsPerItem => Blueprint.TestsPerItem;

    /// <summary>The most items in a test, s, for the families that are given it; otherwise null.</summary>
    public long? ItemsPerTest => Blueprint.ValueOf(ParameterNames.ItemsPerTest);

    /// <summary>The pools in a round of a Reed–Solomon design; otherwise null.</summary>
    public int? FieldSize => (int?)Blueprint.ValueOf(ParameterNames.FieldSize);

    /// <summary>The rows of an array's plate; otherwise null.</summary>
    public int? Rows => (int?)Blueprint.ValueOf(ParameterNames.Rows);

    /// <summary>The columns of an array's plate; otherwise null.</summary>
    public int? Columns => (int?)Blueprint.ValueOf(ParameterNames.Columns);

    /// <summary>The number of tests, T.</summary>
    public long Tests => Blueprint.Tests;

    internal Blueprint Blueprint { get; }

    /// <summary>The parameters as an attribute would give them.</summary>
    public override string ToString()
    {
        IEnumerable<string> arguments = Blueprint.Arguments.Select(argument =>
            $"{argument.Name} = {Format.Plain(argument.Value)}"
        );
        string custom = Blueprint is CustomBlueprint { Name: string name } ? $"<{name}>" : "";
        return $"{Family}Design{custom}({string.Join(", ", arguments)})";
    }

    /// <summary>The same family with one parameter changed, unchecked.</summary>
    internal DesignParameters With(string parameter, long value) =>
        Blueprint.Family.Create(name => name == parameter ? value : Blueprint.ValueOf(name)!.Value);

    /// <summary>These parameters, if there is such a design. Otherwise it throws.</summary>
    internal DesignParameters Checked()
    {
        Problem.ThrowIfAny(Blueprint.Check());
        return this;
    }
}
