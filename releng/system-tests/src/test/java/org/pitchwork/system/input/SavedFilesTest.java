package org.pitchwork.system.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchwork.system.Product.Result;
import org.pitchwork.system.platform.Commands;

/** Every kind of file, as people save it. */
class SavedFilesTest {
  private static final Map<Kind, Result> CLEAN = new EnumMap<>(Kind.class);

  @TempDir Path temporary;

  @BeforeAll
  static void runTheCleanFiles(@TempDir Path folder) throws IOException {
    Kind.save(folder, UTF_8, text -> text);
    for (Kind kind : Kind.values()) {
      CLEAN.put(kind, kind.run(folder));
    }
    assertThat(CLEAN)
        .allSatisfy((kind, result) -> assertThat(result.exit()).as("%s", result).isZero());
    assertThat(CLEAN.get(Kind.TREE).out()).contains("2 SUCCESS zügig:S");
    assertThat(CLEAN.get(Kind.RULE_BASE).out()).startsWith("pace = 0.3750");
  }

  @Test
  void aPathMayHaveTheSlashesOfWindows() throws IOException {
    Files.writeString(Files.createDirectory(temporary.resolve("teams")).resolve("a.toml"), "");
    Path scenario =
        Files.writeString(
            temporary.resolve("s.toml"),
            "duration = 0.1\nalways = ['no goal']\nblue.setup = 'teams\\a.toml'");

    assertThat(Commands.run("scenario", scenario)).matches(result -> result.exit() == 0);
  }

  private Path folder() {
    return temporary.resolve("Takım İş #1 (100%)");
  }

  private static String lineEnd(String name) {
    return name.replace("CR", "\r").replace("LF", "\n");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,    true,  CRLF, de-DE",
    "UTF-8,    false, CR,   tr-TR",
    "UTF-16LE, true,  CRLF, tr-TR",
    "UTF-16BE, false, LF,   ar-EG"
  })
  void unicodeGivesTheSameResultInAnyLocale(
      Charset charset, boolean marked, String lineEnd, String language) throws IOException {
    Kind.save(
        folder(), charset, text -> (marked ? "\uFEFF" : "") + text.replace("\n", lineEnd(lineEnd)));
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(language));
    try {
      CLEAN.forEach((kind, clean) -> assertThat(kind.run(folder())).isEqualTo(clean));
    } finally {
      Locale.setDefault(before);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"windows-1252", "windows-1254"})
  void aCodePageThatIsNotDeclaredIsRefusedAtItsLine(Charset charset) throws IOException {
    Kind.save(folder(), charset, text -> text);

    for (Kind kind : Kind.values()) {
      Result result = kind.run(folder());
      assertThat(result.exit()).isEqualTo(2);
      assertThat(result.err())
          .matches("\\W\\S+:1: this line is not UTF-8 text; save the file as UTF-8\\R");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1252, false, CRLF, Maß€",
    "windows-1254, false, CRLF, ağaçİı",
    "UTF-8,        true,  LF,   ağaç",
    "UTF-16BE,     false, CR,   ağaç"
  })
  void aTreeIsReadAndUpgradedInTheEncodingThatItDeclares(
      Charset charset, boolean marked, String lineEnd, String name) throws IOException {
    String old =
        ((marked ? "\uFEFF" : "")
                + """
                <?xml version="1.0" encoding="%s"?>
                <root>
                  <BehaviorTree>
                    <BlackboardCheckInt value_A="1" value_B="1">
                      <Probe name="%s" plan="S"/>
                    </BlackboardCheckInt>
                  </BehaviorTree>
                </root>
                """)
            .replaceFirst("%s", charset.name())
            .replace("%s", name)
            .replace("\n", lineEnd(lineEnd));
    Path file = Files.writeString(Files.createDirectory(folder()).resolve("é.xml"), old, charset);

    assertThat(Commands.run("tree", "upgrade", file).exit()).isZero();

    String upgraded = Files.readString(file, charset);
    assertThat(upgraded)
        .startsWith(old.substring(0, old.indexOf("<root")))
        .contains("Switch2", name);
    assertThat(upgraded.replace(lineEnd(lineEnd), "")).doesNotContain("\r", "\n");
    assertThat(Commands.run("tree", "trace", file, "--steps", 1).out())
        .startsWith("1 SUCCESS " + name + ":S");
  }
}
