package org.pitchwork.ui.tree.model.files;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.pitchwork.tree.engine.Problem;
import org.pitchwork.tree.xml.Palette;
import org.pitchwork.tree.xml.TreeLoader;
import org.pitchwork.tree.xml.TreeSource;
import org.pitchwork.tree.xml.document.XmlElement;

/** All that is wrong in the open files, unsaved changes included. Immutable. */
public final class Findings {
  public static final Findings NONE = new Findings();

  /** One error or warning; the node is {@link NodeRef#none} where it has no element. */
  public record Finding(boolean isError, NodeRef node, int line, String message) {}

  private record Draft(OpenFile file, Revision revision) {}

  private record Root(Draft draft, TreeSource source, Palette palette) {}

  private final LinkedHashSet<Finding> found = new LinkedHashSet<>();
  private final Map<NodeRef, List<Finding>> byNode = new HashMap<>();
  private final Map<NodeRef, Boolean> errorBelow = new HashMap<>();

  private Findings() {}

  /** Returns a job that checks the files as they are now, on any thread. */
  public static Supplier<Findings> job(Workspace workspace, Projects projects) {
    List<Root> roots =
        projects.all().stream()
            .map(
                project ->
                    new Root(draft(project.root()), project.root().source(), project.borrowed()))
            .toList();
    List<Draft> drafts = workspace.files().stream().map(Findings::draft).toList();
    var byIdentity = new HashMap<String, Draft>();
    drafts.forEach(draft -> byIdentity.put(draft.file().source().identity(), draft));
    TreeLoader loader =
        projects
            .loader()
            .withDrafts(
                source ->
                    Optional.ofNullable(byIdentity.get(source.identity()))
                        .map(draft -> draft.revision().document()));
    return () -> check(loader, roots, drafts);
  }

  /** Returns the errors, then the warnings. */
  public List<Finding> all() {
    return found.stream().sorted(Comparator.comparing(finding -> !finding.isError())).toList();
  }

  public List<Finding> at(NodeRef node) {
    return byNode.getOrDefault(node, List.of());
  }

  /**
   * Tells whether the worst at a node, or in its whole branch, is an error; empty if all is well.
   */
  public Optional<Boolean> worst(NodeRef node, boolean wholeBranch) {
    return wholeBranch
        ? Optional.ofNullable(errorBelow.get(node))
        : at(node).stream().map(Finding::isError).reduce(Boolean::logicalOr);
  }

  private static Draft draft(OpenFile file) {
    return new Draft(file, file.revision());
  }

  private static Findings check(TreeLoader loader, List<Root> roots, List<Draft> drafts) {
    var findings = new Findings();
    var byName = new HashMap<String, Draft>();
    for (Draft draft : drafts) {
      byName.put(draft.revision().document().file().source(), draft);
      draft
          .revision()
          .fault()
          .ifPresent(
              fault ->
                  findings.found.add(
                      new Finding(
                          true, NodeRef.none(draft.file()), fault.line(), fault.message())));
    }
    for (Root root : roots) {
      for (Problem problem : loader.check(root.source(), root.palette())) {
        findings.add(byName.getOrDefault(problem.place().source(), root.draft()), problem);
      }
    }
    return findings;
  }

  private void add(Draft draft, Problem problem) {
    List<XmlElement> elements = draft.revision().document().elements();
    int index = problem.place().element();
    Optional<XmlElement> element =
        index >= 0 && index < elements.size() ? Optional.of(elements.get(index)) : Optional.empty();
    var node = new NodeRef(draft.file(), element.map(draft.revision()::id).orElse(-1));
    var finding = new Finding(problem.isError(), node, problem.place().line(), problem.message());
    if (found.add(finding)) {
      byNode.computeIfAbsent(node, unused -> new ArrayList<>()).add(finding);
      for (Optional<XmlElement> at = element; at.isPresent(); at = at.get().parent()) {
        errorBelow.merge(
            new NodeRef(draft.file(), draft.revision().id(at.get())),
            problem.isError(),
            Boolean::logicalOr);
      }
    }
  }
}
