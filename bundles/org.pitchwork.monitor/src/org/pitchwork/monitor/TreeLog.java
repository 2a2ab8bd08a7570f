package org.pitchwork.monitor;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.pitchwork.core.input.InputException;

/** Reads the .btlog files of BehaviorTree.CPP's FileLogger2. */
public final class TreeLog {
  private static final byte[] MAGIC = "BTCPP4-FileLogger2".getBytes(US_ASCII);
  private static final int VERSION = 1;
  private static final int LONGEST_XML = 16 << 20;

  /**
   * What was read.
   *
   * @param damage why it was not read to its end, if so
   */
  public record Contents(History history, Optional<String> damage) {}

  private TreeLog() {}

  public static boolean isOne(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(".btlog");
  }

  /** Reads a file of any size, or throws an {@link InputException} if it has no tree. */
  public static Contents read(Path file, Observer observer) {
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      return read(file.toString(), in, observer);
    } catch (IOException e) {
      throw InputException.forFile(file, e);
    }
  }

  public static Contents read(String source, InputStream in, Observer observer) throws IOException {
    var history = new History(tree(source, in));
    observer.began(history.tree());
    byte[] bytes = new byte[Transition.BYTES];
    for (int count = in.readNBytes(bytes, 0, bytes.length);
        count > 0;
        count = in.readNBytes(bytes, 0, bytes.length)) {
      if (count < bytes.length) {
        return damaged(source, history, "the last is cut short");
      }
      Transition transition;
      try {
        transition = Transition.read(Publisher.numbers(bytes), history.tree());
      } catch (InputException e) {
        return damaged(source, history, String.valueOf(e.getMessage()));
      }
      observer.changed(transition, history.add(transition));
    }
    return new Contents(history, Optional.empty());
  }

  private static Contents damaged(String source, History history, String cause) {
    return new Contents(
        history,
        Optional.of(source + ": only " + history.end() + " transitions can be read; " + cause));
  }

  private static RemoteTree tree(String source, InputStream in) throws IOException {
    if (!Arrays.equals(in.readNBytes(MAGIC.length), MAGIC)) {
      throw new InputException(source, 0, "this is no log of BehaviorTree.CPP 4's FileLogger2");
    }
    ByteBuffer head = Publisher.numbers(exactly(source, in, 1 + Integer.BYTES));
    int version = head.get();
    int length = head.getInt();
    if (version != VERSION) {
      throw new InputException(
          source, 0, "the log has version " + version + ", but this release reads " + VERSION);
    }
    if (length < 0 || length > LONGEST_XML) {
      throw new InputException(
          source, 0, "its tree is past the limit of " + LONGEST_XML + " bytes");
    }
    var tree = new RemoteTree(source, exactly(source, in, length));
    // The date of its start.
    exactly(source, in, Long.BYTES);
    return tree;
  }

  private static byte[] exactly(String source, InputStream in, int count) throws IOException {
    byte[] bytes = in.readNBytes(count);
    if (bytes.length < count) {
      throw new InputException(source, 0, "the log ends before its first transition");
    }
    return bytes;
  }
}
