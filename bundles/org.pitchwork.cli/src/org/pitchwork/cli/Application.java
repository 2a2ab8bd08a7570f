package org.pitchwork.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.Version;
import org.pitchwork.provisioning.Provisioning;

/** Where Equinox starts the command line. */
public final class Application implements IApplication {
  /**
   * The start script passes each argument as a property, since Equinox eats those that it knows.
   */
  private static final String ARGUMENT = "pitchwork.arg.";

  @Override
  public Object start(IApplicationContext context) throws InvalidSyntaxException {
    Bundle bundle = FrameworkUtil.getBundle(Application.class);
    Version version = bundle.getVersion();
    List<String> arguments = arguments();
    var out =
        new PrintWriter(new FileOutputStream(FileDescriptor.out), false, StandardCharsets.UTF_8);
    var err =
        new PrintWriter(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
    loadPlugins(bundle.getBundleContext(), err);
    String release = version.getMajor() + "." + version.getMinor() + "." + version.getMicro();
    return new Cli(commands(bundle.getBundleContext(), arguments), release, out, err)
        .execute(arguments);
  }

  @Override
  public void stop() {}

  private static void loadPlugins(BundleContext context, PrintWriter err) {
    context
        .getService(context.getServiceReference(Provisioning.class))
        .load(notice -> err.println("pitchwork: " + notice));
  }

  private static List<String> arguments() {
    var arguments = new ArrayList<String>();
    for (String next = System.getProperty(ARGUMENT + 0);
        next != null;
        next = System.getProperty(ARGUMENT + arguments.size())) {
      arguments.add(next);
    }
    return arguments;
  }

  /** Returns the command that is named or, for help and near matches, all of them. */
  private static List<Subcommand> commands(BundleContext context, List<String> arguments)
      throws InvalidSyntaxException {
    Collection<ServiceReference<Subcommand>> all =
        context.getServiceReferences(Subcommand.class, null);
    String first = arguments.isEmpty() ? "" : arguments.get(0);
    if (first.equals("--version")) {
      return List.of();
    }
    List<ServiceReference<Subcommand>> named =
        all.stream()
            .filter(command -> (command.getProperty(Subcommand.NAME) + " ").startsWith(first + " "))
            .toList();
    return (named.isEmpty() ? all : named)
        .stream().map(context::getService).filter(Objects::nonNull).toList();
  }
}
