using ReactorFramework.Numerics;

namespace ReactorFramework.Tests.InLanes;

public class OdeLaneTests
{
    // Prothero and Robinson's y' = -λ (y - sin x) + cos x has the solution sin x + y0 exp(-λ x), and is stiff where λ is large.
    // The second component is the integral of the first.
    [Fact]
    public void Problems_of_any_stiffness_keep_their_own_steps_and_their_closed_form() =>
        Gen.Double[-1, 7]
            .Array[1, Lanes.Count]
            .ForAll(20, powers =>
            {
                Relaxation[] problems = Array.ConvertAll(powers, power => new Relaxation(Math.Pow(10, power)));
                Together together = new(problems);
                new OdeLanes(2).Integrate(together, together.Integrators);

                for (int lane = 0; lane < problems.Length; lane++)
                {
                    OdeIntegrator alone = Started(problems[lane]);
                    List<double> path = [];
                    OdeStatus status;
                    do
                    {
                        status = alone.Step(Together.End(lane));
                        path.Add(Midway(alone));
                    } while (status == OdeStatus.Stepped);

                    Assert.Equal(path, together.Paths[lane]);
                    Assert.Equal(alone.State.ToArray(), together.Integrators[lane].State.ToArray());
                    double x = Together.End(lane);
                    double rate = problems[lane].Rate;
                    Near.Equal(Math.Sin(x) + Math.Exp(-rate * x), alone.State[0], 0, 2e-6);
                    Near.Equal(1 - Math.Cos(x) + (1 - Math.Exp(-rate * x)) / rate, alone.State[1], 0, 2e-6);
                }
            });

    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    [InlineData(7)]
    [InlineData(13)]
    public void Rows_become_lanes_and_rows_again(int length)
    {
        LaneRows rows = new(length);
        double[][] designs = new double[Lanes.Count][];
        for (int lane = 0; lane < Lanes.Count; lane++)
        {
            rows.Set(lane, designs[lane] = [.. Enumerable.Range(0, length + 1).Select(i => 100.0 * lane + i)]);
        }

        Lanes[] lanes = new Lanes[length];
        rows.Gather(lanes);
        rows.Scatter(Array.ConvertAll(lanes, each => each + 0.5));
        for (int lane = 0; lane < Lanes.Count; lane++)
        {
            IEnumerable<double> before = Enumerable.Range(0, length).Select(i => 100.0 * lane + i);
            Assert.Equal(before, lanes.Select(each => each.Values[lane]));
            Assert.Equal([.. before.Select(value => value + 0.5), 100.0 * lane + length], designs[lane]);
        }
    }

    private static OdeIntegrator Started(Relaxation problem)
    {
        OdeIntegrator integrator = new(2);
        integrator.AbsoluteTolerance.Fill(1e-8);
        integrator.Start(problem, 0, [1, 0]);
        return integrator;
    }

    private static double Midway(OdeIntegrator integrator) =>
        integrator.Interpolate((integrator.PreviousX + integrator.X) / 2, 0);

    private sealed record Relaxation(double Rate) : IOdeSystem
    {
        public bool FeedsBack(int component) => component == 0;

        public void Slope(double x, double[] y, double[] slope)
        {
            slope[0] = -Rate * (y[0] - Math.Sin(x)) + Math.Cos(x);
            slope[1] = y[0];
        }
    }

    private sealed class Together(Relaxation[] problems) : IOdeLaneSystem
    {
        public OdeIntegrator[] Integrators { get; } = Array.ConvertAll(problems, Started);
        public List<double>[] Paths { get; } = Array.ConvertAll(problems, _ => new List<double>());

        public static double End(int lane) => 2 + 0.5 * lane;

        public double NextEnd(int lane) => End(lane);

        public bool TakeStep(int lane, OdeStatus status)
        {
            Paths[lane].Add(Midway(Integrators[lane]));
            return status == OdeStatus.Stepped;
        }

        public void Slope(in Lanes x, Lanes[] y, Lanes[] slope, LaneSet wanted)
        {
            double[] state = new double[2];
            double[] answer = new double[2];
            foreach (int lane in wanted)
            {
                Lanes.Read(y, lane, state);
                problems[lane].Slope(x.Values[lane], state, answer);
                Lanes.Write(answer, slope, lane);
            }
        }
    }
}
