package org.pitchwork.api.stage;

import org.pitchwork.core.plugin.Setting;

/** Makes stages that talk to the outside. A URI can name one: the scheme is the plugin's id. */
public interface LinkFactory<T extends Stage> extends StageFactory<T> {
  /**
   * Returns the one of its settings that takes the rest of a URI: {@code host:port} from {@code
   * udp://host:port}, or {@code match.log} from {@code log:match.log}.
   */
  Setting<String> address();
}
