package org.pitchwork.cli.match;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.pitchwork.cli.Outputs;
import org.pitchwork.core.input.InputException;
import org.pitchwork.match.tournament.Records;
import org.pitchwork.match.tournament.Standings;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Sums up the journals of a tournament's shards. */
@Command(
    name = "merge",
    description = "Sum up the shards of a tournament, and exit 1 if matches are missing.",
    footer = {"%nExample:", "  pitchwork tournament merge results"})
final class MergeCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "FOLDER",
      arity = "1..*",
      description = "Result folders, or journals in them.")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "FOLDER",
      description = "Where to write the reports; the first folder by default.")
  private Optional<Path> out = Optional.empty();

  @Option(
      names = "--mix-versions",
      description =
          "Count matches together that different versions of Pitchwork or a plugin played.")
  private boolean mixVersions;

  @Option(names = "--json", description = "Print the result as JSON.")
  private boolean json;

  @Override
  public Integer call() {
    var records = new Records().mixingVersions(mixVersions);
    paths.forEach(records::read);
    Standings standings =
        records
            .standings()
            .orElseThrow(
                () ->
                    new InputException(
                        paths.get(0).toString(),
                        0,
                        "no tournament's journal is here; name the folder that --out named"));
    var report = new TournamentReport(standings);
    PrintWriter err = spec.commandLine().getErr();
    out.ifPresent(Outputs::makeFolder);
    report.print(spec.commandLine().getOut(), json);
    out.or(() -> paths.stream().filter(Files::isDirectory).findFirst())
        .ifPresent(folder -> err.println("Wrote " + report.save(folder)));
    long missing = standings.planned() - standings.results().size();
    if (missing > 0) {
      err.println(
          "pitchwork: " + missing + " matches are missing; run the unfinished shards again");
    }
    return missing > 0 ? ExitCode.SOFTWARE : ExitCode.OK;
  }
}
