package org.pitchwork.serial.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class NativeLibraryTest {
  @Test
  void itRunsFromAFolderOfItsOwnThatIsGoneAfterwards() throws IOException {
    SerialPorts.list();

    assertThat(Files.readAllLines(Path.of("/proc/self/maps")))
        .filteredOn(mapping -> mapping.contains("libjSerialComm"))
        .isNotEmpty()
        .allSatisfy(mapping -> assertThat(mapping).contains("pitchwork-serial", "(deleted)"));
    assertThat(Path.of(System.getProperty("java.io.tmpdir"))).isDirectory();
  }
}
