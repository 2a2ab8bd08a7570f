package org.pitchwork.api.vision;

import org.pitchwork.api.stage.LinkFactory;

/** The service of a vision plugin. One source is made for each team. */
public interface VisionSourceFactory extends LinkFactory<VisionSource> {}
