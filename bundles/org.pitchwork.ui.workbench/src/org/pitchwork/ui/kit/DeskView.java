package org.pitchwork.ui.kit;

import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.pitchwork.ui.view.Place;
import org.pitchwork.ui.view.ViewContext;
import org.pitchwork.ui.view.ViewFactory;

/** One of the workbench's own views, which get the whole {@link Desk}. */
public abstract class DeskView implements ViewFactory {
  private final String id;
  private final String title;
  private final String icon;
  private final List<Place> places;

  protected DeskView(String id, String title, String icon, Place... places) {
    this.id = id;
    this.title = title;
    this.icon = icon;
    this.places = List.of(places);
  }

  /** Tells whether it is left out of the window that edits trees alone. */
  public boolean needsTeam() {
    return true;
  }

  /** Fills the view. One factory serves all its places, so keep the view's state elsewhere. */
  protected abstract void fill(Composite parent, Desk desk);

  @Override
  public final String id() {
    return id;
  }

  @Override
  public final String title() {
    return title;
  }

  @Override
  public final String icon() {
    return icon;
  }

  @Override
  public final List<Place> places() {
    return places;
  }

  @Override
  public final void create(Composite parent, ViewContext context) {
    fill(parent, (Desk) context);
  }
}
