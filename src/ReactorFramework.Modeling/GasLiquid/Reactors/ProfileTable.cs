namespace ReactorFramework.Modeling.GasLiquid;

/// <summary>Pressure, gas and liquid along the gas's path.</summary>
internal static class ProfileTable
{
    public static Profile Of(GasLiquidSolution solution)
    {
        ContactingProblem contact = solution.Contact;
        (double Position, double[] Gas, double[] Liquid)[] levels = contact is { Dissolved: [], Heat: null }
            ? [(0, [], []), (1, [], [])]
            : solution.Levels();
        double[] pressures = Column(k => contact.PressureAt(levels[k].Position));
        double[] totals = Column(k => solution.Sources.TotalFlow(levels[k].Gas));
        List<ProfileColumn> columns =
        [
            new("pressure", Measure.Pressure, pressures),
            new("gas_flow", Measure.MolarFlow, totals),
        ];
        double[] temperatures = Column(k => contact.Heat is null ? contact.Feeds.Temperature : levels[k].Liquid[^1]);
        if (contact.Heat is not null)
        {
            columns.Add(new("temperature", Measure.Temperature, temperatures));
        }

        for (int j = 0; j < contact.Dissolved.Length; j++)
        {
            // Dissolved gases are far more dilute than what they react with, so each has a panel, beside its saturation.
            // Water would flatten the curves of everything in it.
            string name = contact.Feeds.Gas.Species[contact.Dissolved[j]].Name;
            string panel;
            if (j < contact.Solutes.Length)
            {
                panel = $"dissolved {name}";
            }
            else if (name == "H2O")
            {
                panel = "water";
            }
            else
            {
                panel = "concentrations";
            }

            columns.Add(
                new($"concentrations.{name}", Measure.Concentration, Column(k => levels[k].Liquid[j])) { Panel = panel }
            );
            if (j < contact.Solutes.Length)
            {
                double[] fractions = Column(k => levels[k].Gas[j] / totals[k]);
                columns.Add(
                    new(
                        $"saturation.{name}",
                        Measure.Concentration,
                        Column(k => contact.SoluteAt(j, temperatures[k]).Henry * fractions[k] * pressures[k])
                    )
                    {
                        Panel = panel,
                    }
                );
                columns.Add(new($"mole_fractions.{name}", Measure.Number, fractions));
            }
        }

        bool isDown = contact.Vessel.Flow.IsDownflow;
        return new(
            "axial",
            isDown ? "Down the column" : "Up from the sparger",
            new(isDown ? "depth" : "height", Measure.Length, Column(k => levels[k].Position * contact.Vessel.Height)),
            columns
        );

        double[] Column(Func<int, double> value) => [.. Enumerable.Range(0, levels.Length).Select(value)];
    }
}
