package org.pitchwork.ssl.source;

import java.net.InetSocketAddress;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.pitchwork.api.stage.StageContext;
import org.pitchwork.api.vision.VisionSource;
import org.pitchwork.api.vision.VisionSourceFactory;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.net.Addresses;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.ssl.net.UdpListener;
import org.pitchwork.ssl.source.DecodingSource.Stream;

/** The {@code tracked} vision plugin. */
@Component(service = VisionSourceFactory.class)
public final class TrackedVisionFactory implements VisionSourceFactory {
  static final UdpSettings UDP = UdpSettings.of("224.5.23.2", 10010);
  static final Setting<Integer> GEOMETRY_PORT =
      Setting.integer(
              "geometry-port",
              UdpVisionFactory.UDP.port(),
              "The port of raw vision at the same address, which gives the field's size. 0 for"
                  + " none.")
          .range(0, 65_535);

  @Override
  public String id() {
    return "tracked";
  }

  @Override
  public String description() {
    return "Listens to the tracks that an automatic referee publishes, in place of the cameras.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(UDP.address(), UdpSettings.INTERFACE, GEOMETRY_PORT);
  }

  @Override
  public Setting<String> address() {
    return UDP.address();
  }

  @Override
  public VisionSource create(StageContext context) {
    Settings settings = context.settings();
    var tracks = new Stream<>(UDP.listen(context), Decoders.tracked());
    if (settings.get(GEOMETRY_PORT) == 0) {
      return new DecodingSource.Vision(context, List.of(tracks));
    }
    try {
      InetSocketAddress address = Addresses.parse(settings.get(UDP.address()), UDP.port());
      UdpListener raw =
          UdpListener.open(
              new InetSocketAddress(address.getAddress(), settings.get(GEOMETRY_PORT)),
              settings.get(UdpSettings.INTERFACE),
              context.clock());
      return new DecodingSource.Vision(
          context, List.of(tracks, new Stream<>(raw, new GeometryOnly())));
    } catch (InputException e) {
      tracks.inlet().close();
      throw e;
    }
  }
}
