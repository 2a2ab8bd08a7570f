package org.pitchwork.system.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchwork.system.Await;
import org.pitchwork.system.Product;
import org.pitchwork.system.Product.Result;

/** What takes several processes, or harm to a product's files. */
class InstalledProductTest {
  @TempDir static Path work;
  private static Unpacked pitchwork;

  @BeforeAll
  static void unpack() throws IOException {
    pitchwork = Unpacked.into(work, "this year");
  }

  @Test
  void aJavaThatIsTooOldIsNamed() throws IOException {
    Path java = Files.createDirectories(work.resolve("jdk-11/bin")).resolve("java");
    Files.writeString(java, "#!/bin/sh\necho 'openjdk version \"11.0.2\" 2019-01-15' >&2\n");
    assertThat(java.toFile().setExecutable(true)).isTrue();
    try (Product command =
        Product.startScript(
            pitchwork.product().resolve("pitchwork").toString(),
            Map.of("JAVA_HOME", work.resolve("jdk-11").toString()),
            work,
            "play")) {
      assertThat(command.await().err())
          .contains("needs Java 17 or newer", "jdk-11/bin/java is older");
    }
  }

  @Test
  void aRunningTeamFollowsWhatAnotherProcessInstallsAndRemoves() throws IOException {
    pitchwork.run("plugins", "install", "--site", Unpacked.SITE, "--trust", "roomy");
    Files.writeString(work.resolve("team.toml"), "planner.use = 'roomy'");
    try (var radio = new DatagramSocket(0, InetAddress.getLoopbackAddress());
        Product team =
            pitchwork.start(
                "run",
                "team.toml",
                "--no-record",
                "--vision",
                "udp://127.0.0.1:" + freePort(),
                "--referee",
                "fixed:halt",
                "--radio",
                "ssl-sim://127.0.0.1:" + radio.getLocalPort())) {
      Await.until(() -> team.err().contains("vision"), team::err);

      pitchwork.run("plugins", "remove", "roomy");
      Await.until(
          () -> team.err().contains("the planner plugin 'roomy' is gone; using"), team::err);
      pitchwork.run("plugins", "install", "roomy", "--trust");
      Await.until(() -> team.err().contains("was installed"), team::err);
    } finally {
      pitchwork.run("plugins", "remove", "roomy");
    }
  }

  @Test
  void aKilledInstallationLeavesNothingAndPluginsOutliveTheProduct() throws Exception {
    Path site = Unpacked.SITE.resolveSibling("repository");
    var halfway = new CompletableFuture<Boolean>();
    HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    server.createContext(
        "/",
        exchange -> {
          Path file = site.resolve(exchange.getRequestURI().getPath().substring(1));
          // The plugin's own jar has arrived by now, and its library never does.
          if (file.toString().contains("math3")) {
            halfway.complete(true);
            return;
          }
          try (exchange) {
            exchange.sendResponseHeaders(Files.exists(file) ? 200 : 404, 0);
            exchange
                .getResponseBody()
                .write(Files.exists(file) ? Files.readAllBytes(file) : new byte[0]);
          }
        });
    server.start();
    String address = "http://127.0.0.1:" + server.getAddress().getPort();
    try (Product install =
        pitchwork.start(
            "plugins", "install", "--site", address, "--allow-http", "--trust", "drills")) {
      Await.until(halfway::isDone, install::err);
      install.process().destroyForcibly().waitFor();
    } finally {
      server.stop(0);
    }
    assertThat(pitchwork.run("plugins", "list")).doesNotContain("drills");

    pitchwork.run("plugins", "install", "--site", Unpacked.SITE, "--trust", "drills");
    Unpacked next = Unpacked.into(work, "next year");
    assertThat(next.run("tree", "check", "drills:carousel.xml")).doesNotContain("error");

    deleteFrom(work.resolve("user's home/plugins/jars"), "math3");
    Result broken = next.attempt("plugins", "list");
    assertThat(broken.exit()).isZero();
    assertThat(broken.err()).contains("the plugin drills", "cannot run");
    assertThat(broken.out()).containsPattern("drills .* broken");

    deleteFrom(next.product().resolve("plugins"), "org.tomlj");
    Result damaged = next.attempt("play");
    assertThat(damaged.exit()).isEqualTo(1);
    assertThat(damaged.err()).contains("this product is damaged", "org.tomlj");
    pitchwork.run("plugins", "remove", "drills");
  }

  private static int freePort() throws IOException {
    try (var socket = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  private static void deleteFrom(Path folder, String name) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      Files.delete(
          files
              .filter(file -> file.getFileName().toString().contains(name))
              .findFirst()
              .orElseThrow());
    }
  }
}
