package org.pitchwork.ui.tree.panels;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.osgi.service.component.annotations.Component;
import org.pitchwork.ui.kit.Desk;
import org.pitchwork.ui.kit.DeskView;
import org.pitchwork.ui.kit.Ui;
import org.pitchwork.ui.tree.model.files.Search;
import org.pitchwork.ui.tree.studio.Rows;
import org.pitchwork.ui.tree.studio.Studio;
import org.pitchwork.ui.view.Place;
import org.pitchwork.ui.view.Place.Perspective;
import org.pitchwork.ui.view.Place.Region;
import org.pitchwork.ui.view.ViewFactory;

/** The open files with their trees, the files that are at hand, and search across the open ones. */
@Component(service = ViewFactory.class)
public final class ProjectView extends DeskView {
  public ProjectView() {
    super("tree-project", "Project", "folder", new Place(Perspective.TREES, Region.LEFT, 10));
  }

  @Override
  public boolean needsTeam() {
    return false;
  }

  @Override
  protected void fill(Composite parent, Desk desk) {
    Studio studio = Studio.of(parent, desk);
    Ui.column(parent);
    Text query = Ui.wide(Ui.input(Ui.toolbar(parent, 1), "Search the trees"));
    query.setMessage("Search the trees");
    Tree navigator = new Navigator(parent, studio).tree;
    Consumer<Search.Match> go = match -> studio.goTo(match.node(), match.line());
    Rows<Search.Match> matches =
        new Rows<Search.Match>(
                parent,
                "Matches",
                match -> List.of(match.text(), match.node().file().place(match.line())),
                150,
                110)
            .onChoose(go);
    Ui.show(Ui.fill(matches.table()), false);
    Runnable search =
        () -> {
          boolean searching = !query.getText().isBlank();
          matches.show(
              searching ? Search.find(studio.editor.workspace(), query.getText()) : List.of());
          Ui.show(navigator, !searching);
          Ui.show(matches.table(), searching);
        };
    query.addListener(SWT.Modify, event -> search.run());
    studio.follow(query, () -> List.of(studio.editor.workspace().version()), search);
    query.addListener(
        SWT.KeyDown,
        event -> {
          event.keyCode = event.character == SWT.CR ? SWT.ARROW_DOWN : event.keyCode;
          matches.steer(event);
          matches.selected().filter(match -> !event.doit).ifPresent(go);
        });
    studio.onFocus(
        id(),
        query,
        () -> {
          query.setFocus();
          query.selectAll();
        });
  }
}
