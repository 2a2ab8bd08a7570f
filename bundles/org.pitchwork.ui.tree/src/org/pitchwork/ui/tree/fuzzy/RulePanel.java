package org.pitchwork.ui.tree.fuzzy;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.pitchwork.core.input.InputException;
import org.pitchwork.ui.kit.FlatButton;
import org.pitchwork.ui.kit.Look;
import org.pitchwork.ui.kit.Page;
import org.pitchwork.ui.kit.Ui;
import org.pitchwork.ui.tree.model.debug.Firing;
import org.pitchwork.ui.tree.model.diagram.Ink;
import org.pitchwork.ui.tree.model.edit.RuleEdits;
import org.pitchwork.ui.tree.model.files.OpenFile;
import org.pitchwork.ui.tree.model.files.Spot;
import org.pitchwork.ui.tree.studio.Rows;
import org.pitchwork.ui.tree.studio.Studio;

/** A rule base: its plots, its rules with their firing strengths, and a field to edit one. */
public final class RulePanel extends Composite {
  private final Studio studio;
  private final Firing firing;
  private final TermPlots plots;
  private final Rows<Integer> rules;
  private final Text field;
  private final Label origin;
  private final boolean wide;
  private Optional<OpenFile> file = Optional.empty();
  private Optional<Spot> selector = Optional.empty();
  private List<Object> painted = List.of();

  /** Makes a panel with the rules beside the plots if {@code wide}, and else below them. */
  public RulePanel(Composite parent, Studio studio, boolean wide) {
    super(parent, SWT.NONE);
    this.studio = studio;
    this.wide = wide;
    firing = new Firing(studio.desk.session(), studio.editor, studio.debugger);
    GridLayoutFactory.fillDefaults()
        .numColumns(wide ? 2 : 1)
        .margins(wide ? 6 : 0, 0)
        .applyTo(this);
    plots = new TermPlots(this, firing, this::refresh);
    GridDataFactory.fillDefaults().grab(!wide, wide).hint(wide ? 260 : 10, 10).applyTo(plots);
    Composite list = Ui.grid(this, 3);
    GridDataFactory.fillDefaults().grab(true, wide).hint(10, 260).applyTo(list);
    origin = Ui.paragraph(list, " ", "muted");
    rules =
        new Rows<Integer>(
                list,
                "Rules",
                i -> List.of(firing.strength(i), brief(firing.rules().get(i).text())),
                70,
                560)
            .headed("Fires", "Rule");
    GridDataFactory.fillDefaults().grab(true, true).span(3, 1).hint(10, 10).applyTo(rules.table());
    field = Ui.wide(Ui.input(list, "Rule"));
    field.setMessage("Select a rule, edit it, and press Enter");
    rules
        .table()
        .addListener(
            SWT.Selection,
            event -> rules.selected().ifPresent(i -> field.setText(firing.rules().get(i).text())));
    field.addListener(
        SWT.DefaultSelection, event -> edit((edits, i) -> edits.set(i, field.getText())));
    FlatButton.tool(list, "add", "Add a copy of the rule", () -> edit(RuleEdits::duplicate));
    FlatButton.tool(list, "trash", "Delete the rule", () -> edit(RuleEdits::delete));
    studio.desk.onTick(this, this::refresh);
  }

  /** Chooses the file, and the selector whose inputs it follows; without one, any that uses it. */
  public void show(Optional<OpenFile> ruleBase, Optional<Spot> user) {
    if (!ruleBase.equals(file) || !user.equals(selector)) {
      file = ruleBase;
      selector = user;
      refresh();
    }
  }

  private void refresh() {
    file.ifPresent(shown -> firing.follow(shown, selector));
    List<Object> now =
        List.of(
            firing.rules(),
            IntStream.range(0, firing.variables().size()).mapToObj(firing::value).toList(),
            firing.isLive());
    if (now.equals(painted)) {
      return;
    }
    painted = now;
    Ui.setText(origin, firing.isLive() ? "Live inputs." : "Drag an input's line to try the rules.");
    rules.show(IntStream.range(0, firing.rules().size()).boxed().toList());
    for (int i = 0; i < firing.rules().size(); i++) {
      rules
          .table()
          .getItem(i)
          .setBackground(
              Look.rgb(Ink.RUNNING.wash(studio.desk.isDark(), (int) (45 * firing.degree(i)))));
    }
    int height = TermPlots.PLOT_HEIGHT * firing.variables().size();
    if (!wide && plots.getLayoutData() instanceof GridData data && data.heightHint != height) {
      data.heightHint = height;
      Page.reflow(this);
    }
    plots.redraw();
  }

  /** Leaves more room for the conclusion, which comes last. */
  private static String brief(String rule) {
    return rule.replaceFirst("(?i)^IF\\s+", "")
        .replaceAll("(?i)\\s+IS\\s+", " ")
        .replaceFirst("(?i)\\s+THEN\\s+", " → ");
  }

  private void edit(BiConsumer<RuleEdits, Integer> change) {
    studio.attempt(
        () -> {
          int index = rules.selected().orElseThrow(() -> new InputException("select a rule first"));
          file.ifPresent(
              shown -> change.accept(new RuleEdits(studio.editor.workspace(), shown), index));
        });
    refresh();
  }
}
