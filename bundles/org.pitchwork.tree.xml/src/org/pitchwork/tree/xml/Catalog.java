package org.pitchwork.tree.xml;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.NearMatch;
import org.pitchwork.tree.NodeLibrary;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.standard.StandardNodes;

/** The node types, constants and files of some libraries. */
final class Catalog {
  /** A type and its library; a stand-in from a palette has none. */
  record Offer(NodeType type, @Nullable NodeLibrary library) {
    boolean isFrom(String libraryId) {
      return library != null && library.id().equals(libraryId);
    }
  }

  /** Two letters at least, so that a Windows drive is not taken for a library. */
  private static final Pattern LIBRARY_PATH = Pattern.compile("([a-z][a-z0-9-]+):(.*)");

  private final Map<String, NodeLibrary> libraries = new LinkedHashMap<>();
  private final Map<String, List<Offer>> offers = new HashMap<>();
  private final Map<String, Object> constants = new HashMap<>();

  Catalog(Collection<? extends NodeLibrary> all) {
    for (NodeLibrary library :
        all.stream().sorted(Comparator.comparing(NodeLibrary::id)).toList()) {
      if (libraries.putIfAbsent(library.id(), library) == null) {
        library
            .nodeTypes()
            .forEach(
                type ->
                    offers
                        .computeIfAbsent(type.id(), id -> new ArrayList<>())
                        .add(new Offer(type, library)));
        library.constants().forEach(constants::putIfAbsent);
      }
    }
  }

  Map<String, Object> constants() {
    return constants;
  }

  Set<String> ids() {
    return offers.keySet();
  }

  /** Returns one of the types with an id; the standard one, if there is one. */
  Optional<Offer> any(String id) {
    List<Offer> found = offers.getOrDefault(id, List.of());
    return from(found, StandardNodes.ID).or(() -> found.stream().findFirst());
  }

  /** Returns the file that a name of the form library:path means, or nothing for any other name. */
  Optional<TreeSource> resource(String name) {
    Matcher matcher = LIBRARY_PATH.matcher(name);
    if (!matcher.matches()) {
      return Optional.empty();
    }
    return Optional.of(new TreeSource.InLibrary(library(matcher.group(1)), matcher.group(2)));
  }

  TreeSource resolve(TreeSource from, String name) {
    return resource(name).orElseGet(() -> from.sibling(name));
  }

  /**
   * Finds a type. Where libraries share an id, the one named in the file wins, then the standard
   * one, then the one that brought the file.
   */
  Optional<Offer> find(String id, Optional<String> named, TreeSource file) {
    List<Offer> found = offers.getOrDefault(id, List.of());
    if (named.isPresent()) {
      String wanted = library(named.get()).id();
      return Optional.of(
          from(found, wanted)
              .orElseThrow(
                  () ->
                      new InputException("the library '" + wanted + "' has no node '" + id + "'")));
    }
    if (found.size() < 2) {
      return found.isEmpty() ? Optional.empty() : Optional.of(found.get(0));
    }
    String own = file instanceof TreeSource.InLibrary resource ? resource.library().id() : "";
    return Optional.of(
        from(found, StandardNodes.ID)
            .or(() -> from(found, own))
            .orElseThrow(() -> ambiguous(id, found)));
  }

  private InputException ambiguous(String id, List<Offer> found) {
    List<String> owners =
        libraries.keySet().stream().filter(library -> from(found, library).isPresent()).toList();
    return new InputException(
        "'"
            + id
            + "' is offered by "
            + String.join(" and ", owners)
            + "; choose with _library=\""
            + owners.get(0)
            + "\"");
  }

  private static Optional<Offer> from(List<Offer> found, String libraryId) {
    return found.stream().filter(offer -> offer.isFrom(libraryId)).findFirst();
  }

  private NodeLibrary library(String id) {
    NodeLibrary library = libraries.get(id);
    if (library == null) {
      throw new InputException(
          "no node library '" + id + "' is installed" + NearMatch.hint(id, libraries.keySet()));
    }
    return library;
  }
}
