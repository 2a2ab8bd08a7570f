package org.pitchwork.ui.monitor;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.osgi.service.component.annotations.Component;
import org.pitchwork.ui.kit.Desk;
import org.pitchwork.ui.kit.DeskView;
import org.pitchwork.ui.kit.Ui;
import org.pitchwork.ui.tree.studio.FontRuler;
import org.pitchwork.ui.view.Place;
import org.pitchwork.ui.view.ViewFactory;

/** Another program's tree, with its statuses, blackboards and breakpoints. */
@Component(service = ViewFactory.class)
public final class MonitorView extends DeskView {
  public MonitorView() {
    super(
        "tree-monitor",
        "Monitor",
        "live",
        new Place(Place.Perspective.TREES, Place.Region.CENTRE, 20));
  }

  @Override
  public boolean needsTeam() {
    return false;
  }

  @Override
  protected void fill(Composite parent, Desk desk) {
    Ui.column(parent);
    var watched = new Watched(new FontRuler(parent));
    parent.addListener(SWT.Dispose, event -> watched.detach());
    new SourceBar(parent, desk, watched).openGivenLog();
    new HookBar(parent, desk, watched).follow();
    var halves = Ui.fill(new SashForm(parent, SWT.HORIZONTAL));
    var canvas = new MonitorCanvas(halves, desk, watched);
    new Details(halves, desk, watched).follow();
    halves.setWeights(66, 34);
    new RewindBar(parent, desk, watched, canvas).follow();
  }
}
