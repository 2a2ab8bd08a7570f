package org.pitchwork.api.vision;

import java.util.Optional;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Vec2;

/**
 * A robot's marker pattern.
 *
 * @param id from 0 to 15; a source drops detections with another id or none
 * @param confidence from 0 to 1
 */
public record RobotDetection(
    TeamColor team, int id, Vec2 position, Optional<Rotation> heading, double confidence) {}
