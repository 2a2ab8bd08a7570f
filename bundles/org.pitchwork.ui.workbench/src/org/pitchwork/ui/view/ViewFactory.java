package org.pitchwork.ui.view;

import java.util.List;
import org.eclipse.swt.widgets.Composite;

/**
 * The service of a view. It appears in the workbench as soon as it is registered, and leaves with
 * its bundle:
 *
 * <pre>{@code
 * @Component(service = ViewFactory.class)
 * public final class BallView implements ViewFactory { ... }
 * }</pre>
 */
public interface ViewFactory {
  /** Returns a name that is unique among views and never changes; saved layouts use it. */
  String id();

  /** Returns the words on its tab. */
  String title();

  /** Returns one of the workbench's icon names, or SVG path data for a square of 24 units. */
  default String icon() {
    return "plugin";
  }

  /** Returns where it opens, at most once for each perspective. The user may move it. */
  default List<Place> places() {
    return List.of(new Place(Place.Perspective.MATCH, Place.Region.BELOW, 100));
  }

  /**
   * Fills an empty composite, on the UI thread, once for each of its places when that is first
   * seen. The composite is disposed when the view is closed.
   */
  void create(Composite parent, ViewContext context);
}
