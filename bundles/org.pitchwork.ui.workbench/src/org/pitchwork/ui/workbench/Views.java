package org.pitchwork.ui.workbench;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.util.tracker.ServiceTracker;
import org.pitchwork.api.stage.Status;
import org.pitchwork.ui.kit.DeskView;
import org.pitchwork.ui.session.Journal;
import org.pitchwork.ui.view.Place;
import org.pitchwork.ui.view.ViewContext;
import org.pitchwork.ui.view.ViewFactory;

/** The views that are installed now. */
final class Views implements AutoCloseable {
  /** What a factory said of itself when it came, so that a faulty one fails only then. */
  private record Known(
      String id, String title, String icon, List<Place> places, ViewFactory factory)
      implements ViewFactory {
    Known(ViewFactory view) {
      this(
          view.id().strip(),
          view.title().strip(),
          view.icon().strip(),
          List.copyOf(view.places()),
          view);
      places.forEach(place -> Objects.requireNonNull(place.region(), "a place's region"));
    }

    @Override
    public void create(Composite parent, ViewContext context) {
      factory.create(parent, context);
    }
  }

  private final ServiceTracker<ViewFactory, ViewFactory> tracker;
  private final Journal journal;
  private final boolean hasTeam;

  Views(BundleContext bundle, Journal journal, boolean hasTeam) {
    this.hasTeam = hasTeam;
    this.journal = journal;
    tracker =
        new ServiceTracker<>(bundle, ViewFactory.class, null) {
          @Override
          public @Nullable ViewFactory addingService(ServiceReference<ViewFactory> reference) {
            Optional<ViewFactory> view =
                Optional.ofNullable(super.addingService(reference)).flatMap(Views.this::admit);
            if (view.isEmpty()) {
              bundle.ungetService(reference);
            }
            return view.orElse(null);
          }
        };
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

  private Optional<ViewFactory> admit(ViewFactory offered) {
    if (!hasTeam && !(offered instanceof DeskView own && !own.needsTeam())) {
      return Optional.empty();
    }
    try {
      var view = new Known(offered);
      if (find(view.id()).isEmpty()) {
        return Optional.of(view);
      }
      journal.add(
          Status.Level.ERROR,
          "plugins",
          "the view '" + view.title() + "' is left out, since its id '" + view.id() + "' is taken");
    } catch (RuntimeException | LinkageError e) {
      journal.fail("plugins", e);
    }
    return Optional.empty();
  }
}
