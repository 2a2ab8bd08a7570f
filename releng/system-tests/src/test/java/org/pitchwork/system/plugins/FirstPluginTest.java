package org.pitchwork.system.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchwork.system.Product;
import org.pitchwork.system.Product.Result;

/** Follows docs/first-plugin.md, from the archive to the plugin's removal. */
class FirstPluginTest {
  private static final String SITE = "sidestep/site/target/repository";

  @TempDir Path work;

  @Test
  void aPlannerIsWrittenBuiltInstalledUsedUpdatedAndRemoved() throws IOException {
    Unpacked pitchwork = Unpacked.into(work, "R&D tools");
    assertThat(pitchwork.run("play", "--duration", 2, "--json")).contains("\"score\"");

    pitchwork.run("new", "planner", "sidestep");
    addTheOtherKinds(pitchwork);
    assertThat(maven("verify")).contains("Tests run: 6, Failures: 0, Errors: 0, Skipped: 0");

    assertThat(pitchwork.run("plugins", "install", "--site", SITE, "--trust", "sidestep"))
        .contains("planner 'sidestep'", "nodes 'marking'", "radio 'lab-radio'");
    Files.writeString(
        work.resolve("scene.jsonl"),
        """
        {"id":"a","bounds":[-4,-3,4,3],"robot_radius":0.09,"start":[-2,0],"goal":[2,0],"circles":[[0,0,0.35]]}
        """);
    assertThat(pitchwork.run("plan", "--planner", "sidestep", "scene.jsonl")).contains("[0.0,0.5]");

    Path planner = work.resolve("sidestep/plugin/src/org/example/sidestep/SidestepPlanner.java");
    Files.writeString(
        planner, Files.readString(planner).replace("{aside, -aside}", "{-aside, aside}"));
    maven("verify", "-Dmaven.test.skip");
    assertThat(pitchwork.run("plugins", "update")).startsWith("Updated to sidestep 1.0.0.");
    assertThat(pitchwork.run("plan", "--planner", "sidestep", "scene.jsonl"))
        .contains("[0.0,-0.5]");

    assertThat(pitchwork.run("plugins", "remove", "sidestep")).startsWith("Removed sidestep");
    Result gone = pitchwork.attempt("plan", "--planner", "sidestep", "scene.jsonl");
    assertThat(gone.exit()).isEqualTo(2);
    assertThat(gone.err()).contains("no planner plugin is called 'sidestep'");
  }

  /** Maven is slow to start, so the other templates' code and tests share the planner's build. */
  private void addTheOtherKinds(Unpacked pitchwork) throws IOException {
    pitchwork.run("new", "skills", "marking");
    pitchwork.run("new", "radio", "lab-radio");
    for (String sources : List.of("plugin/src/org/example", "plugin/src_test/org/example")) {
      Path target = work.resolve("sidestep").resolve(sources);
      Files.move(work.resolve("marking/" + sources + "/marking"), target.resolve("marking"));
      Files.move(work.resolve("lab-radio/" + sources + "/labradio"), target.resolve("labradio"));
    }
  }

  private String maven(Object... arguments) {
    Path project = work.resolve("sidestep");
    return Unpacked.succeeds(
        Product.startScript(project.resolve("maven").toString(), Map.of(), project, arguments));
  }
}
