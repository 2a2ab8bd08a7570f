package org.pitchwork.ui.tree.model.files;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.pitchwork.tree.xml.document.XmlAttribute;
import org.pitchwork.tree.xml.document.XmlDocument;
import org.pitchwork.tree.xml.document.XmlElement;

/**
 * Finds which elements of a changed document are those of the old one. It looks only at the two
 * documents, so it serves for typed XML and for changes by other programs too.
 */
final class Lineage {
  /** Hashes of each element alone and with all below it, and the sizes of those branches. */
  private static final class Prints {
    final long[] own;
    final long[] deep;
    final int[] size;
    final List<XmlElement> elements;

    Prints(XmlDocument document) {
      elements = document.elements();
      own = new long[elements.size()];
      deep = new long[own.length];
      size = new int[own.length];
      for (int i = own.length - 1; i >= 0; i--) {
        own[i] = elements.get(i).tag().hashCode();
        for (XmlAttribute attribute : elements.get(i).attributes()) {
          own[i] = mix(mix(own[i], attribute.name().hashCode()), attribute.value().hashCode());
        }
        deep[i] = own[i];
        size[i] = 1;
        for (XmlElement child : elements.get(i).children()) {
          deep[i] = mix(deep[i], deep[child.index()]);
          size[i] += size[child.index()];
        }
      }
    }

    private static long mix(long hash, long more) {
      return Long.rotateLeft(hash * 0x9E3779B97F4A7C15L, 29) + more;
    }
  }

  private final Prints before;
  private final Prints after;
  private final int[] origins;
  private final BitSet taken = new BitSet();

  private Lineage(XmlDocument old, XmlDocument changed) {
    before = new Prints(old);
    after = new Prints(changed);
    origins = new int[after.own.length];
    Arrays.fill(origins, -1);
  }

  /** Returns the ids of the changed document's elements, in their order. */
  static int[] carry(XmlDocument old, int[] ids, XmlDocument changed, IntSupplier freshIds) {
    var lineage = new Lineage(old, changed);
    lineage.matchEnds();
    lineage.match(true);
    lineage.match(false);
    lineage.matchRest();
    return Arrays.stream(lineage.origins).map(i -> i < 0 ? freshIds.getAsInt() : ids[i]).toArray();
  }

  private void matchEnds() {
    int shorter = Math.min(before.own.length, origins.length);
    int head = 0;
    for (; head < shorter && alike(head, head); head++) {
      pair(head, head);
    }
    for (int back = 1;
        back <= shorter - head && alike(before.own.length - back, origins.length - back);
        back++) {
      pair(before.own.length - back, origins.length - back);
    }
  }

  private boolean alike(int old, int now) {
    return before.own[old] == after.own[now]
        && before.elements.get(old).children().size() == after.elements.get(now).children().size();
  }

  /** Pairs equal branches, which may have moved, or else equal elements. */
  private void match(boolean branches) {
    long[] oldPrints = branches ? before.deep : before.own;
    long[] newPrints = branches ? after.deep : after.own;
    Map<Long, Deque<Integer>> waiting = new HashMap<>();
    unmatchedOld()
        .forEach(i -> waiting.computeIfAbsent(oldPrints[i], print -> new ArrayDeque<>()).add(i));
    for (int now = 0; now < origins.length; now++) {
      Deque<Integer> equal = origins[now] < 0 ? waiting.get(newPrints[now]) : null;
      while (equal != null && !equal.isEmpty() && origins[now] < 0) {
        int old = equal.remove();
        int size = branches ? Math.min(before.size[old], after.size[now]) : 1;
        for (int k = 0; k < size && !taken.get(old + k) && origins[now + k] < 0; k++) {
          pair(old + k, now + k);
        }
      }
    }
  }

  /** As many gone as come means that they were edited. */
  private void matchRest() {
    int[] gone = unmatchedOld().toArray();
    int[] come = IntStream.range(0, origins.length).filter(i -> origins[i] < 0).toArray();
    for (int i = 0; gone.length == come.length && i < gone.length; i++) {
      pair(gone[i], come[i]);
    }
  }

  private IntStream unmatchedOld() {
    return IntStream.range(0, before.own.length).filter(i -> !taken.get(i));
  }

  private void pair(int old, int now) {
    origins[now] = old;
    taken.set(old);
  }
}
