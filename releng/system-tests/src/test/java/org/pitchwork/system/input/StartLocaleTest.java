package org.pitchwork.system.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitchwork.system.Product;

/** Only on Linux does Java take the encoding of file names from the locale. */
@EnabledOnOs(OS.LINUX)
class StartLocaleTest {
  @ParameterizedTest
  @CsvSource({"LC_ALL, POSIX", "LANG, C", "LANG, xx_XX.UTF-8", "LC_TIME, xx_XX.UTF-8"})
  void theStartScriptLetsJavaOpenFilesWithAccents(
      String variable, String locale, @TempDir Path folder) throws IOException {
    Path script =
        Files.copy(
            Product.ROOT.resolve("features/org.pitchwork.runtime.feature/root/pitchwork"),
            folder.resolve("pitchwork"));
    Path java = Files.createDirectory(folder.resolve("bin")).resolve("java");
    Files.writeString(
        java, "#!/bin/sh\nexec \"$REAL/bin/java\" -XshowSettings:properties -version\n");
    assertThat(java.toFile().setExecutable(true)).isTrue();
    var environment = new HashMap<>(Map.of("LC_ALL", "", "LC_CTYPE", "", "LANG", "C.UTF-8"));
    environment.put(variable, locale);
    environment.put("JAVA_HOME", folder.toString());
    environment.put("REAL", System.getProperty("java.home"));

    try (Product start = Product.startScript("sh", environment, folder, script)) {
      assertThat(start.await().err()).contains("sun.jnu.encoding = UTF-8");
    }
  }
}
