using System.Linq.Expressions;
using System.Reflection;
using System.Runtime.Loader;

namespace GtDsl.Benchmarks;

/// <summary>Another build of this project and the library, such as a release's, loaded beside this one to be timed in turn with it.</summary>
internal sealed class OtherBuild : AssemblyLoadContext
{
    private readonly string _folder;

    /// <param name="folder">Holds that build's GtDsl.Benchmarks.dll.</param>
    public OtherBuild(string folder)
    {
        _folder = Path.GetFullPath(folder);
        Benchmarks = LoadFromAssemblyName(typeof(Workload).Assembly.GetName());
    }

    /// <summary>That build of this project.</summary>
    public Assembly Benchmarks { get; }

    /// <summary>That build's instance of a class of benchmarks, set up for a workload.</summary>
    public object SetUp(Type benchmarks, Workload workload)
    {
        object[] workloads = (object[])
            Benchmarks.GetType(typeof(Workload).FullName).GetField(nameof(Workload.Standard)).GetValue(null);
        object instance = Activator.CreateInstance(Benchmarks.GetType(benchmarks.FullName));
        instance.GetType().GetProperty("Workload").SetValue(instance, workloads.Single(IsTheSame));
        Method(instance, "Setup")();
        return instance;

        bool IsTheSame(object other) => other.ToString() == workload.Name;
    }

    /// <summary>A call of a benchmark, of either build; null if that build has none of this name.</summary>
    public static Action Method(object instance, string name) =>
        instance.GetType().GetMethod(name) is { } method
            ? Expression.Lambda<Action>(Expression.Call(Expression.Constant(instance), method)).Compile()
            : null;

    protected override Assembly Load(AssemblyName assemblyName) =>
        assemblyName.Name.StartsWith("GtDsl", StringComparison.Ordinal)
            ? LoadFromAssemblyPath(Path.Combine(_folder, assemblyName.Name + ".dll"))
            : null;
}
