package org.pitchwork.sim.physics;

import org.pitchwork.api.world.Robot;

/** A blue and a yellow robot ran into or pressed on each other; both as they were just before. */
public record Contact(Robot blue, Robot yellow) {}
