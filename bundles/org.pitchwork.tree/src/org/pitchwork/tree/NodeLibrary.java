package org.pitchwork.tree;

import java.net.URL;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pitchwork.core.plugin.Plugin;

/**
 * Offers node types, and perhaps trees made of them. Register it with {@code @Component(service =
 * NodeLibrary.class)}.
 */
public interface NodeLibrary extends Plugin {
  /** Returns the node types, in the order in which to show them. */
  List<NodeType> nodeTypes();

  /** Returns names that every script may use, each for a number or an enum constant. */
  default Map<String, Object> constants() {
    return Map.of();
  }

  /** Returns the paths of the tree files that users may want to run, include or copy. */
  default List<String> treeFiles() {
    return List.of();
  }

  /**
   * Finds the file that users call {@code id:path}. By default it lies in the folder {@code trees}
   * beside this class.
   *
   * @param path relative, with forward slashes and without ".."
   */
  default Optional<URL> resource(String path) {
    return Optional.ofNullable(getClass().getResource("trees/" + path));
  }
}
