package org.pitchwork.benchmarks.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Good inputs for the targets. */
final class Samples {
  static final Path ROOT = Path.of(System.getProperty("pitchwork.root", "."));

  private static final Path SCRATCH = scratchFolder();

  private Samples() {}

  /** Returns the place for a file that is deleted at the end. All such files share a folder. */
  static Path scratch(String name) {
    Path file = SCRATCH.resolve(name);
    file.toFile().deleteOnExit();
    return file;
  }

  private static Path scratchFolder() {
    try {
      Path folder = Files.createTempDirectory("pitchwork-fuzz");
      folder.toFile().deleteOnExit();
      return folder;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads the files with an ending under some of the project's folders, in a fixed order. */
  static List<byte[]> files(String ending, String... folders) throws IOException {
    var contents = new ArrayList<byte[]>();
    for (String folder : folders) {
      try (Stream<Path> all = Files.walk(ROOT.resolve(folder))) {
        for (Path file : all.filter(path -> path.toString().endsWith(ending)).sorted().toList()) {
          contents.add(Files.readAllBytes(file));
        }
      }
    }
    return contents;
  }

  static List<byte[]> texts(String... texts) {
    return Stream.of(texts).map(text -> text.getBytes(UTF_8)).toList();
  }
}
