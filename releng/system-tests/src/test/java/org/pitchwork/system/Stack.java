package org.pitchwork.system;

import java.util.List;
import org.pitchwork.core.plugin.Plugin;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.testkit.classpath.ClasspathPlugins;

/** The product's plugins, outside OSGi. */
public final class Stack {
  private static final List<Plugin> SHIPPED = ClasspathPlugins.load();

  private Stack() {}

  /** Returns a registry of its own, to which a test may add. */
  public static Plugins plugins() {
    return Plugins.of(SHIPPED);
  }
}
