using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using ReactorFramework.Expressions;
using ReactorFramework.Numerics;
using ReactorFramework.Planning;

namespace ReactorFramework.Solving;

internal sealed partial class BoundKinetics
{
    /// <summary>The same laws for several designs. What is out of the ordinary in a lane is left to its own design.</summary>
    private sealed class InLanes(BoundKinetics model) : KineticsLanes
    {
        private readonly KineticsPlan.LaneMethod method = model.plan.ForLanes.Method;
        private readonly Hoisted hoisted = model.plan.ForLanes.Hoisted;
        private readonly BoundKinetics[] designs = new BoundKinetics[Lanes.Count];
        private readonly ReactionThermo[][] thermo = new ReactionThermo[Lanes.Count][];
        private readonly Vector512<double>[] store = model.plan.ForLanes.Hoisted.NewLanes();
        private readonly Vector512<double>[] concentrations = new Vector512<double>[model.plan.SpeciesCount];
        private readonly Vector512<double>[] rates = new Vector512<double>[model.reactants.Length];
        private readonly Vector512<double>[] standardHeats = new Vector512<double>[model.reactants.Length];
        private readonly Vector512<double>[] heats = new Vector512<double>[model.reactants.Length];
        private readonly LaneCurves heatChanges = new(model.heatChanges, model.reactants.Length);
        private readonly SpeciesSet? tabulatedSpecies = model.species;
        private readonly double[] ownConcentrations = new double[model.plan.SpeciesCount];
        private readonly double[] ownRates = new double[model.reactants.Length];
        private Vector512<double> floor;

        // The lanes whose heats do not follow that table.
        private LaneSet untabulated;

        public override Span<Vector512<double>> Concentrations => concentrations;

        public override void Load(int lane, Kinetics design)
        {
            if (design is not BoundKinetics bound || bound.plan != model.plan)
            {
                throw new ArgumentException("These are not the same unit's rate laws.", nameof(design));
            }

            designs[lane] = bound;
            thermo[lane] = bound.thermo;
            hoisted.Fill(store, lane, bound.state!);
            Lanes.At(ref floor, lane) = bound.floor;
            bool isTabulated = bound.species == tabulatedSpecies && !bound.inDiluteLiquid;
            for (int j = 0; j < heats.Length; j++)
            {
                Lanes.At(ref standardHeats[j], lane) = bound.enthalpies[j];
                isTabulated &= bound.lacks[j] is null;
            }

            untabulated = isTabulated ? untabulated.Without(lane) : untabulated.With(lane);
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override ReadOnlySpan<Vector512<double>> React(
            in Vector512<double> temperature,
            in Vector512<double> pressure,
            uint wanted
        )
        {
            method(temperature, pressure, concentrations, rates, store, thermo);
            if ((wanted & Scarce(model.reacting).Bits) != 0)
            {
                Starve(temperature, pressure, new(wanted));
            }

            return rates;
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override ReadOnlySpan<Vector512<double>> Enthalpies(in Vector512<double> temperature, uint wanted)
        {
            heatChanges.MoveTo(temperature, wanted & ~untabulated.Bits);
            for (int j = 0; j < heats.Length; j++)
            {
                heats[j] = standardHeats[j] + heatChanges.Values[j];
            }

            Vector512<double> isStandard = Vector512.Equals(
                temperature,
                Vector512.Create(Physics.ReferenceTemperature)
            );
            uint own = untabulated.Bits | heatChanges.Missed | (uint)isStandard.ExtractMostSignificantBits();
            foreach (int lane in new LaneSet(wanted & own))
            {
                for (int j = 0; j < heats.Length; j++)
                {
                    Lanes.At(ref heats[j], lane) = designs[lane].Enthalpy(j, temperature[lane]);
                }
            }

            return heats;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private LaneSet Scarce(int[] species)
        {
            Vector512<double> scarce = default;
            foreach (int i in species)
            {
                scarce |= Vector512.LessThan(concentrations[i], floor);
            }

            return new((uint)scarce.ExtractMostSignificantBits());
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private void Starve(in Vector512<double> temperature, in Vector512<double> pressure, LaneSet wanted)
        {
            LaneSet starved = default;
            for (int j = 0; j < rates.Length; j++)
            {
                LaneSet backwards = LaneMath.Less(rates[j], default);
                starved |= Scarce(model.reactants[j]).Without(backwards);
                starved |= Scarce(model.products[j]) & backwards;
            }

            foreach (int lane in starved & wanted)
            {
                for (int i = 0; i < concentrations.Length; i++)
                {
                    ownConcentrations[i] = Lanes.At(ref concentrations[i], lane);
                }

                designs[lane].Rates(temperature[lane], pressure[lane], ownConcentrations, ownRates);
                for (int j = 0; j < rates.Length; j++)
                {
                    Lanes.At(ref rates[j], lane) = ownRates[j];
                }
            }
        }
    }
}
