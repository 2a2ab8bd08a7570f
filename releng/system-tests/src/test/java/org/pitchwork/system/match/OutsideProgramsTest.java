package org.pitchwork.system.match;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pitchwork.system.platform.Commands.run;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitchwork.match.outside.Contender;
import org.pitchwork.match.outside.OutsideFiles;
import org.pitchwork.system.Await;
import org.pitchwork.system.Product;
import org.pitchwork.system.Stack;

/** Matches with other programs in them. The built product stands in for those. */
class OutsideProgramsTest {
  private static final String PRODUCT = System.getProperty("pitchwork.command");
  private static final String PORTS = "'{vision-port}', '{referee-port}', '{robots-port}'";

  private final Path folder;

  OutsideProgramsTest(@TempDir Path folder) {
    this.folder = folder;
  }

  @Test
  void outsideTeamPlaysATournamentInLockStepOnPortsOfItsOwn() throws IOException {
    Path rival =
        file(
            "rival",
            """
            [outside-team]
            lock-step = true
            start = ['%s', 'run', '--lock-step', '--no-record', '--team', '{team}',
              '--vision', 'udp://127.0.0.1:{vision-port}', '--referee', 'udp://127.0.0.1:{referee-port}',
              '--radio', 'ssl-sim://127.0.0.1:{robots-port}']
            """
                .replace("%s", PRODUCT));
    Path out = folder.resolve("out");

    Product.Result result =
        Product.run(
            folder,
            "tournament",
            rival,
            "default",
            "--matches",
            2,
            "--jobs",
            2,
            "--duration",
            9,
            "--out",
            out,
            "--record");

    assertThat(result.exit()).as(result.err()).isZero();
    assertThat(result.out()).startsWith("2 of 2 matches").containsPattern("role-flickers +- +0.00");
    // The rival is blue in the first match, and takes the kick-off.
    assertThat(out.resolve("match-1-1-2.html"))
        .content()
        .contains("rival 0 : 0 default", "kickoff blue")
        .containsPattern("blue \\d passes");
    assertThat(out.resolve("match-2-2-1-yellow.txt")).content().containsPattern("\\d+ cycles");
    assertThat(out.resolve("report.html")).content().contains("href='match-2-2-1.html'");
    assertThat(
            run("referee", "--log", out.resolve("match-1-1-2.log.gz"), "--json", "--events").out())
        .contains(
            "\"logged_score\":{\"blue\":0,\"yellow\":0}", "\"kind\":\"kickoff\",\"team\":\"blue\"");
  }

  /** Our simulator, with no referee of its own, is the outside ground. */
  @Test
  void refereeLinesUpAndStartsAMatchOnAnOutsideGround() throws IOException {
    Path ground =
        file(
            "ground",
            """
            [outside-ground]
            start = ['%s', 'sim', 'serve', '--no-referee', '--vision', '127.0.0.1:{vision-port}',
              '--control-port', '{control-port}', '--blue-port', '{blue-port}', '--yellow-port', '{yellow-port}']
            """
                .replace("%s", PRODUCT));
    Path log = folder.resolve("away.log");

    Product.Result result = run("referee", "--ground", ground, "--duration", 5.5, "--record", log);

    assertThat(result.exit()).as(result.err()).isZero();
    assertThat(run("log", "referee", log).out())
        .containsSubsequence(",halt,", ",stop,", ",prepare_kickoff_blue,2", ",halt,");
  }

  @Test
  void teamThatEndsIsNamedWithItsLastWordsAndItsMatchIsNotCounted() throws IOException {
    Path rival =
        file(
            "rival",
            "[outside-team]\nname = 'A $HOME; b'\nstart = ['sh', '-c', 'echo \"$0\"; exit 3', '{name}', "
                + PORTS
                + "]");

    Product.Result result = run("tournament", "default", rival, "--matches", 50, "--jobs", 1);

    assertThat(result.exit()).isOne();
    assertThat(result.err())
        .contains(
            "match-1-1-2 is abandoned: yellow (A $HOME; b) has ended with status 3, after saying: A $HOME; b")
        .contains("50 matches have no result")
        .doesNotContain("match-9-");
    assertThat(result.out()).startsWith("0 of 50 matches");
  }

  @Test
  void teamThatHangsIsStoppedWithAllThatItStarted() throws IOException {
    Path rival =
        file(
            "rival",
            "[outside-team]\nstop = ['touch', 'stopped-{team}']\n"
                + "start = ['sh', '-c', 'sleep 600 & echo $! > child; wait', "
                + PORTS
                + "]");

    Product.Result result = run("play", "--blue", rival, "--patience", 1, "--json");

    assertThat(result.exit()).isOne();
    assertThat(result.out()).contains("\"abandoned\":\"blue (rival) has not answered for 1 s\"");
    assertThat(folder.resolve("stopped-blue")).exists();
    long child = Long.parseLong(Files.readString(folder.resolve("child")).strip());
    assertThat(ProcessHandle.of(child).flatMap(process -> process.info().command())).isEmpty();
  }

  @Test
  void pythonExampleStepsTheSimulatorAndScores() throws Exception {
    var ports = new ArrayList<String>();
    for (int i = 0; i < 4; i++) {
      try (var probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
        ports.add("" + probe.getLocalPort());
      }
    }
    try (Product server =
        Product.start(
            folder,
            "sim",
            "serve",
            "--lock-step",
            "--no-referee",
            "--patience",
            2,
            "--blue-port",
            ports.get(0),
            "--yellow-port",
            ports.get(1),
            "--control-port",
            ports.get(2),
            "--vision",
            "127.0.0.1:" + ports.get(3))) {
      Await.until(() -> server.err().contains("Waiting for yellow"), server::err);

      Product.Result client =
          python(Product.ROOT.resolve("examples/sparring/step.py"), ports.get(0), ports.get(1));

      assertThat(client.out()).as(client.err()).startsWith("goal after");
      assertThat(server.await().err()).contains("blue has hung up", "has not answered for 2 s");
    }
  }

  /** The Python on the path may be another than the one for which the system installs protobuf. */
  private Product.Result python(Object... arguments) {
    String python = Files.exists(Path.of("/usr/bin/python3")) ? "/usr/bin/python3" : "python3";
    try (Product program = Product.startScript(python, Map.of(), folder, arguments)) {
      return program.await();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          play --blue       | [outside-team]                                  | :1: say how to start it
          play --blue       | [outside-team];start = ['x', '{vison-port}']    | :2: there is no {vison-port}; did you mean 'vision-port'?
          play --blue       | [outside-team];start = ['x']                    | :2: pass {robots-port} to the program
          play --blue       | [outside-team];start = ['./none', PORTS]        | :2: cannot start './none': No such file
          play --blue       | [outside-team];start = ['x', PORTS];lockstep = true | :3: unknown key 'lockstep'
          play --blue       | format = 2;[outside-team]                       | :1: this is format 2
          play --blue       | [outside-ground];start = ['x']                  | :1: this is a ground
          sim serve --blue  | [outside-team];start = ['x', PORTS]             | 'pitchwork play' starts it for you
          referee --ground  | [outside-team]                                  | there is no [outside-ground] table
          referee --ground  | [outside-ground];start = ['x'];vision = 'a:b'   | :3: 'a:b' is not an address
          referee --sim cameras=4 --ground | [outside-ground];start = ['x']   | 'cameras' is for our own simulator
          referee --seed 3 --log | anything                                   | --seed: has no meaning with --log
          """)
  void badFileIsExplained(String command, String text, String message) throws IOException {
    Path file = file("bad", text.replace(';', '\n').replace("PORTS", PORTS));

    Product.Result result =
        run(Stream.concat(Stream.of(command.split(" ")), Stream.of(file)).toArray());

    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.err()).contains(message);
  }

  @Test
  void filesOfTheFirstFormatAndTheExamplesAreRead() {
    for (String place :
        List.of(
            "releng/system-tests/src/test/resources/fixtures/format-1/outside",
            "examples/sparring")) {
      Path files = Product.ROOT.resolve(place);
      assertThat(OutsideFiles.team(files.resolve("pitchwork.toml"), Stack.plugins()))
          .isInstanceOf(Contender.Outside.class);
      assertThat(OutsideFiles.ground(files.resolve("erforce.toml")).isMovable()).isFalse();
    }
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name + ".toml"), text);
  }
}
