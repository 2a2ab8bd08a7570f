package org.pitchwork.system.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pitchwork.api.radio.RobotCodec;
import org.pitchwork.core.plugin.Plugin;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.plugins.Slot;
import org.pitchwork.runtime.setup.SetupKeys;
import org.pitchwork.system.Product;
import org.pitchwork.system.Stack;
import org.pitchwork.tree.NodeLibrary;
import picocli.CommandLine;

/**
 * Scripts, setups and trees name commands, flags, plugins, keys, nodes and ports, so none that was
 * released may go. At a release, copy {@code target/names.txt} beside the earlier lists.
 */
class ReleasedNamesTest {
  private static final Path MODULE = Product.ROOT.resolve("releng/system-tests");

  private final Set<String> names = new TreeSet<>();

  @Test
  void everyReleasedNameIsStillThere() throws IOException {
    Commands.everyCommand().forEach(this::addCommand);
    addSettings("setup", SetupKeys.TOP);
    addSettings("setup robot", SetupKeys.ROBOT);
    addSettings("setup safety", SetupKeys.SAFETY);
    Plugins plugins = Stack.plugins();
    for (Slot<?> slot : Slot.ALL) {
      plugins.all(slot.service()).forEach(plugin -> addPlugin(slot.name(), plugin));
    }
    plugins.all(RobotCodec.class).forEach(codec -> addPlugin("codec", codec));
    plugins.all(NodeLibrary.class).forEach(this::addLibrary);
    Files.write(Files.createDirectories(MODULE.resolve("target")).resolve("names.txt"), names);

    var released = new TreeSet<String>();
    try (Stream<Path> lists = Files.list(MODULE.resolve("src/test/resources/fixtures/names"))) {
      for (Path list : lists.toList()) {
        released.addAll(Files.readAllLines(list));
      }
    }
    assertThat(released).contains("pitchwork play --seed");
    assertThat(released.stream().filter(name -> !names.contains(name))).isEmpty();
  }

  private void addCommand(CommandLine command) {
    String name = command.getCommandSpec().qualifiedName();
    names.add(name);
    command.getCommandSpec().optionsMap().keySet().forEach(flag -> names.add(name + " " + flag));
  }

  private void addLibrary(NodeLibrary library) {
    addPlugin("nodes", library);
    library.treeFiles().forEach(file -> names.add("tree " + library.id() + ":" + file));
    library
        .nodeTypes()
        .forEach(
            type -> {
              String node = "node " + library.id() + " " + type.id();
              names.add(node);
              type.ports().forEach(port -> names.add(node + " " + port.name()));
            });
  }

  private void addPlugin(String kind, Plugin plugin) {
    names.add(kind + " " + plugin.id());
    addSettings(kind + " " + plugin.id(), plugin.settings());
  }

  private void addSettings(String owner, List<Setting<?>> settings) {
    for (Setting<?> setting : settings) {
      names.add(owner + " " + setting.key());
      setting.choices().forEach(word -> names.add(owner + " " + setting.key() + " = " + word));
    }
  }
}
