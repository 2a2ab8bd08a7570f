package org.pitchwork.api.tracking;

import org.pitchwork.api.stage.StageFactory;

/** The service of a tracker plugin. One tracker is made for each team. */
public interface WorldTrackerFactory extends StageFactory<WorldTracker> {}
