using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace GtDsl;

/// <summary>
/// A process's first decode is mostly the JIT's work. So a spare core compiles the stages that are the same for every design,
/// while the first matrix and its tables are built.
/// </summary>
internal static class EarlyCompilation
{
    private const DynamicallyAccessedMemberTypes Methods =
        DynamicallyAccessedMemberTypes.PublicMethods | DynamicallyAccessedMemberTypes.NonPublicMethods;

    private const BindingFlags Declared =
        BindingFlags.DeclaredOnly
        | BindingFlags.Instance
        | BindingFlags.Static
        | BindingFlags.Public
        | BindingFlags.NonPublic;

    private static int _hasStarted;

    /// <summary>Nothing waits for it. A stage that it has not reached is compiled at its first call, as usual.</summary>
    public static void Start()
    {
        bool canHelp = RuntimeFeature.IsDynamicCodeCompiled && Environment.ProcessorCount > 1;
        if (!canHelp || Interlocked.Exchange(ref _hasStarted, 1) == 1)
            return;

        // Starting the thread pool would take back a third of the gain.
        Thread spare = new(() => Attempt(CompileStages)) { IsBackground = true, Name = "GtDsl early compilation" };
        Attempt(spare.UnsafeStart);
    }

    /// <summary>The work only saves time, so a process that is short of memory or of threads goes on without it.</summary>
    private static void Attempt(Action work)
    {
        try
        {
            work();
        }
        catch (Exception error) when (error is OutOfMemoryException or ThreadStartException) { }
    }

    private static void CompileStages()
    {
        Compile(typeof(BitPositions));
        Compile(typeof(WalkStage));
        Compile(typeof(StagedPipeline));
        Compile(typeof(ItemOrder));
    }

    /// <summary>Only the methods that are optimised at once take long to compile.</summary>
    private static void Compile([DynamicallyAccessedMembers(Methods)] Type stage)
    {
        foreach (MethodInfo method in stage.GetMethods(Declared))
        {
            if (method.MethodImplementationFlags.HasFlag(MethodImplAttributes.AggressiveOptimization))
                RuntimeHelpers.PrepareMethod(method.MethodHandle);
        }
    }
}
