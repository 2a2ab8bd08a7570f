package org.pitchwork.api.referee;

import org.pitchwork.api.stage.Source;

/** Brings in the referee's messages. Until the first arrives, the team is halted. */
public interface RefereeSource extends Source<RefereeMessage> {}
