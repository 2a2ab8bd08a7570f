package org.pitchwork.ui.workbench;

import java.util.Map;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;

/**
 * Tells e4 what a product would, since the command line is the application that Equinox started.
 */
record Branding(Bundle bundle) implements IApplicationContext {
  @Override
  public Map<String, Object> getArguments() {
    return Map.of(APPLICATION_ARGS, new String[0]);
  }

  @Override
  public @Nullable String getBrandingProperty(String key) {
    return switch (key) {
      case "applicationXMI" -> bundle.getSymbolicName() + "/Application.e4xmi";
      case "applicationCSS" -> "platform:/plugin/" + bundle.getSymbolicName() + "/css/tabs.css";
      case "persistState" -> "false";
      default -> null;
    };
  }

  @Override
  public Bundle getBrandingBundle() {
    return bundle;
  }

  @Override
  public String getBrandingApplication() {
    return bundle.getSymbolicName();
  }

  @Override
  public String getBrandingId() {
    return bundle.getSymbolicName();
  }

  @Override
  public String getBrandingName() {
    return "Pitchwork";
  }

  @Override
  public String getBrandingDescription() {
    return "The Pitchwork workbench";
  }

  @Override
  public void applicationRunning() {}

  @Override
  public void setResult(Object result, IApplication application) {}
}
