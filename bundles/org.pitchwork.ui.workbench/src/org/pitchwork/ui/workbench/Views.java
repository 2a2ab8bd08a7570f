package org.pitchwork.ui.workbench;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.osgi.framework.BundleContext;
import org.osgi.util.tracker.ServiceTracker;
import org.pitchwork.ui.view.ViewFactory;

/** The views that are installed now. */
final class Views implements AutoCloseable {
  private final ServiceTracker<ViewFactory, ViewFactory> tracker;

  Views(BundleContext bundle) {
    tracker = new ServiceTracker<>(bundle, ViewFactory.class, null);
    tracker.open();
  }

  /** Returns a number that changes whenever a view comes or goes. */
  int revision() {
    return tracker.getTrackingCount();
  }

  /** Returns them by title. */
  List<ViewFactory> all() {
    return tracker.getTracked().values().stream()
        .sorted(Comparator.comparing(ViewFactory::title))
        .toList();
  }

  Optional<ViewFactory> find(String id) {
    return all().stream().filter(view -> view.id().equals(id)).findFirst();
  }

  @Override
  public void close() {
    tracker.close();
  }
}
