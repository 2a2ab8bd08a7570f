package org.pitchwork.ui.tree.studio;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.pitchwork.core.input.InputException;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.tree.NodeLibrary;
import org.pitchwork.tree.xml.TreeSource;
import org.pitchwork.ui.kit.Desk;
import org.pitchwork.ui.kit.Look;
import org.pitchwork.ui.tree.model.debug.Debugger;
import org.pitchwork.ui.tree.model.debug.Deployment;
import org.pitchwork.ui.tree.model.diagram.Glyph;
import org.pitchwork.ui.tree.model.diagram.Ink;
import org.pitchwork.ui.tree.model.edit.Choice;
import org.pitchwork.ui.tree.model.edit.Editor;
import org.pitchwork.ui.tree.model.edit.Edits;
import org.pitchwork.ui.tree.model.files.Findings;
import org.pitchwork.ui.tree.model.files.NodeRef;
import org.pitchwork.ui.tree.model.files.OpenFile;
import org.pitchwork.ui.tree.model.files.Palettes;
import org.pitchwork.ui.tree.model.files.Spot;

/** The one editor and debugger of a window, which all the tree views show. For the UI thread. */
public final class Studio {
  /** Where nodes from the palette can be dropped. Points are the display's. */
  public interface DropSite {
    void hover(Choice choice, Point at);

    /** Ends a drag, wherever it is. */
    void drop(Choice choice, Point at);
  }

  /** What the last action has to tell. */
  public record Notice(String words, boolean isError) {}

  /** The id of the view with the canvas. */
  public static final String EDITOR = "tree-editor";

  private static final String PALETTES = "tree-palettes";

  public final Desk desk;
  public final Editor editor;
  public final Edits edits;
  public final Debugger debugger;
  public final Deployment deployment;

  private final Housekeeping housekeeping;
  private final Map<String, Runnable> focusers = new HashMap<>();
  private Optional<DropSite> dropSite = Optional.empty();
  private Optional<Notice> notice = Optional.empty();
  private List<NodeLibrary> libraries = List.of();
  private int pluginRevision = -1;
  private int wantedLine;

  private Studio(Desk desk, Shell shell) {
    this.desk = desk;
    editor = new Editor(this::libraries, new FontRuler(shell));
    editor.setSideways(!desk.preferences().get("tree-layout", "").equals("top-down"));
    edits = new Edits(editor);
    debugger = new Debugger(desk.session(), editor);
    deployment =
        desk.hasTeam()
            ? new Deployment(desk.session(), editor, debugger)
            : new Deployment(desk.session(), editor, debugger, this::folderInView);
    desk.preferences()
        .paths(PALETTES)
        .forEach(path -> desk.attempt("tree", () -> editor.projects().palettes().add(path)));
    desk.treeFiles()
        .ifPresentOrElse(this::openAlone, () -> attempt(() -> editor.show(deployment.teamFile())));
    housekeeping = new Housekeeping(this, shell);
  }

  /** Returns the window's studio, which the first of the views makes. */
  public static Studio of(Composite view, Desk desk) {
    Shell shell = view.getShell();
    while (shell.getParent() instanceof Shell owner) {
      shell = owner;
    }
    if (shell.getData(Studio.class.getName()) instanceof Studio studio) {
      return studio;
    }
    var studio = new Studio(desk, shell);
    shell.setData(Studio.class.getName(), studio);
    studio.housekeeping.start();
    return studio;
  }

  public Findings findings() {
    return housekeeping.findings();
  }

  /** Runs an action of the user's, and tells what is wrong with it under the canvas. */
  public void attempt(Runnable action) {
    notice = Optional.empty();
    try {
      action.run();
    } catch (InputException e) {
      notice = Optional.of(new Notice(String.valueOf(e.getMessage()), true));
    }
  }

  public void say(String words) {
    notice = Optional.of(new Notice(words, false));
  }

  public Optional<Notice> notice() {
    return notice;
  }

  /**
   * Runs code in each frame in which a control is visible and {@code state} gives something new.
   */
  public void follow(Control control, Supplier<List<?>> state, Runnable code) {
    var last = new ArrayList<Object>();
    desk.onFrame(
        control,
        () -> {
          List<?> now = state.get();
          if (!last.equals(now)) {
            last.clear();
            last.addAll(now);
            code.run();
          }
        });
  }

  /** Says how a view takes the keyboard. */
  public void onFocus(String viewId, Control control, Runnable take) {
    focusers.put(viewId, take);
    control.addListener(SWT.Dispose, event -> focusers.remove(viewId, take));
  }

  /**
   * Brings a view to the front, and gives it the keyboard. To focus a control alone is not enough:
   * the window then activates its view, which takes the focus away again.
   */
  public void focus(String viewId) {
    desk.showView(viewId);
    focusers.getOrDefault(viewId, () -> {}).run();
  }

  /** Shows a node, or where there is none, a line of its file's text. */
  public void goTo(NodeRef node, int line) {
    editor.reveal(new Spot(List.of(), node));
    wantedLine = node.tree().isPresent() ? 0 : line;
  }

  /** Returns, once, the line of text that {@link #goTo} asked for; else 0. */
  public int takeWantedLine() {
    int line = wantedLine;
    wantedLine = 0;
    return line;
  }

  public void setDropSite(Control control, DropSite site) {
    dropSite = Optional.of(site);
    control.addListener(
        SWT.Dispose, event -> dropSite = dropSite.filter(other -> !other.equals(site)));
  }

  public Optional<DropSite> dropSite() {
    return dropSite;
  }

  /** Adds a palette file or removes it, for later starts too. */
  public void usePalette(Path file, boolean used) {
    Palettes palettes = editor.projects().palettes();
    if (used) {
      palettes.add(file);
    } else {
      palettes.remove(file);
    }
    desk.preferences().putList(PALETTES, palettes.added().stream().map(Path::toString).toList());
  }

  public Image icon(Glyph glyph, Ink ink) {
    return desk.look().icon(glyph.pathData(), ink.rgb(desk.isDark()), Look.ICON);
  }

  public Image icon(Choice choice) {
    return icon(choice.figure().glyph(choice.name()), choice.figure().ink());
  }

  private void openAlone(List<Path> files) {
    editor.offerOnlyPortableNodes();
    files.stream()
        .filter(file -> !file.toString().toLowerCase(Locale.ROOT).endsWith(".btlog"))
        .forEach(file -> desk.attempt("tree", () -> editor.open(new TreeSource.OnDisk(file))));
  }

  private Path folderInView() {
    return editor
        .file()
        .flatMap(OpenFile::path)
        .map(file -> file.toAbsolutePath().getParent())
        .orElse(Path.of("").toAbsolutePath());
  }

  private List<NodeLibrary> libraries() {
    Plugins plugins = desk.session().plugins();
    if (pluginRevision != plugins.revision()) {
      pluginRevision = plugins.revision();
      libraries = plugins.all(NodeLibrary.class);
    }
    return libraries;
  }
}
