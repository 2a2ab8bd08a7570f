package org.pitchwork.lab;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.pitchwork.core.input.TextFile;

/** The text of the setups that come with the lab. */
public final class LabSetup {
  private LabSetup() {}

  public static String guided() {
    try (InputStream in = LabSetup.class.getResourceAsStream("base.toml")) {
      return TextFile.read("base.toml", Objects.requireNonNull(in)).text();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the same with the paper's controller. */
  public static String paper() {
    return guided().replace("\"guided\"", "\"paper\"");
  }
}
