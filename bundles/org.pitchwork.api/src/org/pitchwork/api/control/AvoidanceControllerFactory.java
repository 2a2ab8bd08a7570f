package org.pitchwork.api.control;

import org.pitchwork.api.stage.StageFactory;

/** The service of an avoidance plugin. One controller is made for each robot. */
public interface AvoidanceControllerFactory extends StageFactory<AvoidanceController> {}
