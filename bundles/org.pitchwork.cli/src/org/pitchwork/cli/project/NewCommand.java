package org.pitchwork.cli.project;

import java.io.File;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.eclipse.osgi.service.datalocation.Location;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.pitchwork.cli.Subcommand;
import org.pitchwork.core.input.InputException;
import org.pitchwork.runtime.plugins.Plugins;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Starts a plugin project. */
@Component(service = Subcommand.class, property = Subcommand.NAME + "=new")
@Command(
    name = "new",
    description = "Write a Maven project with a working plugin, its tests and its update site.",
    footer = {"%nExample:", "  pitchwork new planner sidestep --group edu.mylab"})
public final class NewCommand implements Subcommand, Callable<Integer> {
  private final Plugins plugins;
  private final Location product;

  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "KIND", description = "planner, skills or radio.")
  private String kind;

  @Parameters(
      index = "1",
      paramLabel = "NAME",
      description = "The plugin's id, and the folder to write; a path may come before it.")
  private Path folder;

  @Option(
      names = "--group",
      defaultValue = "org.example",
      description = "Your lab's prefix for packages and bundles (default: ${DEFAULT-VALUE}).")
  private String group;

  @Activate
  public NewCommand(
      @Reference Plugins plugins,
      @Reference(target = "(type=osgi.install.area)") Location product) {
    this.plugins = plugins;
    this.product = product;
  }

  @Override
  public Integer call() {
    String name = String.valueOf(folder.getFileName());
    var project = new Project(kind, name, group);
    if (plugins.all(project.service()).stream().anyMatch(plugin -> plugin.id().equals(name))) {
      throw new InputException("a plugin of that kind is called '" + name + "' already");
    }
    // Equinox does not escape this address.
    project.write(new File(product.getURL().getPath()).toPath(), folder);
    PrintWriter out = spec.commandLine().getOut();
    out.println("Wrote " + folder + ". In that folder:");
    out.println("  ./maven verify");
    out.println("  pitchwork plugins install --site site/target/repository --trust " + name);
    return 0;
  }
}
