package org.pitchwork.ui.tree.model.debug;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.pitchwork.core.input.InputException;
import org.pitchwork.runtime.TeamLoop;
import org.pitchwork.runtime.setup.SetupKeys;
import org.pitchwork.ui.session.Session;
import org.pitchwork.ui.tree.model.edit.Editor;
import org.pitchwork.ui.tree.model.files.Disk;
import org.pitchwork.ui.tree.model.files.Nodes;
import org.pitchwork.ui.tree.model.files.OpenFile;
import org.pitchwork.ui.tree.model.files.OwnCopy;
import org.pitchwork.ui.tree.model.files.Workspace;

/** Saves, and hands the saved trees to the teams that run them, between two cycles. */
public final class Deployment {
  private final Session session;
  private final Editor editor;
  private final Debugger debugger;
  private final Disk disk;

  /** Changed on disk but not applied yet: what other programs write waits for the next save. */
  private final Set<OpenFile> waiting = new HashSet<>();

  public Deployment(Session session, Editor editor, Debugger debugger) {
    this(session, editor, debugger, () -> session.setup().path().resolveSibling("trees"));
  }

  /** New files go to {@code folder}. */
  public Deployment(Session session, Editor editor, Debugger debugger, Supplier<Path> folder) {
    this.session = session;
    this.editor = editor;
    this.debugger = debugger;
    disk = new Disk(editor.workspace(), editor.projects(), folder);
  }

  public Disk disk() {
    return disk;
  }

  /** Opens the file that the setup names, or throws an {@link InputException}. */
  public OpenFile teamFile() {
    String name = session.setup().setup().top().get(SetupKeys.TREE);
    return Workspace.lookUp(editor.workspace().byName(), name)
        .orElseGet(
            () -> editor.workspace().open(editor.projects().loader().locate(name, Path.of(""))));
  }

  /** Takes up what other programs have saved, and returns those files. */
  public List<OpenFile> notice() {
    List<OpenFile> reloaded = disk.notice();
    waiting.addAll(reloaded);
    return reloaded;
  }

  /** Saves all changes and applies them; returns the files that were written. */
  public List<OpenFile> save() {
    notice();
    // Should the save fail half way, the next one still applies these.
    editor.workspace().files().stream().filter(OpenFile::isChanged).forEach(waiting::add);
    List<OpenFile> saved = disk.save();
    waiting.addAll(saved);
    debugger.arm();
    var affected = new HashMap<String, OpenFile>();
    for (OpenFile file : editor.workspace().files()) {
      if (editor.projects().rootedAt(file).files().stream().anyMatch(waiting::contains)) {
        affected.put(file.source().identity(), file);
      }
    }
    waiting.clear();
    session.onControlThread(
        backstage -> backstage.teams().values().forEach(team -> reload(team, affected)));
    String named = session.setup().setup().top().get(SetupKeys.TREE);
    editor.workspace().files().stream()
        .filter(file -> affected.containsValue(file) && file.shippedAs().equals(Optional.of(named)))
        .findFirst()
        .ifPresent(this::giveToTeam);
    return saved;
  }

  /** Saves, makes the project in focus the team's unless it is so, and plays. */
  public void run() {
    OpenFile shown =
        editor.file().orElseThrow(() -> new InputException("open or make a tree file first"));
    save();
    if (!isTeams(shown)) {
      giveToTeam(
          shown.document().root().value(Nodes.MAIN).isPresent() ? shown : editor.project().root());
    }
    session.cursor().follow();
    session.cursor().play();
  }

  /** Tells whether a file is part of the tree that the setup names. */
  private boolean isTeams(OpenFile file) {
    try {
      return editor.projects().rootedAt(teamFile()).files().contains(file);
    } catch (InputException e) {
      return false;
    }
  }

  private void giveToTeam(OpenFile file) {
    if (file.isRuleBase()) {
      throw new InputException(file + " is a rule base; a team runs a tree file");
    }
    String name =
        file.path()
            .map(path -> OwnCopy.relative(session.setup().path(), path))
            .orElse(file.source().name());
    session.setup().set(List.of(), SetupKeys.TREE, name);
    session.journal().note("tree", "the setup now names the tree " + name);
  }

  private void reload(TeamLoop team, Map<String, OpenFile> affected) {
    String name = team.setup().top().get(SetupKeys.TREE);
    if (Workspace.lookUp(affected, name).isPresent() && team.debugger().reload()) {
      session.journal().note("tree", "the saved tree has taken over");
    }
  }
}
