package org.pitchwork.ui.session;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.runtime.TeamLoop;

/** Whose layers, values and tree statuses the snapshots carry. Safe on any thread. */
public final class Watch {
  private Backstage backstage = Backstage.EMPTY;
  private TeamColor team = TeamColor.BLUE;
  private Set<String> layers = Set.of();
  private int revision;

  /** Returns a number that changes with every choice. */
  public synchronized int revision() {
    return revision;
  }

  /** Returns the teams that can be watched. */
  public synchronized List<TeamColor> teams() {
    return backstage.teams().isEmpty() ? List.of(team) : List.copyOf(backstage.teams().keySet());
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
    return backstage.team(team).map(TeamLoop::layerNames).orElse(List.of());
  }

  synchronized void connect(Backstage newBackstage, TeamColor ours) {
    backstage = newBackstage;
    team =
        backstage.teams().containsKey(ours)
            ? ours
            : backstage.teams().keySet().stream().findFirst().orElse(ours);
    tell();
  }

  private void tell() {
    revision++;
    backstage
        .teams()
        .forEach(
            (color, loop) -> {
              loop.watchLayers(color == team ? layers::contains : name -> false);
              loop.watchValues(color == team);
              loop.watchTree(color == team);
            });
  }
}
