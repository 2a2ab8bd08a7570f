package org.pitchwork.ssl.source;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.pitchwork.api.referee.RefereeSource;
import org.pitchwork.api.referee.RefereeSourceFactory;
import org.pitchwork.api.stage.StageContext;
import org.pitchwork.core.plugin.Setting;

/** The {@code udp} referee plugin. */
@Component(service = RefereeSourceFactory.class)
public final class UdpRefereeFactory implements RefereeSourceFactory {
  static final UdpSettings UDP = UdpSettings.of("224.5.23.1", 10003);

  @Override
  public String id() {
    return "udp";
  }

  @Override
  public String description() {
    return "Listens to the league's game controller, by unicast or multicast.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(UDP.address(), UdpSettings.INTERFACE);
  }

  @Override
  public Setting<String> address() {
    return UDP.address();
  }

  @Override
  public RefereeSource create(StageContext context) {
    return new DecodingSource.Referee(context, UDP.listen(context));
  }
}
