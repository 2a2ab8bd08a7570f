package org.pitchwork.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import org.pitchwork.core.input.InputException;

/** Files that a command writes when its long job is done. */
public final class Outputs {
  private Outputs() {}

  /**
   * Refuses, before the job starts, a file that plainly cannot be written, or that is one of the
   * job's inputs. Touches nothing.
   */
  public static void check(Path file, Path... inputs) {
    for (Path input : inputs) {
      if (isSame(file, input)) {
        throw new InputException(file.toString(), 0, "this is the input itself; name another file");
      }
    }
    Path folder = Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file);
    if (Files.isDirectory(file) || !Files.isDirectory(folder)) {
      throw InputException.forFile(file, new NoSuchFileException(file.toString()));
    }
    if (!Files.isWritable(Files.exists(file) ? file : folder)) {
      throw InputException.forFile(file, new AccessDeniedException(file.toString()));
    }
  }

  private static boolean isSame(Path one, Path other) {
    try {
      return Files.exists(one) && Files.isSameFile(one, other);
    } catch (IOException e) {
      return false;
    }
  }

  public static void write(Path file, String text) {
    try {
      Files.writeString(file, text);
    } catch (IOException e) {
      throw InputException.forFile(file, e);
    }
  }

  public static void makeFolder(Path folder) {
    try {
      Files.createDirectories(folder);
    } catch (FileAlreadyExistsException e) {
      throw new InputException(folder.toString(), 0, "this is a file; name a folder");
    } catch (IOException e) {
      throw InputException.forFile(folder, e);
    }
  }
}
