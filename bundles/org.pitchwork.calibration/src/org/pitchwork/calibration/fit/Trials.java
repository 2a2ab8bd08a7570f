package org.pitchwork.calibration.fit;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.pitchwork.runtime.kicking.Strike;

/** All that has been measured so far. */
public record Trials(
    List<Sprint> sprints, List<Strike> strikes, List<Bump> bumps, List<Whirl> whirls) {
  /** Makes a record with nothing in it, whose lists are to be added to. */
  public Trials() {
    this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
  }

  List<Sprint> sprints(boolean sideways) {
    return sprints.stream().filter(sprint -> sprint.sideways() == sideways).toList();
  }

  /** Returns each figure that the trials tell. */
  public Map<Figure, Reading> readings() {
    var readings = new EnumMap<Figure, Reading>(Figure.class);
    var kicker = new KickerFit(strikes);
    List<Double> latencies = sprints.stream().flatMap(it -> it.latencies().stream()).toList();
    readings.put(Figure.ACCELERATION_AHEAD, median(sprints(false), Sprint::acceleration));
    readings.put(Figure.ACCELERATION_SIDEWAYS, median(sprints(true), Sprint::acceleration));
    readings.put(Figure.BRAKING_AHEAD, median(sprints(false), Sprint::braking));
    readings.put(Figure.BRAKING_SIDEWAYS, median(sprints(true), Sprint::braking));
    readings.put(Figure.FADE, median(sprints, Sprint::fade));
    readings.put(Figure.LATENCY, median(latencies, seconds -> Math.max(0, seconds)));
    readings.put(Figure.KICK_GAIN, new Reading(kicker.gain(), kicker.flat.size(), false));
    readings.put(Figure.CHIP_GAIN, new Reading(kicker.chipGain(), kicker.chips.size(), false));
    readings.put(Figure.KICK_CARRY, new Reading(kicker.carry(), kicker.flat.size(), false));
    readings.put(Figure.KICK_REBOUND, new Reading(kicker.rebound(), kicker.flat.size(), false));
    readings.put(Figure.KICK_SLIP, new Reading(kicker.slip(), kicker.slips().size(), false));
    readings.put(Figure.FACE_BOUNCE, median(bumps, Bump::share));
    readings.put(
        Figure.GRIP,
        new Reading(
            Samples.median(whirls, Whirl::grip),
            whirls.size(),
            whirls.stream().allMatch(Whirl::held)));
    readings.values().removeIf(reading -> !Double.isFinite(reading.value()));
    return readings;
  }

  private static <T> Reading median(List<T> trials, ToDoubleFunction<T> value) {
    return new Reading(Samples.median(trials, value), trials.size(), false);
  }
}
