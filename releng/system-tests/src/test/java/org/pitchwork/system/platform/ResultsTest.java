package org.pitchwork.system.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchwork.cli.Cli;
import org.pitchwork.cli.Subcommand;
import org.pitchwork.system.Product;
import picocli.CommandLine.Command;

/** A command never passes off a broken result as whole, and never writes over its input. */
class ResultsTest {
  @TempDir Path folder;

  private final StringWriter err = new StringWriter();

  @Command(name = "hog")
  static final class Hog implements Subcommand, Runnable {
    @Override
    public void run() {
      throw new OutOfMemoryError();
    }

    @Command(name = "method")
    void method() {
      run();
    }
  }

  @Test
  void aResultThatCannotBeWrittenFails() throws IOException {
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();
    var cli = new Cli(Commands.all(), "", new PrintWriter(closed), new PrintWriter(err));
    assertThat(cli.execute(List.of("sim", "settings"))).isOne();
    assertThat(err.toString()).contains("not written whole");
  }

  @Test
  void runningOutOfMemoryGivesTheRemedy() {
    var cli = new Cli(List.of(new Hog()), "", new PrintWriter(err), new PrintWriter(err));
    assertThat(cli.execute(List.of("hog"))).isOne();
    assertThat(cli.execute(List.of("hog", "method"))).isOne();
    assertThat(err.toString().lines()).hasSize(2).allMatch(line -> line.contains("-Xmx"));
  }

  @Test
  void aGroupOfCommandsListsThem() {
    Product.Result result = Commands.run("tree");
    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.err()).contains("Commands:", "upgrade");
  }

  @Test
  void aPlaceThatCannotTakeTheResultIsNamed() throws IOException {
    assertThat(Commands.run("play", "--record", "").err()).contains("--record", "name is empty");
    Path file = Files.createFile(folder.resolve("notes"));
    assertThat(Commands.run("tree", "copy", "soccer", file).err())
        .contains("notes: this is a file");
  }

  @Test
  void aSetupIsNotRecordedOver() throws IOException {
    Path setup = Files.writeString(folder.resolve("team.toml"), "format = 1");
    Product.Result result =
        Commands.run("play", "--blue", setup, "--record", folder.resolve("./team.toml"));
    assertThat(result.err()).contains("this is the input itself");
    assertThat(setup).hasContent("format = 1");
  }

  @Test
  void aTournamentDoesNotGoOnAfterAnIncludedTreeHasChanged() throws IOException {
    Commands.run("tree", "copy", "soccer", folder);
    Path setup = Files.writeString(folder.resolve("team.toml"), "tree = 'game.xml'");
    Object[] tournament = {"tournament", setup, "--matches", 1, "--duration", 0.1, "--out", folder};
    assertThat(Commands.run(tournament).exit()).isZero();
    assertThat(Commands.run(tournament).err()).contains("were played before");
    Path included = folder.resolve("plays.xml");
    Files.writeString(included, Files.readString(included) + "<!-- changed -->");
    assertThat(Commands.run(tournament).exit()).isEqualTo(2);
  }
}
