package org.pitchwork.cli.doctor;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.pitchwork.cli.Subcommand;
import org.pitchwork.cli.Table;
import org.pitchwork.cli.radio.LinkOptions;
import org.pitchwork.cli.run.SourceOptions;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.setup.Setup;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Finds out why a live run would not work. */
@Component(service = Subcommand.class, property = Subcommand.NAME + "=doctor")
@Command(
    name = "doctor",
    description =
        "Check this computer, a setup, and whether vision and referee arrive. No robot moves.",
    sortOptions = false,
    footer = {"%nExample:", "  pitchwork doctor my-team.toml --vision udp://224.5.23.2:10006"})
public final class DoctorCommand implements Subcommand, Callable<Integer> {
  /** Seconds to listen; SSL-Vision sends the field's geometry every 3 s. */
  private static final double LISTENING = 3.5;

  private final Plugins plugins;

  @Spec private CommandSpec spec;

  @Mixin private LinkOptions link;

  @Mixin private SourceOptions sources;

  @Activate
  public DoctorCommand(@Reference Plugins plugins) {
    this.plugins = plugins;
  }

  @Override
  public Integer call() {
    Setup setup = sources.applyTo(link.setup(plugins), plugins);
    var findings = new ArrayList<>(List.of(Computer.java(), Computer.display()));
    findings.addAll(Computer.serialPorts(plugins));
    findings.addAll(DryRun.of(setup, plugins, LISTENING));
    var table = new Table();
    findings.forEach(
        finding ->
            table.row(
                finding.verdict().name().toLowerCase(Locale.ROOT),
                finding.topic(),
                finding.detail()));
    table.print(spec.commandLine().getOut());
    return findings.stream().anyMatch(finding -> finding.verdict() == Finding.Verdict.FAULT)
        ? ExitCode.SOFTWARE
        : ExitCode.OK;
  }
}
