package org.pitchwork.ui.tree.editor;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.pitchwork.api.world.Robot;
import org.pitchwork.ui.kit.Dropdown;
import org.pitchwork.ui.kit.FlatButton;
import org.pitchwork.ui.kit.Ui;
import org.pitchwork.ui.tree.canvas.TreeCanvas;
import org.pitchwork.ui.tree.fuzzy.RulePanel;
import org.pitchwork.ui.tree.model.debug.Debugger;
import org.pitchwork.ui.tree.model.diagram.Camera;
import org.pitchwork.ui.tree.model.files.OpenFile;
import org.pitchwork.ui.tree.model.files.Workspace;
import org.pitchwork.ui.tree.studio.Studio;

/** Puts the editor's parts together, and chooses among the diagram, the rule base and the text. */
final class EditorPane extends Composite {
  private final Studio studio;
  private final StackLayout stack = new StackLayout();
  private final TreeCanvas canvas;
  private final SourcePane source;
  private final RulePanel rules;
  private final Commands commands;
  private boolean textWanted;

  EditorPane(Composite parent, Studio studio) {
    super(parent, SWT.NONE);
    this.studio = studio;
    Ui.column(this);
    Composite upper = Ui.toolbar(this, 6);
    Composite lower = Ui.toolbar(this, 7);
    ((GridLayout) upper.getLayout()).marginHeight = 1;
    ((GridLayout) lower.getLayout()).marginHeight = 1;
    Composite banner = Ui.toolbar(this, 3);
    Composite pages = Ui.fill(new Composite(this, SWT.NONE));
    pages.setLayout(stack);
    canvas = new TreeCanvas(pages, studio, this::openMenu);
    source = new SourcePane(pages, studio);
    rules = new RulePanel(pages, studio, true);
    commands = new Commands(studio, this, canvas, this::toggleText);
    new Notices(studio, banner, Ui.toolbar(this, 1), commands.files).follow();
    fileTools(upper);
    viewTools(lower);
    studio.desk.onFrame(this, this::turnPage);
    studio.onFocus(Studio.EDITOR, this, this::setFocus);
    turnPage();
  }

  @Override
  public boolean setFocus() {
    turnPage();
    return stack.topControl.setFocus();
  }

  private void openMenu(Point at) {
    commands.openNodeMenu(at);
  }

  private void fileTools(Composite bar) {
    new FileTabs(bar, studio.editor).follow(studio);
    FlatButton undo = tool(bar, "undo", "Undo", () -> commands.files.step(true));
    FlatButton redo = tool(bar, "redo", "Redo", () -> commands.files.step(false));
    FlatButton save = tool(bar, "save", "Save", commands.files::save);
    save.setToolTipText(
        "Save all changes"
            + (studio.desk.hasTeam() ? ", and apply them to the team" : "")
            + " (Ctrl+S)");
    FlatButton run =
        Ui.name(new FlatButton(bar, FlatButton.Kind.NORMAL, "play", "Run"), "Run the tree")
            .onPress(() -> studio.attempt(studio.deployment::run));
    run.setToolTipText("Save, give this tree to the team, and play (F8)");
    Ui.show(run, studio.desk.hasTeam());
    FlatButton menu = FlatButton.tool(bar, "menu", "Tree menu", () -> {});
    menu.onPress(() -> commands.openFileMenu(menu));
    Workspace workspace = studio.editor.workspace();
    studio.follow(
        bar,
        () -> List.of(workspace.version()),
        () -> {
          undo.setEnabled(workspace.nextStep(true).isPresent());
          redo.setEnabled(workspace.nextStep(false).isPresent());
          save.setSelected(workspace.files().stream().anyMatch(OpenFile::isChanged));
        });
  }

  private void viewTools(Composite bar) {
    Breadcrumbs.add(bar, studio);
    Debugger debugger = studio.debugger;
    var robot =
        new Dropdown(
            bar,
            "Robot",
            () ->
                Dropdown.Option.of(
                    Stream.concat(
                            Stream.of(-1),
                            studio.desk.world().stream()
                                .flatMap(world -> world.ours().stream())
                                .map(Robot::id))
                        .map(EditorPane::robotWords)
                        .toList()),
            chosen ->
                debugger.setRobot(
                    chosen.equals(robotWords(-1))
                        ? -1
                        : Integer.parseInt(chosen.replaceAll("\\D", ""))));
    robot
        .button()
        .setToolTipText(
            "Whose statuses are shown, and for whom breakpoints and forced results hold");
    Ui.show(robot.button(), studio.desk.hasTeam());
    tool(bar, "flip", "Turn the layout", commands::toggleLayout);
    tool(bar, "zoom-out", "Zoom out of the tree", () -> canvas.zoom(0.8));
    tool(bar, "zoom-in", "Zoom into the tree", () -> canvas.zoom(1.25));
    tool(bar, "fit", "Fit the tree", () -> canvas.look(Camera::fit));
    var text = new FlatButton(bar, FlatButton.Kind.QUIET, "", "XML").onPress(this::toggleText);
    text.setToolTipText("Show the file's text (Ctrl+U)");
    studio.follow(
        bar,
        () -> List.of(debugger.robot(), stack.topControl, studio.editor.file()),
        () -> {
          robot.show(robotWords(debugger.robot()));
          text.show(
              FlatButton.Kind.QUIET,
              "",
              studio.editor.file().filter(OpenFile::isRuleBase).isPresent() ? "FCL" : "XML");
          text.setSelected(stack.topControl.equals(source.text));
        });
  }

  private void toggleText() {
    textWanted = !textWanted;
    setFocus();
  }

  private void turnPage() {
    Optional<OpenFile> file = studio.editor.file();
    int line = studio.takeWantedLine();
    textWanted |= line > 0 || file.flatMap(shown -> shown.revision().fault()).isPresent();
    Optional<OpenFile> ruleBase = file.filter(OpenFile::isRuleBase);
    rules.show(ruleBase, Optional.empty());
    Control page =
        textWanted && file.isPresent() ? source.text : ruleBase.isPresent() ? rules : canvas;
    if (!page.equals(stack.topControl)) {
      boolean hadFocus = stack.topControl != null && stack.topControl.isFocusControl();
      stack.topControl = page;
      page.getParent().layout();
      if (hadFocus) {
        page.setFocus();
      }
    }
    if (page.equals(source.text)) {
      source.refresh(line);
    }
  }

  private FlatButton tool(Composite bar, String icon, String name, Runnable action) {
    return FlatButton.tool(bar, icon, name, () -> studio.attempt(action));
  }

  private static String robotWords(int id) {
    return id < 0 ? "All robots" : "Robot " + id;
  }
}
