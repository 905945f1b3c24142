using System.Globalization;
using Microsoft.CodeAnalysis;

namespace GtDsl.Generators;

/// <summary>Reads the experiment and sweep attributes.</summary>
internal static class ExperimentReader
{
    private const string Trials = "Trials";
    private const string Precision = "Precision";
    private const string Kind = "Kind";

    /// <summary>The values that the type's sweeps give a parameter, whether or not they are valid.</summary>
    public static IEnumerable<double> Swept(string parameter, DeclarationReader reader) =>
        reader
            .Named(AttributeNames.Sweep)
            .Where(site => Equals(site.Positional(0).Value, parameter))
            .SelectMany(ValuesOf);

    /// <summary>Null where there is none, or where it or what it needs is at fault.</summary>
    public static ExperimentModel? Read(Declaration declaration, DeclarationReader reader)
    {
        AttributeSite[] sweepSites = [.. reader.Named(AttributeNames.Sweep)];
        if (reader.Named(AttributeNames.Experiment).FirstOrDefault() is not { } site)
        {
            foreach (AttributeSite sweep in sweepSites.Take(1))
                reader.Conflict(sweep.Locate(), "[Sweep] needs an [Experiment] on the same type");
            return null;
        }

        if (!reader.Named(AttributeNames.Regimes).Any())
        {
            reader.Conflict(
                site.Locate(),
                "[Experiment] needs a regime, such as [SublinearRegime], to say how many items are defective"
            );
        }

        if (!reader.Named(AttributeNames.Decoder, AttributeNames.CustomDecoder).Any())
            reader.Conflict(site.Locate(), "[Experiment] needs a [Decoder] to measure");
        ExperimentKind kind = (ExperimentKind?)site.Get<int>(Kind)
            ?? (declaration.File is null ? ExperimentKind.FreshDesigns : ExperimentKind.ThisMatrix);
        if (kind == ExperimentKind.FreshDesigns && declaration.File is not null)
        {
            reader.Conflict(
                site.Locate(Kind),
                "A matrix file is one matrix, so there are no fresh designs to draw; use ExperimentKind.ThisMatrix"
            );
        }

        long trials = site.Get<long>(Trials) ?? 0;
        if (reader.Require(site, Trials))
        {
            reader.Report(
                site,
                SweepPoint.CheckEffort(trials, site.Get<double>(Precision)) ?? Problem.Defined(Kind, kind)
            );
        }

        if (reader.Errors.Count > 0)
            return null;

        List<SweepModel> sweeps = [];
        foreach (AttributeSite sweep in sweepSites)
        {
            sweeps.Add(
                ReadSweep(
                    sweep,
                    SweepPoint.Parameters(kind == ExperimentKind.ThisMatrix ? null : declaration.Parameters),
                    sweeps,
                    reader
                )
            );
        }

        if (sweeps.Count > 0)
            reader.Report(sweepSites[0], SweepPoint.CheckCount(sweeps.Select(sweep => sweep.Values.Count)));
        ExperimentModel experiment = new(
            trials,
            site.Get<long>("Seed") ?? 0,
            site.Get<double>(Precision),
            kind,
            site.Get<bool>("IndependentDefectives") ?? false,
            new(sweeps)
        );

        // A file's number of items is not known yet, so its points are checked later.
        if (
            reader.Errors.Count == 0
            && declaration.Parameters is { } design
            && (declaration with { Experiment = experiment }).Check((int)design.Items) is { } problem
        )
        {
            reader.HasImpossiblePoint = true;
            AttributeSite blamed = sweepSites.FirstOrDefault(sweep =>
                Equals(sweep.Positional(0).Value, problem.Parameter)
            )
                ?? sweepSites.FirstOrDefault()
                ?? site;
            reader.Report(
                blamed,
                problem with
                {
                    Message = "At a point of the experiment, " + problem.Message,
                },
                blamed.Locate()
            );
        }

        return experiment;
    }

    private static double[] ValuesOf(AttributeSite sweep) =>
        sweep.Positional(1) is { Kind: TypedConstantKind.Array, IsNull: false } array
            ? [.. array.Values.Select(value => Convert.ToDouble(value.Value, CultureInfo.InvariantCulture))]
            : [];

    private static SweepModel ReadSweep(
        AttributeSite site,
        string[] allowed,
        List<SweepModel> earlier,
        DeclarationReader reader
    )
    {
        string parameter = site.Positional(0).Value as string ?? "";
        double[] values = ValuesOf(site);
        if (!allowed.Contains(parameter))
        {
            reader.Report(
                site,
                new(
                    "Parameter",
                    $"This experiment can sweep {string.Join(", ", allowed)}, but not {Format.Quote(parameter)}"
                ),
                site.Locate(0)
            );
        }
        else if (
            earlier.Any(sweep =>
                sweep.Parameter == parameter || (SweepPoint.IsPrior(sweep.Parameter) && SweepPoint.IsPrior(parameter))
            )
        )
        {
            reader.Conflict(
                site.Locate(0),
                $"Another [Sweep] on this type sets {(SweepPoint.IsPrior(parameter) ? "the defectives" : parameter)} already"
            );
        }
        else if (SweepPoint.IsAssumption(parameter) && !reader.Goal.Decoders.Contains(Algorithm.BeliefPropagation))
        {
            reader.Conflict(
                site.Locate(0),
                $"{parameter} is what belief propagation is told, so it needs [Decoder(Algorithm.BeliefPropagation)]"
            );
        }
        else
        {
            reader.Report(site, SweepPoint.CheckValues(parameter, values), site.Locate());
        }

        return new(parameter, new(values));
    }
}
