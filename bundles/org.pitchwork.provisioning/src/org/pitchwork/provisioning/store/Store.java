package org.pitchwork.provisioning.store;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.TextFile;
import org.pitchwork.provisioning.Monitor;
import org.pitchwork.provisioning.ProvisioningException;

/**
 * A folder of jars and one file that lists those in use. A jar never changes, and the file is
 * replaced in one step, so a process may be killed at any moment and readers need no lock.
 */
public final class Store {
  private static final int HASH_DIGITS = 12;

  private final Path folder;
  private final Path list;

  public Store(Path folder) {
    this.folder = folder.toAbsolutePath();
    this.list = this.folder.resolve("installed.properties");
  }

  public Path jar(String name) {
    return folder.resolve("jars").resolve(name);
  }

  public Inventory read() {
    if (!Files.exists(list)) {
      return Inventory.EMPTY;
    }
    var keys = new Properties();
    try {
      keys.load(new StringReader(TextFile.read(list).text()));
      return Inventory.of(keys);
    } catch (InputException e) {
      throw e.at(list.toString(), 0);
    } catch (IOException | IllegalArgumentException e) {
      throw new InputException(list.toString(), 0, String.valueOf(e.getMessage()));
    }
  }

  /** Begins a change, after any that another process is making. One thread at a time. */
  public Change change(Monitor monitor) throws IOException {
    Files.createDirectories(jar(""));
    FileChannel lock =
        FileChannel.open(
            folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    try {
      while (lock.tryLock() == null) {
        monitor.progress("Waiting for another Pitchwork that is changing the plugins", 0);
        if (monitor.cancelled()) {
          throw new ProvisioningException("cancelled");
        }
        LockSupport.parkNanos(100_000_000);
      }
      return new Change(lock, read());
    } catch (IOException | RuntimeException e) {
      lock.close();
      throw e;
    }
  }

  /** The right to write. Closing it deletes whatever is not listed, also what a killed job left. */
  public final class Change implements AutoCloseable {
    private final FileChannel lock;
    private Inventory inventory;

    private Change(FileChannel lock, Inventory inventory) {
      this.lock = lock;
      this.inventory = inventory;
    }

    public Inventory inventory() {
      return inventory;
    }

    /** Returns a file to download into. */
    public Path scratch() {
      return jar("download.part");
    }

    /** Keeps the download, and returns its name, which differs whenever its bytes do. */
    public String keep() throws IOException {
      BundleJar bundle = BundleJar.read(scratch());
      String hash = Signatures.sha256(Files.readAllBytes(scratch())).substring(0, HASH_DIGITS);
      String name = bundle.name() + "_" + bundle.version() + "_" + hash + ".jar";
      // Windows cannot replace a jar that is in use.
      if (!Files.exists(jar(name)) || Files.mismatch(scratch(), jar(name)) >= 0) {
        replace(scratch(), jar(name));
      }
      return name;
    }

    public void commit(Inventory changed) throws IOException {
      Path draft = jar("installed.part");
      try (OutputStream out = Files.newOutputStream(draft)) {
        changed.toProperties().store(out, "Written by 'pitchwork plugins'.");
      }
      replace(draft, list);
      inventory = changed;
    }

    @Override
    public void close() throws IOException {
      try (lock;
          Stream<Path> files = Files.list(jar(""))) {
        List<String> used = inventory.jars();
        // What Windows will not delete now goes with a later change.
        files
            .map(Path::toFile)
            .filter(file -> !used.contains(file.getName()))
            .forEach(File::delete);
      }
    }

    private static void replace(Path draft, Path file) throws IOException {
      try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
        channel.force(true);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }
  }
}
