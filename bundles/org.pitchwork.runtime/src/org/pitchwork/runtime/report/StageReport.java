package org.pitchwork.runtime.report;

import org.pitchwork.api.stage.Status;

/**
 * How one part of the cycle is doing.
 *
 * @param slot a slot's name, "world", "robots", "requests" or "tree"
 * @param plugin the id of the plugin in use, or the tree's file
 * @param nanos the wall time that it took in this cycle, for all robots
 */
public record StageReport(String slot, String plugin, Status status, long nanos) {}
