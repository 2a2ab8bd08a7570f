package org.pitchwork.api.drive;

import org.pitchwork.api.stage.StageFactory;

/** The service of a drive plugin. One is made for each team. */
public interface DriveKinematicsFactory extends StageFactory<DriveKinematics> {}
