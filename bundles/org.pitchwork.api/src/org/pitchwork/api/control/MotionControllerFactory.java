package org.pitchwork.api.control;

import org.pitchwork.api.stage.StageFactory;

/** The service of a motion-controller plugin. One controller is made for each robot. */
public interface MotionControllerFactory extends StageFactory<MotionController> {}
