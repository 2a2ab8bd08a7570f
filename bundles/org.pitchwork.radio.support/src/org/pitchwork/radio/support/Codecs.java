package org.pitchwork.radio.support;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pitchwork.api.radio.RobotCodec;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.NearMatch;
import org.pitchwork.radio.support.compact.VelocityCodec;
import org.pitchwork.radio.support.compact.WheelCodec;

/**
 * The codecs that a radio can choose from.
 *
 * @param services a list that changes, on any thread, as bundles come and go
 */
record Codecs(List<RobotCodec> services) {
  /** These are services too, but a radio must not depend on the order in which services appear. */
  private static final List<RobotCodec> BUILT_IN = List.of(new VelocityCodec(), new WheelCodec());

  Optional<RobotCodec> find(String id) {
    return all().filter(codec -> codec.id().equals(id)).findFirst();
  }

  RobotCodec require(String id) {
    return find(id)
        .orElseThrow(
            () ->
                new InputException(
                    "there is no codec '"
                        + id
                        + "'"
                        + NearMatch.hint(id, all().map(RobotCodec::id).toList())));
  }

  private Stream<RobotCodec> all() {
    return Stream.concat(services.stream(), BUILT_IN.stream());
  }
}
