package org.pitchwork.tree.engine;

/**
 * Where something was written.
 *
 * @param source the file's path, or library:path
 * @param element the XML element's position in document order, from 0; -1 for none
 */
public record Place(String source, int line, int element) {
  /** Returns the same element at another of its lines. */
  public Place atLine(int otherLine) {
    return otherLine == line ? this : new Place(source, otherLine, element);
  }

  @Override
  public String toString() {
    return source + ":" + line;
  }
}
