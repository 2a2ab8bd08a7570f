package org.pitchwork.radio.serial;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.FieldOption;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.pitchwork.api.radio.RadioTransport;
import org.pitchwork.api.radio.RadioTransportFactory;
import org.pitchwork.api.radio.RobotCodec;
import org.pitchwork.api.stage.StageContext;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.radio.support.LinkRadio;
import org.pitchwork.serial.support.SerialLine;
import org.pitchwork.serial.support.SerialPortRadio;

/** The radio {@code serial}. */
@Component(service = RadioTransportFactory.class)
public final class SerialRadioFactory implements SerialPortRadio {
  static final Setting<String> FRAMING =
      Setting.choice(
          "framing",
          List.of("cobs", "none"),
          "How messages are kept apart. 'none' is for a codec that frames them itself.");
  static final Setting<Integer> PAYLOAD =
      Setting.integer("payload", 250, "The longest message that the base station can pass on.")
          .unit("bytes")
          .range(1, 1000);

  @Reference(policy = ReferencePolicy.DYNAMIC, fieldOption = FieldOption.UPDATE)
  private final List<RobotCodec> codecs = new CopyOnWriteArrayList<>();

  @Override
  public String id() {
    return "serial";
  }

  @Override
  public String description() {
    return "Real robots, through a base station on a serial port.";
  }

  @Override
  public List<Setting<?>> settings() {
    return LinkRadio.settings(SerialLine.PORT, SerialLine.BAUD, FRAMING, PAYLOAD);
  }

  @Override
  public RadioTransport create(StageContext context) {
    Settings settings = context.settings();
    boolean framed = settings.get(FRAMING).equals("cobs");
    var medium = new SerialMedium(line(context), framed, settings.get(PAYLOAD));
    return LinkRadio.open(context, medium, codecs);
  }
}
