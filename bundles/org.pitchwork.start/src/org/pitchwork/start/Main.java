package org.pitchwork.start;

import java.io.File;

/** What the start scripts run, with this jar and Equinox's launcher on the class path. */
public final class Main {
  private Main() {}

  /** Hands each argument on as a property, since Equinox eats those that look like its own. */
  public static void main(String[] arguments) throws ReflectiveOperationException {
    String jars = System.getProperty("java.class.path");
    if (jars.contains("#") || jars.contains("%")) {
      System.err.println(
          "pitchwork: Equinox cannot start from a path with # or % in it; move the product.");
      System.exit(1);
    }
    for (int i = 0; i < arguments.length; i++) {
      System.setProperty("pitchwork.arg." + i, arguments[i]);
    }
    String home = System.getenv("PITCHWORK_HOME");
    System.setProperty(
        "pitchwork.home",
        home == null || home.isEmpty()
            ? new File(System.getProperty("user.home"), ".pitchwork").getPath()
            : home);
    System.setProperty("osgi.instance.area", "@none");
    Main.class
        .getClassLoader()
        .loadClass("org.eclipse.equinox.launcher.Main")
        .getMethod("main", String[].class)
        .invoke(null, (Object) new String[] {"-nosplash"});
  }
}
