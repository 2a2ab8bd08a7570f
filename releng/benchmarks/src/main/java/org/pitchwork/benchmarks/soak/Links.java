package org.pitchwork.benchmarks.soak;

import java.util.List;
import org.pitchwork.api.radio.RadioTransport;
import org.pitchwork.api.radio.RadioTransportFactory;
import org.pitchwork.api.referee.RefereeMessage;
import org.pitchwork.api.referee.RefereeSource;
import org.pitchwork.api.referee.RefereeSourceFactory;
import org.pitchwork.api.stage.LinkFactory;
import org.pitchwork.api.stage.Stage;
import org.pitchwork.api.stage.StageContext;
import org.pitchwork.api.vision.VisionPacket;
import org.pitchwork.api.vision.VisionSource;
import org.pitchwork.api.vision.VisionSourceFactory;
import org.pitchwork.core.plugin.Plugin;
import org.pitchwork.core.plugin.Setting;

/** The cables and the air as plugins, so that they can be swapped and can vanish like any other. */
final class Links {
  /** The id of the links that a team starts with. */
  static final String USUAL = "soak";

  /** The id of a second set, which leads to the same field. */
  static final String SPARE = "soak-spare";

  private Links() {}

  static List<Plugin> called(
      String id, Cable<VisionPacket> cameras, Cable<RefereeMessage> whistle, Air air) {
    return List.of(new Vision(id, cameras), new Referee(id, whistle), new Radio(id, air));
  }

  private interface Link<T extends Stage> extends LinkFactory<T> {
    @Override
    default String description() {
      return "Leads to the simulator.";
    }

    @Override
    default Setting<String> address() {
      return Setting.text("address", "", "Unused.");
    }
  }

  private record Vision(String id, Cable<VisionPacket> cable)
      implements Link<VisionSource>, VisionSourceFactory {
    @Override
    public VisionSource create(StageContext context) {
      return cable::arrived;
    }
  }

  private record Referee(String id, Cable<RefereeMessage> cable)
      implements Link<RefereeSource>, RefereeSourceFactory {
    @Override
    public RefereeSource create(StageContext context) {
      return cable::arrived;
    }
  }

  /** It counts as real, so it must be armed. */
  private record Radio(String id, Air air) implements Link<RadioTransport>, RadioTransportFactory {
    @Override
    public RadioTransport create(StageContext context) {
      return air.open(context);
    }
  }
}
