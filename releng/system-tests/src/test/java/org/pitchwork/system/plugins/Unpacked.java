package org.pitchwork.system.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.pitchwork.system.Product;
import org.pitchwork.system.Product.Result;

/** The headless archive, unpacked outside the checkout, with a user who works in a folder. */
record Unpacked(Path product, Path work) {
  static final Path SITE = Product.ROOT.resolve("products/site/target/pitchwork-site.zip");

  /** Unpacks it into a folder of that name. All that share {@code work} share their plugins. */
  static Unpacked into(Path work, String name) throws IOException {
    Path folder = Files.createDirectory(work.resolve(name));
    try (Stream<Path> built =
        Files.list(Product.ROOT.resolve("products/headless/target/products"))) {
      Path archive =
          built.filter(file -> file.toString().endsWith(".tar.gz")).findFirst().orElseThrow();
      succeeds(Product.startScript("tar", Map.of(), folder, "xzf", archive));
    }
    Path mac = folder.resolve("Pitchwork.app/Contents/Eclipse");
    return new Unpacked(Files.exists(mac) ? mac : folder.resolve("pitchwork"), work);
  }

  /** Waits for a command, which must succeed, and returns its output. */
  static String succeeds(Product command) {
    try (command) {
      Result result = command.await();
      assertThat(result.exit()).as("%s%s", result.out(), result.err()).isZero();
      return result.out();
    }
  }

  Product start(Object... arguments) {
    var environment =
        Map.of(
            "PITCHWORK_HOME",
            work.resolve("user's home").toString(),
            "PITCHWORK_JAVA_OPTS",
            "-XX:TieredStopAtLevel=1");
    return Product.startScript(
        product.resolve("pitchwork").toString(), environment, work, arguments);
  }

  String run(Object... arguments) {
    return succeeds(start(arguments));
  }

  Result attempt(Object... arguments) {
    try (Product command = start(arguments)) {
      return command.await();
    }
  }
}
