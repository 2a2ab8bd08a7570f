package org.pitchwork.ssl.source;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.pitchwork.api.referee.RefereeSource;
import org.pitchwork.api.referee.RefereeSourceFactory;
import org.pitchwork.api.stage.StageContext;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.ssl.log.LogRecord;

/** The {@code log} referee plugin. */
@Component(service = RefereeSourceFactory.class)
public final class LogRefereeFactory implements RefereeSourceFactory {
  @Override
  public String id() {
    return "log";
  }

  @Override
  public String description() {
    return "Plays the referee packets of a league log at the pace at which they were recorded.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(LogInlet.FILE);
  }

  @Override
  public Setting<String> address() {
    return LogInlet.FILE;
  }

  @Override
  public RefereeSource create(StageContext context) {
    return new DecodingSource.Referee(
        context,
        new LogInlet(context, "referee", record -> record.type() == LogRecord.REFEREE),
        Decoders.referee());
  }
}
