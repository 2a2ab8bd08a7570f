package org.pitchwork.ssl.source;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.pitchwork.api.referee.RefereeSource;
import org.pitchwork.api.referee.RefereeSourceFactory;
import org.pitchwork.api.stage.StageContext;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.ssl.net.UdpListener;

/** The {@code udp} referee plugin. */
@Component(service = RefereeSourceFactory.class)
public final class UdpRefereeFactory implements RefereeSourceFactory {
  static final UdpSettings UDP = UdpSettings.of("224.5.23.1", 10003);

  private final Duration pause;

  public UdpRefereeFactory() {
    this(Duration.ofSeconds(1));
  }

  /** Takes the time between two requests to the game controller. */
  UdpRefereeFactory(Duration pause) {
    this.pause = pause;
  }

  @Override
  public String id() {
    return "udp";
  }

  @Override
  public String description() {
    return "Listens to the league's game controller, by unicast or multicast, and can register with"
        + " it.";
  }

  @Override
  public List<Setting<?>> settings() {
    var all =
        new ArrayList<Setting<?>>(
            List.of(UDP.address(), UdpSettings.INTERFACE, Controllers.FOLLOW));
    all.addAll(Registration.SETTINGS);
    return List.copyOf(all);
  }

  @Override
  public Setting<String> address() {
    return UDP.address();
  }

  @Override
  public RefereeSource create(StageContext context) {
    UdpListener inlet = UDP.listen(context);
    try {
      return Registration.source(context, inlet, pause);
    } catch (RuntimeException e) {
      inlet.close();
      throw e;
    }
  }
}
