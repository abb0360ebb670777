using ReactorFramework.PackedBed.Ageing;
using ReactorFramework.PackedBed.Beds;
using ReactorFramework.PackedBed.RadialHeat;
using ReactorFramework.PackedBed.Reporting;
using ReactorFramework.PackedBed.TwoDimensional;

namespace ReactorFramework.PackedBed.Tubular;

/// <summary>A gas or a liquid flowing through packed tubes, rated or sized.</summary>
internal sealed class PackedBedUnit : IReactorModel, ILaneOperation
{
    /// <summary>A formula along the tube is looked at in at least so many places, however smooth the bed is.</summary>
    private const int LooksAtFormula = 40;

    private readonly FixedBedKeys keys;
    private readonly TubeKeys tubes;
    private readonly NumberInput dimensions;
    private readonly FixedBedResults results;
    private readonly NumberResult maxMeanTemperature;
    private readonly ThermalKeys thermal;
    private readonly DispersionSlot dispersion;
    private readonly RadialTransportKeys radial;
    private readonly LiftOffCheck liftOff;
    private readonly DeactivationKeys deactivation;
    private readonly AgeingResults ageingResults;

    public PackedBedUnit()
    {
        keys = new(Declaration, "length");
        tubes = new(Declaration);
        dimensions = Declaration.OptionalNumber(
            "dimensions",
            Measure.Number,
            "2 for gradients across each tube, as well as along it.",
            new(1, 2, IsWhole: true),
            1
        );
        results = new(Declaration, keys);
        maxMeanTemperature = Declaration.Result(
            "max_mean_temperature",
            Measure.Temperature,
            "The mixed temperature of the hottest cross-section."
        );
        thermal = new(Declaration, HeatTransferSurface.PackedTubeWall);
        dispersion = new(Declaration);
        radial = new(Declaration);
        liftOff = new(Declaration);
        deactivation = new(Declaration, keys.Inlet);
        ageingResults = new(Declaration);
    }

    public UnitDeclaration Declaration { get; } =
        new("packed-bed", "A gas or a liquid flowing through packed tubes or a packed vessel.")
        {
            Assumptions =
            [
                "All tubes are alike. They have no radial gradients in one dimension, and a flat mass flux in two.",
                "Axial dispersion, where it is chosen, mixes matter but not heat.",
                "The catalyst keeps its activity, or under 'deactivation' loses it so slowly that the bed is always steady.",
                .. FixedBedKeys.Assumptions,
            ],
            Example = Examples.PackedBed,
        };

    public IReadOnlyList<NumberInput> SizeInputs => keys.SizeInputs;
    public Input ConversionInput => keys.Target;

    public void Check(IUnitCheck unit)
    {
        thermal.Check(unit, keys.Inlet);
        keys.Check(unit, hasEnergyBalance: false);
        liftOff.Check(unit, keys);
        deactivation.Check(unit, keys);
        if (unit.Has(radial.Wall) && thermal.HasOverallCoefficient(unit))
        {
            unit.Error(radial.Wall, "give 'thermal.heat_transfer_coefficient' or 'models.wall_transfer', not both");
        }
    }

    public void Solve(IUnitContext unit)
    {
        if (Read(unit) is { } design)
        {
            AgeingRun? run = design.Decay is null ? null : new(design.Bed, design.Tube, design.Decay);
            Report(design, run?.Solve(design.Length) ?? design.Tube.Solve(design.Length), run);
        }
    }

    public bool TrySolveTogether(ReadOnlySpan<IUnitContext> designs)
    {
        Design[] read = new Design[designs.Length];
        FixedBed[] beds = new FixedBed[designs.Length];
        for (int i = 0; i < designs.Length; i++)
        {
            if (Read(designs[i]) is not { Tube: FlatTube { IsOneMarch: true }, Decay: null } design)
            {
                return false;
            }

            read[i] = design;
            beds[i] = design.Bed;
            if (!beds[0].InLanes.Serves(design.Bed, beds[0]))
            {
                return false;
            }
        }

        foreach (Design design in read)
        {
            ((FlatTube)design.Tube).BeginMarch(design.Length);
        }

        beds[0].InLanes.Finish(beds);
        foreach (Design design in read)
        {
            Report(design, ((FlatTube)design.Tube).EndMarch(design.Length), run: null);
        }

        return true;
    }

    // Null for a bed that nothing flows through, which is then reported already.
    private Design? Read(IUnitContext unit)
    {
        (double bore, double area, double perimeter) = tubes.Read(unit);
        FixedBed bed = FixedBed.For(unit, keys, bore);
        bed.Flow.Area = area;
        bed.Flow.Wall = Wall.Of(thermal.Read(unit, perimeter));
        double? length = keys.RatedExtent(unit, bed.Point.Packing, area);
        if (results.ReportIdle(bed, length, area))
        {
            return null;
        }

        TubeWall? wall = ReadWall(bed, perimeter, length);
        Deactivation? decay = deactivation.Read(bed);
        ITubeModel tube = ChooseModel(
            bed,
            wall,
            keepPath: bed.NeedsPath || decay is not null || bed.Flow.Wall.Law is not null
        );
        return new(bed, tube, wall, decay, length, area);
    }

    private void Report(Design design, double size, AgeingRun? run)
    {
        (FixedBed bed, ITubeModel tube, TubeWall? wall, _, _, double area) = design;
        IUnitContext unit = bed.Unit;
        double activation = results.Report(bed, size, area, hotSpot: tube.HotSpot);
        unit.Set(maxMeanTemperature, bed.Profile.MaxTemperature);
        thermal.Report(bed);
        dispersion.Report(bed);
        liftOff.Report(bed);
        InfeasibilityDiagnosis.WarnIfQuenched(bed);
        if (wall is not null)
        {
            WallResults.Report(bed, wall, hasRadialGradients: tube is RadialTube);
        }

        if (unit.WantsDetail)
        {
            unit.AddProfile(ProfileTables.Along(bed, "Along the bed"));
        }

        tube.Review();

        // What follows must not depend on whether the profiles were drawn.
        bed.Point.ForgetPellets();
        TubeWall? flatWall = tube is FlatTube ? wall : null;
        if (run is not null)
        {
            ReportAxis(bed, flatWall, activation: 0, setsResult: true);
            ageingResults.Report(bed, run);

            // A bed is nearest to runaway when it is hottest, which is seldom at the end of its run.
            run.ReturnToHottest();
            activation = RunawayCheck.Activation(bed);
        }

        ReportAxis(bed, flatWall, activation, setsResult: run is null);
        tube.CheckRunaway(activation);
    }

    private static void ReportAxis(FixedBed bed, TubeWall? wall, double activation, bool setsResult)
    {
        if (wall is not null && bed.KeyReactant >= 0)
        {
            AxisEstimate.Check(bed, wall, activation, setsResult);
        }
    }

    // Null for a bed that exchanges no heat through its wall.
    private TubeWall? ReadWall(FixedBed bed, double perimeter, double? length)
    {
        if (thermal.ReadConditions(bed.Unit) is not { Coefficient: not 0 } conditions)
        {
            return null;
        }

        TubeWall wall = new(bed, radial, conditions, perimeter);
        if (conditions.Coefficient is not null && !wall.HasFormula)
        {
            return wall;
        }

        if (conditions.Coefficient is null && !wall.HasFlux)
        {
            wall.Require(wall.Conductivity);
            wall.Require(wall.WallFilm);
        }

        bed.Point.Locate(bed.Feed.Temperature, bed.Feed.Pressure, bed.Flow.Area);
        bed.Flow.Wall = bed.Flow.Wall with { Law = wall, Conductance = wall.HasFlux ? 0 : perimeter * wall.Overall() };
        if (wall.HasFormula)
        {
            bed.LongestStep = length / LooksAtFormula ?? wall.Radius;
        }

        return wall;
    }

    private ITubeModel ChooseModel(FixedBed bed, TubeWall? wall, bool keepPath)
    {
        Model<BedTransport>? mixing = dispersion.Model(bed);
        bool isFlat = bed.Unit.Get(dimensions) == 1;
        if (isFlat || wall is null)
        {
            if (!isFlat)
            {
                bed.Unit.Note(
                    "no heat crosses the wall by conduction, so there are no radial gradients, and one dimension is solved"
                );
            }

            return new FlatTube(bed, mixing, keepPath);
        }

        return mixing is null
            ? new RadialTube(bed, wall)
            : throw new InvalidInputException(
                "two dimensions cannot be combined with axial dispersion; leave 'models.dispersion' out, and the run warns if it matters",
                dimensions
            );
    }

    /// <summary>What one solve has read, ready to be solved. The length is null for a bed that is to be sized.</summary>
    private sealed record Design(
        FixedBed Bed,
        ITubeModel Tube,
        TubeWall? Wall,
        Deactivation? Decay,
        double? Length,
        double Area
    );
}
