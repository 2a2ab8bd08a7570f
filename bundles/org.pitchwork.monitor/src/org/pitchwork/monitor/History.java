package org.pitchwork.monitor;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pitchwork.tree.Status;

/**
 * One run of one tree: its newest transitions, numbered from the first of all, and its blackboards.
 * A position is the number of transitions that have happened. Any thread may use it.
 */
public final class History {
  /**
   * A chunk starts from a copy of all statuses, so that no moment is further than this to replay.
   */
  private static final int CHUNK = 1 << 16;

  private static final int MOST_CHUNKS = 64;
  private static final long MOST_BOARD_CHARACTERS = 8 << 20;

  /** What an entry costs beyond its text, counted in characters. */
  private static final int ENTRY_CHARACTERS = 50;

  private static final List<Status> STATUSES = List.of(Status.values());

  /** Arrays, as a busy program makes 100,000 transitions a second. */
  private static final class Chunk {
    final Moment start;
    final long[] micros = new long[CHUNK];
    final char[] nodes = new char[CHUNK];
    final byte[] statuses = new byte[CHUNK];
    final BitSet afterGap = new BitSet();

    Chunk(Moment start) {
      this.start = new Moment(start);
    }
  }

  private record Reading(long position, String board, Map<String, String> entries) {
    long size() {
      return ENTRY_CHARACTERS
          + entries.entrySet().stream()
              .mapToLong(
                  entry -> ENTRY_CHARACTERS + entry.getKey().length() + entry.getValue().length())
              .sum();
    }
  }

  private final RemoteTree tree;
  private final Moment newest;
  private final List<Chunk> chunks = new ArrayList<>();
  private final ArrayDeque<Reading> readings = new ArrayDeque<>();
  private final Map<String, Reading> lastReadings = new HashMap<>();
  private long boardCharacters;
  private long first;
  private long end;
  private int gaps;
  private boolean inGap;

  public History(RemoteTree tree) {
    this.tree = tree;
    newest = new Moment(tree.nodes().size());
    chunks.add(new Chunk(newest));
  }

  public RemoteTree tree() {
    return tree;
  }

  /** Returns the oldest position that is still kept. */
  public synchronized long first() {
    return first;
  }

  public synchronized long end() {
    return end;
  }

  /**
   * Returns how often transitions were lost, as the program keeps only so many between two
   * requests.
   */
  public synchronized int gaps() {
    return gaps;
  }

  /** Adds a transition, no earlier than the one before, and returns the status that it ends. */
  public synchronized Status add(Transition transition) {
    Chunk chunk = chunks.get(chunks.size() - 1);
    int node = transition.node().index();
    int at = (int) (end++ % CHUNK);
    Status before = newest.status(node);
    chunk.micros[at] = Math.max(newest.micros(), transition.micros());
    chunk.nodes[at] = (char) node;
    chunk.statuses[at] = (byte) STATUSES.indexOf(transition.status());
    chunk.afterGap.set(at, inGap);
    newest.apply(chunk.micros[at], node, transition.status(), inGap);
    inGap = false;
    if (at == CHUNK - 1) {
      chunks.add(new Chunk(newest));
    }
    if (chunks.size() > MOST_CHUNKS) {
      chunks.remove(0);
      first += CHUNK;
    }
    return before;
  }

  /** Returns the statuses at a position, or at the nearest that is kept. */
  public synchronized Moment at(long position) {
    if (position >= end) {
      return new Moment(newest);
    }
    long offset = Math.max(0, position - first);
    Chunk chunk = chunks.get((int) (offset / CHUNK));
    var moment = new Moment(chunk.start);
    for (int i = 0; i < offset % CHUNK; i++) {
      moment.apply(
          chunk.micros[i], chunk.nodes[i], STATUSES.get(chunk.statuses[i]), chunk.afterGap.get(i));
    }
    return moment;
  }

  /** Returns up to some transitions that led to a position, the last of them first. */
  public synchronized List<Transition> before(long position, int most) {
    var found = new ArrayList<Transition>();
    for (long i = Math.min(position, end) - 1; i >= first && found.size() < most; i--) {
      Chunk chunk = chunks.get((int) ((i - first) / CHUNK));
      int at = (int) (i % CHUNK);
      found.add(
          new Transition(
              chunk.micros[at],
              tree.nodes().get(chunk.nodes[at]),
              STATUSES.get(chunk.statuses[at])));
    }
    return found;
  }

  /** Returns a blackboard as it was last read by a position, if that is kept. */
  public synchronized Optional<Map<String, String>> board(String name, long position) {
    Reading last = lastReadings.get(name);
    if (last != null && last.position() <= position) {
      return Optional.of(last.entries());
    }
    for (Iterator<Reading> older = readings.descendingIterator(); older.hasNext(); ) {
      Reading reading = older.next();
      if (reading.position() <= position && reading.board().equals(name)) {
        return Optional.of(reading.entries());
      }
    }
    return Optional.empty();
  }

  synchronized void note(String board, Map<String, String> entries) {
    Reading last = lastReadings.get(board);
    if (last == null || !last.entries().equals(entries)) {
      var reading = new Reading(end, board, entries);
      lastReadings.put(board, reading);
      readings.add(reading);
      boardCharacters += reading.size();
    }
    while (boardCharacters > MOST_BOARD_CHARACTERS && readings.size() > 1) {
      Reading oldest = readings.remove();
      boardCharacters -= oldest.size();
      lastReadings.remove(oldest.board(), oldest);
    }
  }

  synchronized void noteGap() {
    gaps++;
    inGap = true;
  }
}
