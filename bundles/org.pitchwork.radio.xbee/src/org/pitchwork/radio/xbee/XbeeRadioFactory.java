package org.pitchwork.radio.xbee;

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
import org.pitchwork.radio.support.LinkRadio;
import org.pitchwork.serial.support.SerialLine;
import org.pitchwork.serial.support.SerialPortRadio;

/** The radio {@code xbee}. */
@Component(service = RadioTransportFactory.class)
public final class XbeeRadioFactory implements SerialPortRadio {
  static final Setting<Integer> API_MODE =
      Setting.integer("api-mode", 2, "The module's AP value: 1 is plain, 2 escapes special bytes.")
          .range(1, 2);
  static final Setting<String> FIRMWARE =
      Setting.choice(
          "firmware",
          List.of("802.15.4", "zigbee"),
          "The module's firmware, which decides the frame types.");
  static final Setting<List<String>> ADDRESSES =
      Setting.texts(
          "addresses",
          List.of(),
          "Robots with addresses of their own in hex, as in \"3=5003\". The rest get a broadcast.");
  static final Setting<Integer> CHANNEL =
      Setting.integer("channel", 0, "The channel to set, from 11 to 26; 0 keeps the module's.")
          .range(0, 26);

  @Reference(policy = ReferencePolicy.DYNAMIC, fieldOption = FieldOption.UPDATE)
  private final List<RobotCodec> codecs = new CopyOnWriteArrayList<>();

  @Override
  public String id() {
    return "xbee";
  }

  @Override
  public String description() {
    return "Real robots, through an XBee module in API mode on a serial port.";
  }

  @Override
  public List<Setting<?>> settings() {
    return LinkRadio.settings(
        SerialLine.PORT, SerialLine.BAUD, API_MODE, FIRMWARE, ADDRESSES, CHANNEL);
  }

  @Override
  public RadioTransport create(StageContext context) {

    var medium = new XbeeMedium(line(context), context.settings(), System::nanoTime);
    return LinkRadio.open(context, medium, codecs);
  }
}
