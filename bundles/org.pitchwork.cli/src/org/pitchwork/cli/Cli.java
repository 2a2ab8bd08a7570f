package org.pitchwork.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.pitchwork.core.input.Fault;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.NearMatch;
import org.pitchwork.provisioning.ProvisioningException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * Parses arguments, runs one command, and turns what went wrong into a message and an exit code.
 */
public final class Cli {
  private static final int MOST_FAULTS = 100;

  @Command(
      name = "pitchwork",
      description = "Drives omnidirectional robots with behaviour trees.",
      footer = {"%nExample:", "  pitchwork play --seed 7 --duration 120"},
      synopsisSubcommandLabel = "COMMAND")
  static final class Root {
    @CommandLine.Option(
        names = {"-h", "--help"},
        usageHelp = true,
        scope = ScopeType.INHERIT,
        description = "Show this help.")
    boolean help;

    @CommandLine.Option(names = "--version", versionHelp = true, description = "Show the version.")
    boolean version;
  }

  private final CommandLine root = new CommandLine(new Root());

  /** Makes a command line of the given commands. */
  public Cli(
      List<? extends Subcommand> commands, String version, PrintWriter out, PrintWriter err) {
    Stream.concat(commands.stream(), Stream.of(new CompletionCommand()))
        .filter(command -> command.parent().isEmpty())
        .map(CommandLine::new)
        .sorted(Comparator.comparing(CommandLine::getCommandName))
        .forEach(root::addSubcommand);
    for (Subcommand command : commands) {
      Optional.ofNullable(root.getSubcommands().get(command.parent()))
          .ifPresent(parent -> parent.addSubcommand(command));
    }
    root.getCommandSpec().version("Pitchwork " + version);
    root.setOut(out)
        .setErr(err)
        .registerConverter(Path.class, Cli::path)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setUsageHelpWidth(100)
        .setParameterExceptionHandler((e, arguments) -> badUsage(e))
        .setExecutionExceptionHandler(Cli::failed);
  }

  /** Returns the exit code: 0 done, 1 the job failed, 2 bad usage or input. */
  public int execute(List<String> arguments) {
    try {
      if (arguments.isEmpty()) {
        root.usage(root.getErr());
        return ExitCode.USAGE;
      }
      int exit = root.execute(arguments.toArray(String[]::new));
      // A PrintWriter hides its faults, and a script must not take half a result for the whole.
      if (root.getOut().checkError() && exit == ExitCode.OK) {
        root.getErr()
            .println("pitchwork: the result was not written whole; stdout is closed or full");
        return ExitCode.SOFTWARE;
      }
      return exit;
    } catch (OutOfMemoryError e) {
      return outOfMemory(root.getErr());
    } finally {
      root.getOut().flush();
      root.getErr().flush();
    }
  }

  /**
   * An empty name is mostly a script's unset variable, and Java takes it for the working folder.
   */
  private static Path path(String name) {
    if (name.isEmpty()) {
      throw new CommandLine.TypeConversionException("the file's name is empty");
    }
    return Path.of(name);
  }

  private static int badUsage(ParameterException e) {
    CommandLine command = e.getCommandLine();
    if (!command.getSubcommands().isEmpty()
        && "Missing required subcommand".equals(e.getMessage())) {
      command.usage(command.getErr());
      return ExitCode.USAGE;
    }
    String message = e.getMessage();
    if (e instanceof UnmatchedArgumentException unmatched && !unmatched.getUnmatched().isEmpty()) {
      String word = unmatched.getUnmatched().get(0);
      if (word.startsWith("-")) {
        var options = new ArrayList<String>();
        command.getCommandSpec().options().forEach(option -> options.add(option.longestName()));
        message = "unknown option '" + word + "'" + NearMatch.hint(word, options);
      } else if (command.getCommandName().equals("tree") && word.equals("watch")) {
        message = "'tree watch' comes with a plugin: pitchwork plugins install --site SITE monitor";
      } else if (!command.getSubcommands().isEmpty()) {
        message =
            "unknown command '"
                + word
                + "'"
                + NearMatch.hint(word, command.getSubcommands().keySet());
      }
    }
    command.getErr().println("pitchwork: " + message);
    command.getErr().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return ExitCode.USAGE;
  }

  private static int failed(Exception e, CommandLine command, ParseResult parsed) {
    PrintWriter err = command.getErr();
    if (e instanceof InputException input) {
      List<Fault> faults = input.faults();
      faults.stream()
          .limit(MOST_FAULTS)
          .forEach(fault -> err.println((fault.source().isEmpty() ? "pitchwork: " : "") + fault));
      if (faults.size() > MOST_FAULTS) {
        err.println("... and " + (faults.size() - MOST_FAULTS) + " more faults");
      }
      return ExitCode.USAGE;
    }
    if (e.getCause() instanceof OutOfMemoryError) {
      return outOfMemory(err);
    }
    if (e instanceof ProvisioningException) {
      err.println("pitchwork: " + e.getMessage());
    } else if (e instanceof IOException || e instanceof UncheckedIOException) {
      Throwable cause = e instanceof IOException ? e : Objects.requireNonNull(e.getCause());
      err.println("pitchwork: reading or writing failed: " + cause.getMessage());
    } else {
      err.println(
          "pitchwork: this is a fault in Pitchwork or a plugin; please report it with these"
              + " lines:");
      e.printStackTrace(err);
    }
    return ExitCode.SOFTWARE;
  }

  private static int outOfMemory(PrintWriter err) {
    err.println(
        "pitchwork: "
            + (Runtime.getRuntime().maxMemory() >> 20)
            + " MB of memory were not enough; allow more, as in PITCHWORK_JAVA_OPTS=-Xmx8g");
    return ExitCode.SOFTWARE;
  }
}
