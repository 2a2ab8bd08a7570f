package org.pitchwork.cli.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitchwork.core.input.InputException;

class ProjectTest {
  @ParameterizedTest
  @CsvSource({
    "planer, mine, org.example, did you mean 'planner'?",
    "planner, MyPlanner, org.example, lower-case letters",
    "planner, 2d, org.example, lower-case letters",
    "radio, switch, org.example, 'reserved word'",
    "skills, mine, my lab, --group",
    "skills, mine, edu.new, 'reserved word'"
  })
  void namesThatWouldNotBuildAreRefused(String kind, String name, String group, String cause) {
    assertThatThrownBy(() -> new Project(kind, name, group))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aFolderWithWorkInItIsLeftAlone(@TempDir Path folder) throws IOException {
    Path work = Files.writeString(folder.resolve("pom.xml"), "mine");

    assertThatThrownBy(() -> new Project("planner", "mine", "edu.lab").write(folder, folder))
        .hasMessageContaining("exists already");
    assertThat(work).hasContent("mine");
  }
}
