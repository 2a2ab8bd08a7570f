package org.pitchwork.ssl.source;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.pitchwork.api.stage.StageContext;
import org.pitchwork.api.vision.VisionSource;
import org.pitchwork.api.vision.VisionSourceFactory;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.ssl.source.DecodingSource.Stream;

/** The {@code udp} vision plugin. */
@Component(service = VisionSourceFactory.class)
public final class UdpVisionFactory implements VisionSourceFactory {
  static final UdpSettings UDP = UdpSettings.of("224.5.23.2", 10006);

  @Override
  public String id() {
    return "udp";
  }

  @Override
  public String description() {
    return "Listens to SSL-Vision or a simulator, by unicast or multicast.";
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
  public VisionSource create(StageContext context) {
    return new DecodingSource.Vision(
        context, List.of(new Stream<>(UDP.listen(context), Decoders.vision())));
  }
}
