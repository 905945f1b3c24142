namespace GtDsl;

/// <summary>The name of an <see cref="ICustomDecoder"/>, and how to make one: the run-time form of its attribute.</summary>
public sealed class CustomDecoder
{
    private readonly Func<ICustomDecoder>? _create;

    /// <summary>A decoder with a name of your choice, as for several settings of one type.</summary>
    /// <param name="name">Its name in results. It can't be that of one of GtDsl's decoders.</param>
    /// <param name="create">Called once for each thread.</param>
    public CustomDecoder(string name, Func<ICustomDecoder> create)
        : this(name) => _create = create ?? throw new ArgumentNullException(nameof(create));

    /// <summary>One that a stored result names, and this program can't run.</summary>
    internal CustomDecoder(string name)
    {
        Problem.ThrowIfAny(AlgorithmTraits.CheckCustomName(nameof(Name), name, earlier: []));
        Name = name;
    }

    /// <summary>Its name in results.</summary>
    public string Name { get; }

    internal bool CanRun => _create is not null;

    /// <summary>A decoder that is named after its type.</summary>
    public static CustomDecoder Of<T>()
        where T : ICustomDecoder, new() => new(typeof(T).Name.Split('`')[0], () => new T());

    /// <inheritdoc/>
    public override string ToString() => Name;

    internal ICustomDecoder Create() =>
        _create?.Invoke()
        ?? throw new InvalidOperationException($"There is no instance of the decoder {Format.Quote(Name)}.");
}
