package org.pitchwork.ui.session;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.pitchwork.api.world.TeamColor;

/** Whose layers, values and tree statuses the snapshots carry. Safe on any thread. */
public final class Watch {
  private Run run;
  private TeamColor team = TeamColor.BLUE;
  private Set<String> layers = Set.of();
  private int revision;

  Watch(Run run) {
    this.run = run;
  }

  /** Returns a number that changes with every choice. */
  public synchronized int revision() {
    return revision;
  }

  /** Returns the teams that can be watched. */
  public synchronized List<TeamColor> teams() {
    Set<TeamColor> teams = run.backstage().teams().keySet();
    return teams.isEmpty() ? List.of(team) : List.copyOf(teams);
  }

  /** Returns the team that views show. */
  public synchronized TeamColor team() {
    return team;
  }

  public synchronized void setTeam(TeamColor newTeam) {
    team = newTeam;
    tell();
  }

  public synchronized boolean shows(String layer) {
    return layers.contains(layer);
  }

  /** Returns the layers that are shown, sorted. */
  public synchronized List<String> layers() {
    return layers.stream().sorted().toList();
  }

  public synchronized void setLayers(Collection<String> names) {
    layers = Set.copyOf(names);
    tell();
  }

  /** Returns the layers that the team's stages and nodes have offered so far. */
  public synchronized List<String> offeredLayers() {
    return run.layers(team);
  }

  synchronized void connect(Run newRun, TeamColor ours) {
    run = newRun;
    team = run.team(ours);
    tell();
  }

  private void tell() {
    revision++;
    Run current = run;
    Set<String> shown = layers;
    current
        .backstage()
        .teams()
        .forEach(
            (color, loop) -> {
              loop.watchLayers(
                  color == team
                      ? name -> current.records(name) || shown.contains(name)
                      : name -> false);
              loop.watchValues(color == team);
              loop.watchTree(color == team);
            });
  }
}
