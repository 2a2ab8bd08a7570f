package org.pitchwork.tree.xml.document;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.TextFile;

/** Saves so that a crash or a full disk leaves either the old file or the new one. */
public final class AtomicSave {
  private AtomicSave() {}

  /**
   * Replaces a file, keeping its permissions and any symbolic link to it.
   *
   * @throws InputException if it cannot be written
   */
  public static void save(Path file, TextFile content) {
    try {
      replace(Files.exists(file) ? file.toRealPath() : file, content.toBytes());
    } catch (IOException e) {
      throw InputException.forFile(file, e);
    }
  }

  private static void replace(Path target, byte[] bytes) throws IOException {
    boolean exists = Files.exists(target);
    if (exists && !Files.isWritable(target)) {
      throw new AccessDeniedException(target.toString());
    }
    Path draft = target.resolveSibling("." + UUID.randomUUID() + ".tmp");
    try {
      Files.write(draft, bytes, CREATE_NEW, WRITE, SYNC);
      if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
