package org.pitchwork.core.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFileTest {
  private static final String TEXT = "a = 1\r\n# Torhüter\r\n";

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true"
  })
  void everyUnicodeFormGivesTheSameTextAndItsOwnBytesBack(String charset, boolean marked) {
    byte[] bytes = ((marked ? "\uFEFF" : "") + TEXT).getBytes(Charset.forName(charset));
    TextFile file = TextFile.decode("f", bytes);
    assertThat(file.text()).isEqualTo(TEXT);
    assertThat(file.toBytes()).isEqualTo(bytes);
  }

  @Test
  void aDeclaredCodePageIsRead() {
    String xml = "<?xml version='1.0' encoding='ISO-8859-1'?><a b='ü'/>";
    assertThat(TextFile.decode("f", xml.getBytes(ISO_8859_1)).text()).isEqualTo(xml);
  }

  @Test
  void anUndeclaredCodePageIsRefusedAtItsLine() {
    assertThatThrownBy(() -> TextFile.decode("f", TEXT.getBytes(ISO_8859_1)))
        .hasMessage("f:2: this line is not UTF-8 text; save the file as UTF-8");
  }

  @Test
  void aFileMayHaveSixteenMebibytes() throws IOException {
    byte[] bytes = new byte[16 << 20];
    Arrays.fill(bytes, (byte) 'a');

    assertThat(TextFile.read("f", new ByteArrayInputStream(bytes)).text().length())
        .isEqualTo(bytes.length);
  }

  @Test
  void aFaultQuotesOnlyTheEndsOfAHugeWord() {
    assertThat(new Fault("f", 1, "unknown key '" + "a".repeat(1 << 20) + "'; remove it").message())
        .hasSizeLessThan(2000)
        .startsWith("unknown key")
        .endsWith("remove it");
  }

  @Test
  void anEndlessFileIsRefused() {
    var endless =
        new InputStream() {
          @Override
          public int read() {
            return 'a';
          }

          @Override
          public int read(byte[] into, int from, int length) {
            Arrays.fill(into, from, from + length, (byte) 'a');
            return length;
          }
        };
    assertThatThrownBy(() -> TextFile.read("f", endless))
        .hasMessage("f: larger than the limit of 16 MiB");
  }

  @Test
  void aMissingFileGetsItsNearMatch(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("team.toml"), "");
    assertThatThrownBy(() -> TextFile.read(folder.resolve("taem.toml")))
        .hasMessageEndingWith("taem.toml: no such file; did you mean 'team.toml'?");
    assertThatThrownBy(() -> TextFile.read(folder.resolve("x/team.toml")))
        .hasMessageEndingWith("does not exist");
    assertThatThrownBy(() -> TextFile.read(folder)).hasMessageContaining("this is a folder");
  }
}
