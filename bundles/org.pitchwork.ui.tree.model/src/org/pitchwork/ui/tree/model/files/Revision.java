package org.pitchwork.ui.tree.model.files;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.pitchwork.core.input.Fault;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.TextFile;
import org.pitchwork.fuzzy.RuleBase;
import org.pitchwork.tree.xml.TreeFile;
import org.pitchwork.tree.xml.TreeSource;
import org.pitchwork.tree.xml.document.XmlDocument;
import org.pitchwork.tree.xml.document.XmlElement;

/**
 * One state of a file's text. Each element has an id that it keeps from revision to revision, so
 * that selections, folds, breakpoints and live statuses stay with it. Immutable.
 */
public final class Revision {
  private static final XmlDocument BLANK =
      XmlDocument.parse(TextFile.of("", "<root BTCPP_format=\"4\"/>"));

  /** What comes before a file's first revision. */
  static final Revision NONE =
      new Revision(BLANK.file(), BLANK, new int[] {0}, Optional.empty(), Optional.empty());

  private final TextFile text;
  private final XmlDocument document;
  private final int[] ids;
  private final Optional<RuleBase> rules;
  private final Optional<Fault> fault;
  private final Map<Integer, XmlElement> byId = new HashMap<>();

  private Revision(
      TextFile text,
      XmlDocument document,
      int[] ids,
      Optional<RuleBase> rules,
      Optional<Fault> fault) {
    this.text = text;
    this.document = document;
    this.ids = ids;
    this.rules = rules;
    this.fault = fault;
    IntStream.range(0, ids.length).forEach(i -> byId.put(ids[i], document.elements().get(i)));
  }

  public TextFile text() {
    return text;
  }

  /** Returns the document, or while the text has a {@link #fault}, the last one that had none. */
  public XmlDocument document() {
    return document;
  }

  /** Returns the last sound rule base, if this is an FCL file. */
  public Optional<RuleBase> rules() {
    return rules;
  }

  /** Returns why the text cannot be parsed. */
  public Optional<Fault> fault() {
    return fault;
  }

  public int id(XmlElement element) {
    return ids[element.index()];
  }

  public Optional<XmlElement> element(int id) {
    return Optional.ofNullable(byId.get(id));
  }

  Revision next(XmlDocument changed, IntSupplier freshIds) {
    int[] kept = Lineage.carry(document, ids, changed, freshIds);
    return new Revision(changed.file(), changed, kept, Optional.empty(), Optional.empty());
  }

  Revision next(TextFile changed, boolean isRuleBase, IntSupplier freshIds) {
    try {
      if (isRuleBase) {
        Optional<RuleBase> parsed = Optional.of(RuleBase.parse(changed));
        return new Revision(changed, document, ids, parsed, Optional.empty());
      }
      var file =
          new TreeFile(
              new TreeSource.InMemory(changed.source(), changed.text()),
              XmlDocument.parse(changed));
      // Throws for XML of some other kind.
      file.root();
      return next(file.document(), freshIds);
    } catch (InputException e) {
      return new Revision(changed, document, ids, rules, Optional.of(e.faults().get(0)));
    }
  }
}
