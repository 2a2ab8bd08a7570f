package org.pitchwork.benchmarks.soccer;

import java.nio.file.Path;
import java.util.stream.LongStream;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.testkit.classpath.ClasspathPlugins;

/** The arguments that these benchmarks share: [FIRST_SEED [COUNT [SETUP]]]. */
record Cases(long firstSeed, int count, Setup setup, Plugins plugins) {
  static Cases of(String[] arguments, int defaultCount) {
    Plugins plugins = Plugins.of(ClasspathPlugins.load());
    return new Cases(
        arguments.length > 0 ? Long.parseLong(arguments[0]) : 1,
        arguments.length > 1 ? Integer.parseInt(arguments[1]) : defaultCount,
        arguments.length > 2 ? Setup.read(Path.of(arguments[2]), plugins) : Setup.DEFAULT,
        plugins);
  }

  long[] seeds() {
    return LongStream.range(firstSeed, firstSeed + count).toArray();
  }
}
