package org.pitchwork.tree.xml;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Objects;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.NearMatch;
import org.pitchwork.core.input.TextFile;
import org.pitchwork.tree.NodeLibrary;

/** Where a tree file, or a file that it names, comes from. */
public sealed interface TreeSource {
  /** Returns the name that faults use: a path, or library:path. */
  String name();

  /** Reads the file, or throws an {@link InputException}. */
  TextFile read();

  /** Returns the file that a path written in this one means. */
  TreeSource sibling(String path);

  /** Returns what is equal for two names of the same file. */
  default String identity() {
    return name();
  }

  /** A file on disk. */
  record OnDisk(Path path) implements TreeSource {
    static OnDisk in(Path folder, String path) {
      try {
        Path plain = folder.resolve(path.replace('\\', '/'));
        Path tidy = plain.normalize();
        // Behind a symbolic link, ".." leads somewhere else than the text says.
        return new OnDisk(
            Files.exists(plain) && !(Files.exists(tidy) && Files.isSameFile(plain, tidy))
                ? plain
                : tidy);
      } catch (InvalidPathException | IOException e) {
        throw new InputException("'" + path + "' is not a usable path: " + e.getMessage());
      }
    }

    @Override
    public String name() {
      return path.toString();
    }

    @Override
    public TextFile read() {
      return TextFile.read(path);
    }

    @Override
    public TreeSource sibling(String other) {
      OnDisk found = in(Objects.requireNonNullElse(path.getParent(), Path.of("")), other);
      if (Files.exists(found.path) && !Files.isRegularFile(found.path)) {
        throw new InputException("'" + other + "' is not a plain file");
      }
      return found;
    }

    @Override
    public String identity() {
      try {
        return path.toRealPath().toString();
      } catch (IOException e) {
        return path.toAbsolutePath().normalize().toString();
      }
    }
  }

  /** A file that a library brings. */
  record InLibrary(NodeLibrary library, String path) implements TreeSource {
    public InLibrary {
      var parts = new ArrayDeque<String>();
      for (String part : path.split("[/\\\\]", -1)) {
        if (part.equals("..") && parts.pollLast() == null) {
          throw new InputException(
              "'" + path + "' leads out of the library '" + library.id() + "'");
        }
        if (!part.isEmpty() && !part.equals(".") && !part.equals("..")) {
          parts.add(part);
        }
      }
      path = String.join("/", parts);
    }

    @Override
    public String name() {
      return library.id() + ":" + path;
    }

    @Override
    public TextFile read() {
      URL url =
          library
              .resource(path)
              .orElseThrow(
                  () ->
                      new InputException(
                          name(),
                          0,
                          "the library has no such file"
                              + NearMatch.hint(path, library.treeFiles())));
      try (InputStream in = url.openStream()) {
        return TextFile.read(name(), in);
      } catch (IOException e) {
        throw new InputException(name(), 0, "cannot be read: " + e.getMessage());
      }
    }

    @Override
    public TreeSource sibling(String other) {
      return new InLibrary(library, path.substring(0, path.lastIndexOf('/') + 1) + other);
    }
  }

  /** Text in memory, whose includes are relative to the working folder. */
  record InMemory(String name, String text) implements TreeSource {
    @Override
    public TextFile read() {
      return TextFile.of(name, text);
    }

    @Override
    public TreeSource sibling(String other) {
      return new OnDisk(Path.of("")).sibling(other);
    }
  }
}
