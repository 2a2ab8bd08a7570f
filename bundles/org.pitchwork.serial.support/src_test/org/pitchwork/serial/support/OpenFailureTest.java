package org.pitchwork.serial.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OpenFailureTest {
  @TempDir Path folder;

  @Test
  void aMissingPermissionNamesTheGroupToJoin() {
    assertThat(OpenFailure.explain(folder.resolve("ttyUSB0").toString(), 13))
        .contains("no permission", "sudo usermod -aG dialout $USER", "log in again");
  }

  @Test
  void aPortThatIsNotNamedOrNotThereIsExplained() {
    assertThatIOException().isThrownBy(() -> SerialPorts.find("")).withMessageContaining("'port'");
    assertThatIOException()
        .isThrownBy(() -> SerialPorts.find(folder.resolve("null").toString()))
        .withMessageContaining("is not there; plug it in");
    // The library would take this for /dev/null.
    assertThatIOException()
        .isThrownBy(() -> SerialPorts.find("nowhere/null"))
        .withMessageContaining("is not there");
  }
}
