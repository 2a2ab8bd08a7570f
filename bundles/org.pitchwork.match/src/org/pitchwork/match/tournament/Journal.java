package org.pitchwork.match.tournament;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import org.pitchwork.core.input.InputException;

/**
 * The file in which one shard keeps its results: a line of JSON for the plan, then one for each
 * match as soon as it ends. A later run adds its own plan, since that may have more rounds.
 */
public final class Journal implements Closeable {
  private final FileChannel channel;

  private Journal(FileChannel channel) {
    this.channel = channel;
  }

  /**
   * Opens a shard's journal in a folder that exists. Read the folder with {@link Records} first:
   * that checks that the plan is the same, and on POSIX it would give up this journal's lock.
   *
   * @throws InputException if it cannot be written, or another run has it open
   */
  public static Journal open(Path folder, Shard shard, Plan plan) {
    Path file = folder.resolve("matches-" + shard.number() + "-of-" + shard.count() + ".jsonl");
    try {
      var journal = new Journal(FileChannel.open(file, CREATE, READ, WRITE));
      if (!journal.lock()) {
        journal.close();
        throw new InputException(
            file.toString(),
            0,
            "another run is writing this; wait for it, or give each its own --shard");
      }
      journal.dropUnfinishedLine();
      journal.append(new Records.Head(Records.FORMAT, plan));
      return journal;
    } catch (IOException e) {
      throw InputException.forFile(file, e);
    }
  }

  /** Adds a result, and returns when it is on the disk. */
  public void add(Result result) throws IOException {
    append(result);
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }

  private boolean lock() {
    try {
      // A byte far beyond the end: on Windows a lock on the content would keep other shards out.
      return channel.tryLock(Long.MAX_VALUE - 1, 1, false) != null;
    } catch (OverlappingFileLockException e) {
      return false;
    } catch (IOException e) {
      // Some cluster file systems have no locks.
      return true;
    }
  }

  private void dropUnfinishedLine() throws IOException {
    long end = channel.size();
    ByteBuffer last = ByteBuffer.allocate(1);
    while (end > 0 && channel.read(last.clear(), end - 1) == 1 && last.get(0) != '\n') {
      end--;
    }
    channel.truncate(end).position(end);
  }

  private void append(Object value) throws IOException {
    ByteBuffer line = UTF_8.encode(Records.JSON.writeValueAsString(value) + "\n");
    while (line.hasRemaining()) {
      channel.write(line);
    }
    channel.force(false);
  }
}
