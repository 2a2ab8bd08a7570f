package org.pitchwork.api.referee;

import org.pitchwork.api.stage.LinkFactory;

/** The service of a referee plugin. One source is made for each team. */
public interface RefereeSourceFactory extends LinkFactory<RefereeSource> {}
