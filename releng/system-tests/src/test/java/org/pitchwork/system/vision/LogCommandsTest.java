package org.pitchwork.system.vision;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchwork.system.Await;
import org.pitchwork.system.Product;

/** The built product, as a user meets it. */
class LogCommandsTest {
  @TempDir Path folder;

  @Test
  void trackGivesTheRowsOfALogThatIsCutOffAndSaysSo() throws IOException {
    Files.write(
        folder.resolve("cut.log.gz"), Arrays.copyOf(Files.readAllBytes(Captures.NOISY), 20_000));

    Product.Result result = Product.run(folder, "track", "cut.log.gz");

    assertThat(result.exit()).isZero();
    assertThat(result.err()).startsWith("warning: cut.log.gz is cut off after");
    assertThat(result.out().lines().limit(14))
        .startsWith("t,object,id,x,y,heading,vx,vy,omega")
        .filteredOn(row -> row.matches("0\\.500000,(ball|blue|yellow),\\d(,-?\\d\\.\\d{6}){6}"))
        .hasSize(13);
  }

  @Test
  void aRunThatIsKilledLeavesAWholeRecordingThatReplays() throws IOException {
    Path file = folder.resolve("run.log.gz");
    try (var robots = new DatagramSocket(0, InetAddress.getLoopbackAddress());
        Product run =
            Product.start(
                folder,
                "run",
                "--vision=log:" + Captures.NOISY,
                "--referee=fixed:force-start",
                "--radio=ssl-sim://127.0.0.1:" + robots.getLocalPort(),
                "--record=run.log.gz")) {
      Await.until(() -> file.toFile().length() > 100_000);
      run.process().destroyForcibly();
      run.await();
    }

    Product.Result replay = Product.run(folder, "log", "replay", file);

    assertThat(replay.out()).matches("All \\d+ cycles gave the recorded commands.\\R");
    assertThat(replay.exit()).isZero();
  }
}
