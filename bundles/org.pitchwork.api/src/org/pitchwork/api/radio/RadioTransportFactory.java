package org.pitchwork.api.radio;

import org.pitchwork.api.stage.LinkFactory;

/** The service of a radio plugin. One transport is made for each team. */
public interface RadioTransportFactory extends LinkFactory<RadioTransport> {}
