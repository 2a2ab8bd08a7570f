package org.pitchwork.provisioning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchwork.core.input.InputException;

class SiteTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "/lab/my site",
        "/lab/x/../my site/",
        "file:/lab/my site",
        "FILE:///lab/my%20site/",
        "jar:file:/lab/my%20site!/"
      })
  void everySpellingOfAFolderIsOneSite(String text) {
    assertThat(Site.parse(text, false).uri()).hasToString("file:///lab/my%20site");
  }

  @Test
  void aRelativePathIsRememberedInFull() {
    assertThat(Site.parse("file:site", false))
        .hasToString(Path.of("site").toAbsolutePath().toString());
  }

  @ParameterizedTest
  @CsvSource({
    "http://lab.example/site, --allow-http",
    "HTTP://lab.example/site, --allow-http",
    "jar:http://lab.example/site.zip!/, --allow-http",
    "ftp://lab.example/site, a site is a folder",
    "https:///site, no valid host",
    "https://me:secret@lab.example/, cannot hold a password",
    "' ', is empty"
  })
  void otherAddressesAreRefusedWithTheCause(String text, String cause) {
    assertThatThrownBy(() -> Site.parse(text, false))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }
}
