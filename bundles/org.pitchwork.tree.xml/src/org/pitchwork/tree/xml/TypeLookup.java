package org.pitchwork.tree.xml;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.NearMatch;
import org.pitchwork.tree.NodeLibrary;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.standard.StandardNodes;
import org.pitchwork.tree.xml.Catalog.Offer;
import org.pitchwork.tree.xml.document.XmlElement;

/** Finds the type of a node, or says why there is none. */
final class TypeLookup {
  private static final int MOST_SUGGESTIONS = 200;

  private final Catalog catalog;
  private final Project project;
  private final Palette preferred;
  private final boolean running;
  private final Map<String, String> advice = new HashMap<>();
  private final Map<Offer, Boolean> outranked = new HashMap<>();

  private TypeLookup(Catalog catalog, Project project, Palette preferred, boolean running) {
    this.catalog = catalog;
    this.project = project;
    this.preferred = preferred;
    this.running = running;
  }

  /** Takes the palette's nodes first, then the project's own, and then the installed ones. */
  static TypeLookup forChecking(Catalog catalog, Project project, Palette palette) {
    return new TypeLookup(catalog, project, palette, false);
  }

  /** Takes only nodes that have code. */
  static TypeLookup forRunning(Catalog catalog, Project project) {
    return new TypeLookup(catalog, project, Palette.EMPTY, true);
  }

  /** Throws an {@link InputException} without a place if the element names no one type. */
  Offer find(TreeFile file, XmlElement element) {
    String id = TreeFile.typeId(element);
    if (id.isEmpty()) {
      throw new InputException("<" + element.tag() + "> needs the ID of a node");
    }
    Optional<Offer> any = catalog.any(id);
    NodeType declared = preferred.nodes().get(id);
    if (declared == null || any.filter(offer -> offer.isFrom(StandardNodes.ID)).isPresent()) {
      boolean own = !running && (any.isEmpty() || isOutranked(file, element, any.get()));
      declared = own ? project.palette().nodes().get(id) : null;
    }
    if (declared != null) {
      return new Offer(any.isPresent() ? withLimitsOf(any.get().type(), declared) : declared, null);
    }
    return catalog
        .find(id, element.value("_library"), file.source())
        .orElseThrow(() -> new InputException("unknown node '" + id + "'" + advise(id)));
  }

  /** Says so if the installed node that would run is not the one that the project declares. */
  Optional<String> clash(TreeFile file, XmlElement element, Offer offer) {
    NodeLibrary library = offer.library();
    return library == null || !isOutranked(file, element, offer)
        ? Optional.empty()
        : Optional.of(
            "the TreeNodesModel declares its own '"
                + offer.type()
                + "', but the only code of that name is that of the library '"
                + library.id()
                + "'; rename yours, or if you mean that one, remove the declaration");
  }

  /** A library's own trees mean its own nodes, whatever the file that includes them declares. */
  private boolean isOutranked(TreeFile file, XmlElement element, Offer offer) {
    NodeType declared = project.palette().nodes().get(offer.type().id());
    return declared != null
        && element.attribute("_library").isEmpty()
        && !(file.source() instanceof TreeSource.InLibrary)
        && outranked.computeIfAbsent(
            offer,
            unused ->
                Clash.declarationWins(declared, offer.type(), offer.isFrom(StandardNodes.ID)));
  }

  /** A palette cannot say how many children a control takes. */
  private static NodeType withLimitsOf(NodeType installed, NodeType declared) {
    boolean controls =
        installed.kind() == NodeType.Kind.CONTROL && declared.kind() == NodeType.Kind.CONTROL;
    return controls
        ? declared.withChildren(installed.fewestChildren(), installed.mostChildren())
        : declared;
  }

  private String advise(String id) {
    if (project.trees().containsKey(id)) {
      return "; to run the tree of that name write <SubTree ID=\"" + id + "\"/>";
    }
    if (project.palette().nodes().containsKey(id)) {
      return "; the file's TreeNodesModel declares it, but no installed library has its code";
    }
    return advice.size() < MOST_SUGGESTIONS
        ? advice.computeIfAbsent(id, this::suggest)
        : advice.getOrDefault(id, "");
  }

  private String suggest(String id) {
    var known = new TreeSet<>(catalog.ids());
    known.add("SubTree");
    known.addAll(preferred.nodes().keySet());
    if (!running) {
      known.addAll(project.palette().nodes().keySet());
    }
    return Version3.advice(id)
        .or(() -> NearMatch.closest(id, known).map(meant -> "; did you mean '" + meant + "'?"))
        .orElse("; no installed library or palette has it");
  }
}
