package org.pitchwork.ui.view;

import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.swt.widgets.Control;
import org.pitchwork.api.world.World;

/**
 * What a view can see, at the time cursor and for the team that is watched. For the UI thread.
 * Plugins use this interface and do not implement it; later releases may add methods.
 */
public interface ViewContext {
  /** Returns what the team believed; empty before its first camera frame. */
  Optional<World> world();

  /** Returns a value that a stage or node published through a gauge of that name. */
  OptionalDouble value(String name);

  /** Runs code for every frame of the window in which the control is visible. */
  void onFrame(Control control, Runnable code);

  /** Runs code now, and then a few times a second while the control is visible. Use it for text. */
  void onTick(Control control, Runnable code);

  /** Tells whether the theme is dark. Ordinary widgets follow the theme by themselves. */
  boolean isDark();
}
