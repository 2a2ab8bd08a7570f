package org.pitchwork.api.planning;

import org.pitchwork.api.stage.StageFactory;

/** The service of a planner plugin. One planner is made for each robot. */
public interface PathPlannerFactory extends StageFactory<PathPlanner> {}
