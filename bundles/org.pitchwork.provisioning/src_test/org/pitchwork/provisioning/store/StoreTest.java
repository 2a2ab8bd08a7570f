package org.pitchwork.provisioning.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchwork.provisioning.Feature;
import org.pitchwork.provisioning.Installation;
import org.pitchwork.provisioning.Monitor;
import org.pitchwork.provisioning.Site;

class StoreTest {
  private static final Site SITE = Site.parse("https://lab.example/our plugins", false);
  private static final Inventory ONE =
      Inventory.EMPTY
          .with(SITE)
          .with(
              new Installation(
                  new Feature("lab.a.feature", "1.0.0", "Yön = #1\\"),
                  SITE,
                  List.of("lab.a_1.0.0_ab.jar"),
                  List.of(Installation.UNSIGNED)));

  @TempDir Path folder;

  @Test
  void aChangeIsSeenOnlyOnceItIsCommitted() throws IOException {
    var store = new Store(folder);
    try (Store.Change change = store.change(new Monitor() {})) {
      Files.writeString(change.scratch(), "half a jar");
      assertThat(store.read()).isEqualTo(Inventory.EMPTY);
      change.commit(ONE);
    }

    assertThat(new Store(folder).read()).isEqualTo(ONE);
    assertThat(store.jar("")).isEmptyDirectory();
  }

  @Test
  void aListThatCannotBeReadCostsNoJar() throws IOException {
    var store = new Store(folder);
    Files.createDirectories(store.jar(""));
    Path jar = Files.createFile(store.jar("lab.a_1.0.0_ab.jar"));
    Files.writeString(folder.resolve("installed.properties"), "format=2");

    assertThatThrownBy(() -> store.change(new Monitor() {}))
        .hasMessageContainingAll("installed.properties", "needs a newer Pitchwork");
    assertThat(jar).exists();
  }
}
