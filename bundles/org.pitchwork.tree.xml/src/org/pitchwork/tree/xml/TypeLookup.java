package org.pitchwork.tree.xml;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.NearMatch;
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
  private final Palette fallback;
  private final Map<String, String> advice = new HashMap<>();

  /**
   * The preferred palette outranks every library but the standard one; the fallback outranks none.
   */
  TypeLookup(Catalog catalog, Project project, Palette preferred, Palette fallback) {
    this.catalog = catalog;
    this.project = project;
    this.preferred = preferred;
    this.fallback = fallback;
  }

  /** Throws an {@link InputException} without a place if the element names no one type. */
  Offer find(TreeFile file, XmlElement element) {
    String id = TreeFile.typeId(element);
    if (id.isEmpty()) {
      throw new InputException("<" + element.tag() + "> needs the ID of a node");
    }
    Optional<Offer> installed = catalog.find(id, element.value("_library"), file.source());
    NodeType declared = preferred.nodes().get(id);
    if (declared != null && installed.filter(offer -> offer.isFrom(StandardNodes.ID)).isEmpty()) {
      return new Offer(
          installed.map(offer -> withLimitsOf(offer.type(), declared)).orElse(declared), null);
    }
    return installed
        .or(() -> Optional.ofNullable(fallback.nodes().get(id)).map(type -> new Offer(type, null)))
        .orElseThrow(() -> new InputException("unknown node '" + id + "'" + advise(id)));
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
    known.addAll(fallback.nodes().keySet());
    return Version3.advice(id)
        .or(() -> NearMatch.closest(id, known).map(meant -> "; did you mean '" + meant + "'?"))
        .orElse("; no installed library or palette has it");
  }
}
