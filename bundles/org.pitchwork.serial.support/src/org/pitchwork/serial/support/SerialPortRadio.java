package org.pitchwork.serial.support;

import java.util.List;
import org.pitchwork.api.radio.Port;
import org.pitchwork.api.radio.RadioTransportFactory;
import org.pitchwork.api.stage.StageContext;
import org.pitchwork.core.plugin.Setting;

/** The plugin of a radio on a serial port. Its settings include those of {@link SerialLine}. */
public interface SerialPortRadio extends RadioTransportFactory {
  @Override
  default Setting<String> address() {
    return SerialLine.PORT;
  }

  @Override
  default List<Port> ports() {
    return SerialPorts.list();
  }

  /** Returns the line that the settings name, not yet open. */
  default Line line(StageContext context) {
    return new SerialLine(context.settings());
  }
}
