package org.pitchwork.start;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.util.Properties;

/** What the start scripts run, with only this jar on the class path. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    // Each argument travels as a property, since Equinox eats those that look like its own.
    for (int i = 0; i < arguments.length; i++) {
      System.setProperty("pitchwork.arg." + i, arguments[i]);
    }
    int exit = 1;
    try {
      File product =
          new File(Main.class.getProtectionDomain().getCodeSource().getLocation().toURI())
              .getParentFile()
              .getParentFile();
      exit = run(new FrameworkLoader(configure(product)));
    } catch (InvocationTargetException e) {
      System.err.println(
          "pitchwork: this is a fault in Pitchwork or a plugin; please report it with these"
              + " lines:");
      e.getTargetException().printStackTrace(System.err);
    } catch (IOException | URISyntaxException | ReflectiveOperationException e) {
      System.err.println("pitchwork: cannot start: " + e.getMessage());
    }
    // A plugin's threads must not keep the process alive.
    System.exit(exit);
  }

  private static int run(ClassLoader framework) throws ReflectiveOperationException {
    Object result =
        framework
            .loadClass("org.eclipse.core.runtime.adaptor.EclipseStarter")
            .getMethod("run", String[].class, Runnable.class)
            .invoke(null, new String[0], null);
    if (result instanceof Integer exit) {
      return exit;
    }
    System.err.println(
        "pitchwork: Equinox gave up; the cause is in " + System.getProperty("osgi.logfile"));
    return 1;
  }

  /** Sets the properties that Equinox reads, and returns its jar. */
  private static File configure(File product) throws IOException {
    if (product.getPath().contains("#") || product.getPath().contains("%")) {
      throw new IOException("Equinox cannot bear # or % in the product's path; move " + product);
    }
    String chosen = System.getenv("PITCHWORK_HOME");
    File home =
        chosen == null || chosen.isEmpty()
            ? new File(System.getProperty("user.home"), ".pitchwork")
            : new File(chosen);
    System.setProperty("pitchwork.home", home.getPath());
    System.setProperty("pitchwork.launcher", new File(product, "pitchwork").getPath());

    var configuration = new File(product, "configuration");
    var settings = new Properties();
    try (InputStream in = Files.newInputStream(new File(configuration, "config.ini").toPath())) {
      settings.load(in);
    }
    var framework =
        new File(product, settings.getProperty("osgi.framework", "").replace("file:", ""));
    settings.setProperty("osgi.framework", address(framework));
    settings.setProperty("osgi.install.area", address(product));
    settings.setProperty("osgi.instance.area", "@none");
    // Where it cannot write here, Equinox keeps its caches in the home folder.
    settings.setProperty(
        Files.isWritable(configuration.toPath())
            ? "osgi.configuration.area"
            : "osgi.sharedConfiguration.area",
        address(configuration));
    settings.forEach(System.getProperties()::putIfAbsent);
    return framework;
  }

  /** Equinox wants its addresses unescaped. */
  private static String address(File file) {
    return "file:".concat(file.toURI().getPath());
  }
}
