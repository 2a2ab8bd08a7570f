package org.pitchwork.ui.tree.model.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pitchwork.core.input.InputException;
import org.pitchwork.tree.engine.Problems;
import org.pitchwork.tree.xml.Palette;
import org.pitchwork.tree.xml.TreeFile;
import org.pitchwork.tree.xml.TreeSource;

/** Files whose TreeNodesModel declares nodes that run elsewhere, such as Nav2's. */
public final class Palettes {
  private static final int MOST_NEIGHBOURS = 100;
  private static final long LARGEST_NEIGHBOUR = 2 << 20;

  private final Map<Path, Palette> byPath = new LinkedHashMap<>();
  private final Set<Path> added = new LinkedHashSet<>();
  private final Set<Path> searched = new HashSet<>();
  private int version;

  /** Reads a palette, or reads it again; throws an {@link InputException} if the file has none. */
  public void add(Path file) {
    read(file);
    added.add(file.toAbsolutePath().normalize());
  }

  private void read(Path file) {
    Palette palette = Palette.of(TreeFile.read(new TreeSource.OnDisk(file)), new Problems());
    if (palette.nodes().isEmpty()) {
      throw new InputException(file.toString(), 0, "has no <TreeNodesModel> that declares a node");
    }
    byPath.put(file.toAbsolutePath().normalize(), palette);
    version++;
  }

  public void remove(Path file) {
    byPath.remove(file);
    added.remove(file);
    version++;
  }

  /** Returns the files that were added, rather than found. */
  public List<Path> added() {
    return List.copyOf(added);
  }

  /** Returns the palettes that were added, and those found that are part of {@code inUse}. */
  public Map<Path, Palette> offered(Palette inUse) {
    var offered = new LinkedHashMap<>(byPath);
    offered
        .entrySet()
        .removeIf(
            entry ->
                !added.contains(entry.getKey())
                    && entry.getValue().nodes().values().stream()
                        .noneMatch(type -> type.equals(inUse.nodes().get(type.id()))));
    return offered;
  }

  int version() {
    return version;
  }

  /**
   * Returns the palettes that declare any of a project's unknown nodes, so that Nav2's Wait cannot
   * hide another library's. Those in the project's folder are found by themselves, and win.
   */
  Palette declaring(Set<String> unknown, OpenFile root) {
    Optional<Path> folder = root.path().map(path -> path.toAbsolutePath().normalize().getParent());
    if (!unknown.isEmpty()) {
      folder.filter(searched::add).ifPresent(this::search);
    }
    return byPath.entrySet().stream()
        .filter(entry -> !Collections.disjoint(entry.getValue().nodes().keySet(), unknown))
        .sorted(
            Comparator.comparing(
                entry -> folder.equals(Optional.ofNullable(entry.getKey().getParent()))))
        .map(Map.Entry::getValue)
        .reduce(Palette.EMPTY, Palette::plus);
  }

  private void search(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      files
          .filter(file -> file.toString().matches("(?is).*\\.(xml|btproj)"))
          .filter(file -> Files.isRegularFile(file) && file.toFile().length() < LARGEST_NEIGHBOUR)
          .sorted()
          .limit(MOST_NEIGHBOURS)
          .forEach(this::addIfPalette);
    } catch (IOException | UncheckedIOException e) {
      // The nodes stay unknown, and checking says so.
    }
  }

  private void addIfPalette(Path file) {
    try {
      if (Nodes.trees(TreeFile.read(new TreeSource.OnDisk(file)).document()).isEmpty()) {
        read(file);
      }
    } catch (InputException e) {
      // Some other XML.
    }
  }
}
