package org.pitchwork.system.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pitchwork.system.Product;
import picocli.CommandLine;

/** The manual and the help name only commands, flags, files and pages that exist. */
class ManualTest {
  private static final Pattern TYPED = Pattern.compile("(?m)^ *(?:\\./)?pitchwork ([^#>&|\\n]+)");
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)");
  private static final List<String> NOT_HEADLESS = List.of("workbench", "test", "format");

  private final List<String> faults = new ArrayList<>();

  @Test
  void everyCommandHasAnExampleThatItAccepts() {
    List<CommandLine> commands = Commands.everyCommand();
    assertThat(commands).hasSizeGreaterThan(40);
    for (CommandLine command : commands) {
      String name = command.getCommandSpec().qualifiedName();
      Product.Result help =
          Commands.run((Object[]) (name.substring("pitchwork ".length()) + " --help").split(" "));
      assertThat(help.exit()).as(name).isZero();
      assertThat(help.out()).as(name).containsPattern("(?s)\nExamples?:.*\n  " + name + "\\b");
      checkCommands(name + " --help", help.out());
    }
    assertThat(faults).isEmpty();
  }

  @Test
  void theManualsCommandsAreAccepted() throws IOException {
    for (Path page : pages()) {
      checkCommands(page.getFileName().toString(), read(page));
    }
    assertThat(faults).isEmpty();
  }

  @Test
  void theManualsLinksLeadSomewhere() throws IOException {
    for (Path page : pages()) {
      LINK.matcher(read(page).replaceAll("(?s)```.*?```|`[^`\n]*`", ""))
          .results()
          .forEach(
              link -> {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                if (!Files.exists(target)
                    || (link.group(2) != null && !anchors(target).contains(link.group(2)))) {
                  faults.add(page.getFileName() + ": " + link.group());
                }
              });
    }
    assertThat(faults).isEmpty();
  }

  @Test
  void theReadmeListsEveryPage() throws IOException {
    List<Path> pages = pages();
    assertThat(read(pages.get(0)))
        .contains(
            pages.stream().skip(1).map(page -> "](docs/" + page.getFileName() + ") |").toList());
  }

  private void checkCommands(String source, String text) {
    TYPED
        .matcher(text.replace("\\\n", ""))
        .results()
        .map(typed -> typed.group(1).strip().split(" +"))
        .filter(words -> !NOT_HEADLESS.contains(words[0]))
        .forEach(words -> checkCommand(source, words));
  }

  private void checkCommand(String source, String[] words) {
    try {
      Commands.parser().parseArgs(words);
    } catch (CommandLine.ParameterException e) {
      faults.add(source + ": " + String.join(" ", words) + ": " + e.getMessage());
    }
    for (String word : words) {
      if (word.startsWith("examples/")
          && !Files.exists(Product.ROOT.resolve(word.replaceFirst("\\*.*", "")))) {
        faults.add(source + ": there is no " + word);
      }
    }
  }

  private static List<String> anchors(Path page) {
    return read(page)
        .lines()
        .filter(line -> line.matches("#+ .*"))
        .map(
            line ->
                line.replaceFirst("#+ ", "")
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\w -]", "")
                    .replace(' ', '-'))
        .toList();
  }

  /** The README first. */
  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Product.ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of(Product.ROOT.resolve("README.md")),
              docs.filter(page -> page.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  private static String read(Path page) {
    try {
      return Files.readString(page);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
