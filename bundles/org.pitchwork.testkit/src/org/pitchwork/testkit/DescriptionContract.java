package org.pitchwork.testkit;

import static org.pitchwork.testkit.Promises.require;

import java.util.HashSet;
import org.pitchwork.api.stage.LinkFactory;
import org.pitchwork.core.plugin.Plugin;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.tree.NodeLibrary;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Port;

/** What forms, palettes and setup files need of a plugin's description. */
final class DescriptionContract {
  private DescriptionContract() {}

  static void check(Plugin plugin, Promises promises) {
    promises.check(
        "Its id is lower case with hyphens",
        () -> require(plugin.id().matches("[a-z][a-z0-9-]*"), "it is '" + plugin.id() + "'"));
    promises.check(
        "It is described",
        () -> require(!plugin.description().isBlank(), "the description is empty"));
    promises.check(
        "Its settings are distinct and described",
        () -> {
          var keys = new HashSet<String>();
          for (Setting<?> setting : plugin.settings()) {
            require(keys.add(setting.key()), "'" + setting + "' is there twice");
            require(!setting.description().isBlank(), "'" + setting + "' has no description");
          }
        });
    if (plugin instanceof LinkFactory<?> link) {
      promises.check(
          "Its address is one of its settings",
          () ->
              require(
                  link.settings().contains(link.address()),
                  "settings() lacks '" + link.address() + "'"));
    }
  }

  static void checkNodes(NodeLibrary library, Promises promises) {
    promises.check(
        "Its nodes are distinct and described",
        () -> {
          var ids = new HashSet<String>();
          for (NodeType type : library.nodeTypes()) {
            require(ids.add(type.id()), type + " is there twice");
            require(!type.description().isBlank(), type + " has no description");
          }
        });
    promises.check(
        "Its ports' defaults have the ports' types",
        () -> {
          for (NodeType type : library.nodeTypes()) {
            for (Port<?> port : type.ports()) {
              port.defaultText()
                  .filter(text -> !text.startsWith("{"))
                  .ifPresent(port.type()::convert);
            }
          }
        });
    promises.check(
        "Its trees are there",
        () ->
            library
                .treeFiles()
                .forEach(
                    file -> require(library.resource(file).isPresent(), file + " is missing")));
  }
}
