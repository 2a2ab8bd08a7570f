package org.pitchwork.provisioning.live;

import java.util.Objects;
import java.util.Optional;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.pitchwork.core.plugin.Plugin;

/** Starts a plugin's bundle, and sees that what it offers can be used. */
record Health(BundleContext context, ServiceComponentRuntime components) {
  /** Returns why the bundle does not work, if so; it is then stopped. */
  Optional<String> start(Bundle bundle) {
    if (bundle.getHeaders("").get(Constants.FRAGMENT_HOST) != null) {
      return Optional.empty();
    }
    try {
      // Transient, so that only the inventory decides what runs after a restart.
      bundle.start(Bundle.START_TRANSIENT);
      Optional<String> fault = fault(bundle);
      if (fault.isPresent()) {
        bundle.stop(Bundle.STOP_TRANSIENT);
      }
      return fault;
    } catch (BundleException e) {
      String cause = e.getCause() == null ? "" : " " + e.getCause();
      return Optional.of(
          (e.getMessage() + cause)
              .strip()
              .replaceAll(" \\[\\d+]", "")
              .replaceAll("\\s*\\n\\s*", "; "));
    }
  }

  private Optional<String> fault(Bundle bundle) {
    for (ServiceReference<?> service :
        Objects.requireNonNullElse(bundle.getRegisteredServices(), new ServiceReference<?>[0])) {
      try {
        Object offered = context.getService(service);
        if (offered == null) {
          return Optional.of(
              service.getProperty("component.name") + " cannot be made: " + failure(bundle));
        }
        Optional<String> clash =
            offered instanceof Plugin plugin ? clash(service, plugin) : Optional.empty();
        if (clash.isPresent()) {
          return clash;
        }
      } catch (RuntimeException | LinkageError | InvalidSyntaxException e) {
        return Optional.of(service.getProperty("component.name") + " threw " + e);
      } finally {
        context.ungetService(service);
      }
    }
    return Optional.empty();
  }

  /**
   * A second plugin of one kind and id would silently take the place of the first, or be hidden.
   */
  private Optional<String> clash(ServiceReference<?> service, Plugin plugin)
      throws InvalidSyntaxException {
    for (String kind : (String[]) service.getProperty(Constants.OBJECTCLASS)) {
      for (ServiceReference<?> other : context.getAllServiceReferences(kind, null)) {
        boolean same =
            context.getService(other) instanceof Plugin rival && rival.id().equals(plugin.id());
        context.ungetService(other);
        if (same && !other.equals(service)) {
          return Optional.of(
              "the id '" + plugin.id() + "' is taken by " + other.getBundle().getSymbolicName());
        }
      }
    }
    return Optional.empty();
  }

  /** Returns the innermost cause in the stack trace that Declarative Services keeps. */
  private String failure(Bundle bundle) {
    return components.getComponentDescriptionDTOs(bundle).stream()
        .flatMap(component -> components.getComponentConfigurationDTOs(component).stream())
        .map(configuration -> configuration.failure)
        .filter(Objects::nonNull)
        .flatMap(String::lines)
        .filter(line -> !line.startsWith("\t"))
        .reduce((outer, inner) -> inner.replace("Caused by: ", ""))
        .orElse("its class is missing, or has no public constructor without arguments");
  }
}
