package org.pitchwork.runtime.report;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import org.pitchwork.api.behaviour.Intent;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.api.world.World;

/**
 * One cycle of one team.
 *
 * @param time seconds on the cycle's clock
 * @param world empty before the first camera frame
 * @param mirrored whether the team's axes are vision's turned by half a turn
 * @param ticked whether the tree was asked; it is not while the robots are braked
 * @param intents by robot id
 * @param braking why all robots were stopped, if safety stopped them
 * @param layers those that are watched and were drawn on
 * @param values empty unless they are watched
 * @param tree empty unless it is watched
 * @param nanos the wall time that the cycle took
 */
public record CycleReport(
    double time,
    Inputs inputs,
    Optional<World> world,
    boolean mirrored,
    boolean ticked,
    SortedMap<Integer, Intent> intents,
    List<RobotCommand> commands,
    Optional<String> braking,
    List<StageReport> stages,
    List<LayerReport> layers,
    List<NamedValue> values,
    TreeReport tree,
    long nanos) {}
