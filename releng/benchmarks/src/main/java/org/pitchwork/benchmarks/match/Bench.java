package org.pitchwork.benchmarks.match;

import java.nio.file.Path;
import java.util.Locale;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.testkit.ClasspathPlugins;

/** What the benchmarks here share. Their arguments are {@code [COUNT [FIRST_SEED [SETUP]]]}. */
record Bench(int count, long firstSeed, Setup setup, Plugins plugins) {
  /** Far from the small seeds that people tune on. */
  private static final long FIRST_SEED = 770_001;

  static Bench of(String[] arguments, int usualCount) {
    Plugins plugins = Plugins.of(ClasspathPlugins.load());
    return new Bench(
        arguments.length > 0 ? Integer.parseInt(arguments[0]) : usualCount,
        arguments.length > 1 ? Long.parseLong(arguments[1]) : FIRST_SEED,
        arguments.length > 2 ? Setup.read(Path.of(arguments[2]), plugins) : Setup.DEFAULT,
        plugins);
  }

  // The formats are all literals of this package.
  @SuppressWarnings("AnnotateFormatMethod")
  static void say(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
