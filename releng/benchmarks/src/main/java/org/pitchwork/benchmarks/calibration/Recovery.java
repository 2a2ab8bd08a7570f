package org.pitchwork.benchmarks.calibration;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import org.pitchwork.benchmarks.vision.Sample;
import org.pitchwork.calibration.Findings;
import org.pitchwork.calibration.Hidden;
import org.pitchwork.calibration.Simulated;
import org.pitchwork.calibration.fit.Figure;
import org.pitchwork.calibration.fit.Reading;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.sim.Simulator;
import org.pitchwork.sim.settings.Division;
import org.pitchwork.sim.settings.SimSettings;
import org.pitchwork.testkit.classpath.ClasspathPlugins;

/**
 * {@code FIRST_SEED SEEDS [SETTING=VALUE...]} calibrates a robot on the physics of each seed, and
 * holds the figures against the simulator's own.
 */
public final class Recovery {
  private Recovery() {}

  public static void main(String[] arguments) {
    int first = Integer.parseInt(arguments[0]);
    var assignments = new ArrayList<>(List.of("physics=seeded"));
    assignments.addAll(List.of(arguments).subList(2, arguments.length));
    Plugins plugins = Plugins.of(ClasspathPlugins.load());
    var errors = new EnumMap<Figure, Sample>(Figure.class);
    var within = new EnumMap<Figure, Integer>(Figure.class);
    var seconds = new Sample();
    for (int seed = first; seed < first + Integer.parseInt(arguments[1]); seed++) {
      var simulator = new Simulator(Division.B, SimSettings.parse(assignments, "arguments"), seed);
      int robot = seed % 6;
      Findings findings = Simulated.calibrate(simulator, Setup.DEFAULT, plugins, robot, true);
      seconds.add(findings.seconds());
      for (Figure figure : Figure.values()) {
        Reading reading = findings.readings().get(figure);
        double error =
            reading == null
                ? Double.POSITIVE_INFINITY
                : Hidden.error(figure, reading.value(), simulator, robot);
        errors.computeIfAbsent(figure, unused -> new Sample()).add(100 * error);
        within.merge(figure, error <= 0.1 ? 1 : 0, Integer::sum);
        if (error > 0.1) {
          System.err.println(
              "seed "
                  + seed
                  + ": "
                  + figure.words()
                  + " is "
                  + Hidden.value(figure, simulator, robot)
                  + ", found "
                  + reading);
        }
      }
    }
    System.out.printf(
        Locale.ROOT,
        "%d seeds; median %.0f s, at most %.0f s%n",
        seconds.size(),
        seconds.percentile(50),
        seconds.percentile(100));
    errors.forEach(
        (figure, sample) ->
            System.out.printf(
                Locale.ROOT,
                "%-22s %3d within 10%%; error median %4.1f%%, p95 %4.1f%%, most %4.1f%%%n",
                figure.words(),
                within.get(figure),
                sample.percentile(50),
                sample.percentile(95),
                sample.percentile(100)));
  }
}
