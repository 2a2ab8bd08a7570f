package org.pitchwork.ui.tree.model.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.TextFile;
import org.pitchwork.tree.xml.TreeSource;
import org.pitchwork.tree.xml.document.XmlDocument;
import org.pitchwork.tree.xml.document.XmlElement;

/** A tree file or rule base, as it is being edited and as it was saved. */
public final class OpenFile {
  private static final int MOST_SAVED = 20;
  private static final int LONGEST_NAME = 18;

  private TreeSource source;
  private Optional<String> shippedAs = Optional.empty();
  private Revision revision;
  private List<Revision> saved;
  private Optional<TextFile> stored;
  private boolean inConflict;
  private int lastId;

  OpenFile(TreeSource source, Optional<TextFile> stored) {
    this.source = source;
    this.stored = stored;
    revision = Revision.NONE;
    revision = with(stored.orElse(TextFile.of(source.name(), "")));
    saved = List.of(revision);
  }

  public TreeSource source() {
    return source;
  }

  /** Returns the name without its folders. */
  public String name() {
    String name = source.name();
    return name.substring(
        Math.max(name.lastIndexOf(':'), Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')))
            + 1);
  }

  /** Names one of its lines, in few enough letters for a narrow column. */
  public String place(int line) {
    String name = name();
    return (name.length() > LONGEST_NAME
            ? "…" + name.substring(name.length() - LONGEST_NAME)
            : name)
        + ":"
        + line;
  }

  /** Returns where it lies, unless a library brings it. */
  public Optional<Path> path() {
    return source instanceof TreeSource.OnDisk file ? Optional.of(file.path()) : Optional.empty();
  }

  /** Returns the name by which a later start finds it again, from any working folder. */
  public String address() {
    return path().map(path -> path.toAbsolutePath().toString()).orElse(source.name());
  }

  /** Returns the name that it had before it became the user's own copy. */
  public Optional<String> shippedAs() {
    return shippedAs;
  }

  public boolean isRuleBase() {
    return source.name().toLowerCase(Locale.ROOT).endsWith(".fcl");
  }

  public Revision revision() {
    return revision;
  }

  public XmlDocument document() {
    return revision.document();
  }

  public String text() {
    return revision.text().text();
  }

  /**
   * Returns the last few revisions that were on disk, any of which a team may run; newest first.
   */
  public List<Revision> saved() {
    return saved;
  }

  public boolean isChanged() {
    return stored.filter(file -> file.text().equals(text())).isEmpty();
  }

  /** Tells whether another program changed it while it had unsaved changes here. */
  public boolean isInConflict() {
    return inConflict && isChanged();
  }

  /** Returns the lasting name of an element of the present document. */
  public NodeRef ref(XmlElement element) {
    return new NodeRef(this, revision.id(element));
  }

  /** Returns the document, or throws an {@link InputException} while the text is not XML. */
  public XmlDocument editable() {
    if (revision.fault().isPresent()) {
      throw new InputException(
          name(),
          revision.fault().get().line(),
          "mend the XML first: " + revision.fault().get().message());
    }
    return document();
  }

  /** Returns the revision that would follow; {@link Workspace#change} puts it in force. */
  public Revision with(XmlDocument changed) {
    return changed.equals(document()) ? revision : revision.next(changed, () -> ++lastId);
  }

  /** Returns the revision with other text, which may have faults. */
  public Revision with(String changed) {
    return with(revision.text().withText(changed));
  }

  Revision with(TextFile changed) {
    return revision.next(changed, isRuleBase(), () -> ++lastId);
  }

  /** Returns what the file held when it was last read or written; nothing if it is not there. */
  Optional<TextFile> stored() {
    return stored;
  }

  void setRevision(Revision changed) {
    revision = changed;
  }

  void noteStored(Revision onDisk) {
    stored = Optional.of(onDisk.text());
    saved = Stream.concat(Stream.of(onDisk), saved.stream()).limit(MOST_SAVED).toList();
    inConflict = false;
  }

  void noteMissing() {
    stored = Optional.empty();
  }

  void setInConflict(boolean conflict) {
    inConflict = conflict;
  }

  void moveTo(Path own) {
    shippedAs = Optional.of(source.name());
    source = new TreeSource.OnDisk(own);
    noteMissing();
  }

  @Override
  public String toString() {
    return name();
  }
}
