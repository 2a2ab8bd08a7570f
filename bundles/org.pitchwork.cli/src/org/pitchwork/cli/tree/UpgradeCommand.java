package org.pitchwork.cli.tree;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import org.pitchwork.core.input.Fault;
import org.pitchwork.core.input.InputException;
import org.pitchwork.tree.xml.Palette;
import org.pitchwork.tree.xml.TreeFile;
import org.pitchwork.tree.xml.TreeSource;
import org.pitchwork.tree.xml.document.AtomicSave;
import org.pitchwork.tree.xml.upgrade.Upgrade;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "upgrade",
    description =
        "Rewrite BehaviorTree.CPP 3 files as version 4, in place, keeping a backup of each.",
    footer = {"%nExample:", "  pitchwork tree upgrade trees/*.xml"})
final class UpgradeCommand extends TreeSubcommand {
  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "A tree or palette file. Name included files too.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--palette",
      paramLabel = "FILE",
      description = "A TreeNodesModel file that tells which ports are outputs.")
  private List<String> palettes = new ArrayList<>();

  @Option(names = "--dry-run", description = "Give the warnings, but write nothing.")
  private boolean dryRun;

  @Override
  public Integer call() {
    Palette palette = palette(palettes);
    var faults = new ArrayList<Fault>();
    for (Path file : files) {
      try {
        out().println(file + ": " + upgrade(file, palette));
        out().flush();
      } catch (InputException e) {
        faults.addAll(e.at(file.toString(), 0).faults());
      }
    }
    if (!faults.isEmpty()) {
      throw new InputException(faults);
    }
    return ExitCode.OK;
  }

  private String upgrade(Path file, Palette palette) {
    Upgrade upgrade = Upgrade.of(TreeFile.read(new TreeSource.OnDisk(file)), palette);
    upgrade.warnings().forEach(err()::println);
    err().flush();
    if (!upgrade.changed()) {
      return "already version 4";
    }
    if (dryRun) {
      return "would be upgraded";
    }
    Path backup = backUp(file);
    AtomicSave.save(file, upgrade.document().file());
    return "upgraded; the old file is " + backup.getFileName();
  }

  /** Never overwrites an earlier backup. */
  private static Path backUp(Path file) {
    if (!Files.isWritable(file)) {
      throw new InputException("the file is read-only");
    }
    Path backup = Path.of(file + ".v3.bak");
    for (int number = 2; Files.exists(backup, LinkOption.NOFOLLOW_LINKS); number++) {
      backup = Path.of(file + ".v3." + number + ".bak");
    }
    try {
      return Files.copy(file, backup, StandardCopyOption.COPY_ATTRIBUTES);
    } catch (IOException e) {
      throw InputException.forFile(backup, e);
    }
  }
}
