package org.pitchwork.api.vision;

import org.pitchwork.api.stage.Source;

/** Brings in what the cameras see. When it falls silent, the robots stop. */
public interface VisionSource extends Source<VisionPacket> {}
