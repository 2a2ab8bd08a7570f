package org.pitchwork.ui.workbench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.pitchwork.cli.Subcommand;
import org.pitchwork.core.input.InputException;
import org.pitchwork.provisioning.Provisioning;
import org.pitchwork.recording.Shelf;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.ui.kit.Desk;
import org.pitchwork.ui.kit.Preferences;
import org.pitchwork.ui.session.Session;
import org.pitchwork.ui.session.SetupFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Opens the window. */
@Component(service = Subcommand.class, property = Subcommand.NAME + "=workbench")
@Command(
    name = "workbench",
    description = "Open the window, with a simulated match ready to play.",
    footer = {
      "%nExamples:",
      "  pitchwork workbench my-team.toml",
      "  pitchwork workbench --trees navigate.xml",
      "  pitchwork workbench --replay match.log.gz --at 312.5"
    })
public final class WorkbenchCommand implements Subcommand, Callable<Integer> {
  private static final List<String> FIRST_LAYERS =
      List.of(
          "field/ball's path",
          "field/roles",
          "base/laser",
          "base/obstacles",
          "navigation/goals",
          "nmpc/prediction",
          "field/targets",
          "motion/path",
          "soccer/pass",
          "soccer/shot");

  private final Plugins plugins;
  private final Provisioning provisioning;
  private final BundleContext bundle;

  @Spec CommandSpec spec;

  @Parameters(
      paramLabel = "SETUP",
      arity = "0..1",
      description = "The setup file to edit and run. Default: the one used last.")
  @Nullable Path setupFile;

  @Option(
      names = "--trees",
      paramLabel = "FILE",
      arity = "0..*",
      description =
          "Open only the tree editor, without a team or a field, on these trees, Groot2 projects, rule bases or logs.")
  @Nullable List<Path> trees;

  @Option(names = "--scenario", paramLabel = "FILE", description = "Start with this scenario.")
  @Nullable Path scenario;

  @Option(
      names = "--replay",
      paramLabel = "FILE",
      description = "Start with this recording or league log.")
  @Nullable Path replay;

  @Option(
      names = "--at",
      paramLabel = "S",
      description =
          "With --replay: show the moment this many seconds into it, as a report gives them.")
  double at;

  @Activate
  public WorkbenchCommand(
      @Reference Plugins plugins, @Reference Provisioning provisioning, BundleContext bundle) {
    this.provisioning = provisioning;
    this.plugins = plugins;
    this.bundle = bundle;
  }

  @Override
  public Integer call() throws IOException {
    if (!(at >= 0) || (at > 0 && replay == null)) {
      throw new InputException("--at", 0, "needs --replay, and 0 seconds or more");
    }
    Path home =
        Path.of(
            System.getProperty("pitchwork.home", System.getProperty("user.home") + "/.pitchwork"));
    Optional<List<Path>> treeFiles = treeFiles();
    Path folder = home.resolve(treeFiles.isPresent() ? "workbench-trees" : "workbench");
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw InputException.forFile(folder, e);
    }
    var preferences = new Preferences(folder);
    SetupFile setup =
        treeFiles.isPresent()
            ? SetupFile.orNew(folder.resolve("setup.toml"), plugins)
            : setupFile == null ? lastSetup(home, preferences) : new SetupFile(setupFile, plugins);
    Display display;
    try {
      Display.setAppName("Pitchwork");
      display = Theme.newDisplay();
    } catch (SWTError | UnsatisfiedLinkError e) {
      spec.commandLine()
          .getErr()
          .println(
              "pitchwork: cannot open a window. The workbench needs a desktop (DISPLAY) and, on"
                  + " Linux, GTK 3 (on Debian: sudo apt-get install libgtk-3-0). The cause: "
                  + e.getMessage());
      return 1;
    }
    try (var session = new Session(setup, plugins, Shelf.usualFolder(System.getenv()))) {
      // Ctrl-C must leave the robots standing too.
      Runtime.getRuntime().addShutdownHook(new Thread(session::close, "pitchwork-exit"));
      work(display, new Desk(display, session, folder, preferences, treeFiles));
    } finally {
      display.dispose();
    }
    return 0;
  }

  /** A tree in the place of the setup means --trees. */
  private Optional<List<Path>> treeFiles() {
    boolean named = String.valueOf(setupFile).matches("(?is).*\\.(xml|btproj|btlog|fcl)");
    if (trees == null && !named) {
      return Optional.empty();
    }
    if (scenario != null || replay != null || (setupFile != null && !named)) {
      throw new InputException("--trees", 0, "goes with no setup, scenario or recording");
    }
    List<Path> files =
        Stream.concat(Stream.ofNullable(setupFile), Stream.ofNullable(trees).flatMap(List::stream))
            .toList();
    for (Path file : files) {
      if (!Files.isRegularFile(file)) {
        throw InputException.forFile(file, new NoSuchFileException(file.toString()));
      }
    }
    return Optional.of(files.stream().map(file -> file.toAbsolutePath().normalize()).toList());
  }

  private void work(Display display, Desk desk) {
    Session session = desk.session();
    Preferences preferences = desk.preferences();
    session.watch().setLayers(preferences.list("layers", FIRST_LAYERS));
    if (replay != null) {
      session.replay(replay, at);
    } else if (scenario != null) {
      session.openScenario(scenario);
    } else if (desk.hasTeam()) {
      Actions.newMatch(desk);
    }
    new Workbench(display, desk, provisioning, bundle).run();
    preferences.putList("layers", session.watch().layers());
    preferences.put("setup", session.setup().path());
    preferences.save();
  }

  private SetupFile lastSetup(Path home, Preferences preferences) {
    return preferences.paths("setup").stream()
        .filter(Files::isRegularFile)
        .findFirst()
        .map(last -> new SetupFile(last, plugins))
        .orElseGet(() -> SetupFile.orNew(home.resolve("setup.toml"), plugins));
  }
}
