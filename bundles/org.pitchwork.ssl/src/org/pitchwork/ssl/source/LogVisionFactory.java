package org.pitchwork.ssl.source;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.pitchwork.api.stage.StageContext;
import org.pitchwork.api.vision.VisionSource;
import org.pitchwork.api.vision.VisionSourceFactory;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.ssl.log.LogRecord;
import org.pitchwork.ssl.source.DecodingSource.Stream;

/** The {@code log} vision plugin. */
@Component(service = VisionSourceFactory.class)
public final class LogVisionFactory implements VisionSourceFactory {
  static final Setting<String> STREAM =
      Setting.choice(
          "stream",
          List.of("raw", "tracked"),
          "Whether to play the cameras' detections or an automatic referee's tracks.");

  @Override
  public String id() {
    return "log";
  }

  @Override
  public String description() {
    return "Plays the vision packets of a league log at the pace at which they were recorded.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(LogInlet.FILE, STREAM);
  }

  @Override
  public Setting<String> address() {
    return LogInlet.FILE;
  }

  @Override
  public VisionSource create(StageContext context) {
    var raw = new LogInlet(context, "vision", LogRecord::isVision);
    if (context.settings().get(STREAM).equals("raw")) {
      return new DecodingSource.Vision(context, List.of(new Stream<>(raw, Decoders.vision())));
    }
    var tracked = new LogInlet(context, "tracked", record -> record.type() == LogRecord.TRACKED);
    return new DecodingSource.Vision(
        context,
        List.of(new Stream<>(tracked, Decoders.tracked()), new Stream<>(raw, new GeometryOnly())));
  }
}
