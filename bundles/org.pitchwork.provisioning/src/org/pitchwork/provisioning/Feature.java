package org.pitchwork.provisioning;

import java.util.List;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.NearMatch;

/**
 * One version of what users install: a plugin's bundles under one name.
 *
 * @param id as in its feature.xml, such as {@code org.example.lanes.feature}
 * @param label its title
 */
public record Feature(String id, String version, String label) {
  /** Returns the short name: the id's last word, apart from "feature". */
  public String name() {
    String stem = stem(id);
    return stem.substring(stem.lastIndexOf('.') + 1);
  }

  /**
   * Returns the id that a user's name means.
   *
   * @param where ends the message if there is none, as in "is installed"
   * @throws InputException if it means none of the features, or several
   */
  public static String idOf(String name, List<Feature> features, String where) {
    List<String> ids =
        features.stream()
            .filter(feature -> feature.isCalled(name))
            .map(Feature::id)
            .distinct()
            .toList();
    if (ids.contains(name)) {
      return name;
    }
    if (ids.size() > 1) {
      throw new InputException(
          "'" + name + "' could be " + String.join(" or ", ids) + "; name one in full");
    }
    if (ids.isEmpty()) {
      List<String> names = features.stream().map(Feature::name).toList();
      throw new InputException(
          "no plugin called '" + name + "' " + where + NearMatch.hint(name, names));
    }
    return ids.get(0);
  }

  /** Tells whether a user's name could mean this feature. */
  public boolean isCalled(String name) {
    return name().equals(name) || stem(id).equals(stem(name));
  }

  @Override
  public String toString() {
    return name() + " " + version;
  }

  private static String stem(String id) {
    return id.replaceFirst("(\\.feature)?(\\.feature\\.group)?$", "");
  }
}
