package org.pitchwork.cli.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.pitchwork.api.drawing.Drawing;
import org.pitchwork.api.planning.PathPlanner;
import org.pitchwork.api.planning.PlanResult;
import org.pitchwork.api.stage.StageFactory;
import org.pitchwork.cli.Json;
import org.pitchwork.cli.Outputs;
import org.pitchwork.cli.Progress;
import org.pitchwork.cli.Subcommand;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.NearMatch;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.plugins.Slot;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs one planner on each scene of a file. */
@Component(service = Subcommand.class, property = Subcommand.NAME + "=plan")
@Command(
    name = "plan",
    description = "Plan a path through each scene of a file, and print a JSON line for each.",
    sortOptions = false,
    footer = {
      "%nExample:",
      "  pitchwork plan --planner rrt --set step=0.3 --scene trap-003 --svg trap.svg \\",
      "      examples/planning/scenes.jsonl"
    })
public final class PlanCommand implements Subcommand, Callable<Integer> {
  private final Plugins plugins;

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "SCENES", description = "A file with one JSON scene a line.")
  private Path file = Path.of("");

  @Option(names = "--planner", paramLabel = "ID", description = "Default: ${DEFAULT-VALUE}.")
  private String plannerId = Slot.PLANNER.defaultId();

  @Option(names = "--set", paramLabel = "KEY=VALUE", description = "A setting of the planner.")
  private Map<String, String> values = new LinkedHashMap<>();

  @Option(names = "--seed", paramLabel = "N", description = "For planners that draw samples.")
  private long seed = 1;

  @Option(names = "--scene", paramLabel = "ID", description = "Plan only this scene.")
  private Optional<String> sceneId = Optional.empty();

  @Option(
      names = "--svg",
      paramLabel = "FILE",
      description = "Draw the one scene, the search and the path.")
  private Optional<Path> picture = Optional.empty();

  @Activate
  public PlanCommand(@Reference Plugins plugins) {
    this.plugins = plugins;
  }

  @Override
  public Integer call() {
    StageFactory<PathPlanner> factory = plugins.require(Slot.PLANNER, plannerId);
    Settings settings = settings(factory);
    List<Scene> scenes = chosen(SceneReader.read(file));
    picture.ifPresent(target -> Outputs.check(target, file));
    try (var progress = new Progress(spec.commandLine().getErr())) {
      for (int i = 0; i < scenes.size(); i++) {
        progress.show((double) i / scenes.size(), () -> plannerId);
        plan(scenes.get(i), factory, settings);
      }
    }
    return ExitCode.OK;
  }

  private Settings settings(StageFactory<PathPlanner> factory) {
    List<String> keys = factory.settings().stream().map(Setting::key).toList();
    Settings settings = Settings.defaults();
    for (Map.Entry<String, String> value : values.entrySet()) {
      String key = value.getKey();
      if (!keys.contains(key)) {
        throw new InputException(
            "--set", 0, plannerId + " has no setting '" + key + "'" + NearMatch.hint(key, keys));
      }
      Setting<?> setting = factory.settings().get(keys.indexOf(key));
      settings = settings.with(setting, setting.parse(value.getValue()));
    }
    return settings;
  }

  private List<Scene> chosen(List<Scene> all) {
    List<Scene> scenes =
        all.stream().filter(scene -> sceneId.map(scene.id()::equals).orElse(true)).toList();
    if (scenes.isEmpty() && sceneId.isPresent()) {
      String hint = NearMatch.hint(sceneId.get(), all.stream().map(Scene::id).toList());
      throw new InputException(file.toString(), 0, "has no scene '" + sceneId.get() + "'" + hint);
    }
    if (picture.isPresent() && scenes.size() != 1) {
      throw new InputException(
          "--svg", 0, "draws one scene, not " + scenes.size() + "; choose it with --scene");
    }
    return scenes;
  }

  private void plan(Scene scene, StageFactory<PathPlanner> factory, Settings settings) {
    var drawings = new ArrayList<Drawing>();
    // Each scene has its own planner and seed, so its path does not depend on the rest of the file.
    var random = new SplittableRandom(31 * seed + scene.id().hashCode());
    try (PathPlanner planner =
        factory.create(new SceneContext(settings, random, picture.map(unused -> drawings)))) {
      long start = System.nanoTime();
      PlanResult result = planner.plan(scene.request());
      double millis = (System.nanoTime() - start) / 1e6;
      Map<String, Object> answer =
          Json.object("id", scene.id(), "path", Optional.empty(), "ms", millis);
      String outcome = "";
      if (result instanceof PlanResult.Found found) {
        answer.put(
            "path", found.path().points().stream().map(at -> List.of(at.x(), at.y())).toList());
        answer.put("length", found.path().length());
        outcome = String.format(Locale.ROOT, "%.3f m", found.path().length());
      } else if (result instanceof PlanResult.NoPath none) {
        outcome = none.reason().name().toLowerCase(Locale.ROOT).replace('_', '-');
        answer.put("reason", outcome);
      }
      if (picture.isPresent()) {
        Outputs.write(
            picture.get(),
            ScenePicture.of(
                scene.request(), drawings, result, scene.id() + ", " + plannerId + ": " + outcome));
      }
      Json.println(spec.commandLine().getOut(), answer);
    }
  }
}
