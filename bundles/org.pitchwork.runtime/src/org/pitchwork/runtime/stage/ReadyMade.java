package org.pitchwork.runtime.stage;

import org.pitchwork.api.stage.Stage;
import org.pitchwork.api.stage.StageContext;
import org.pitchwork.api.stage.StageFactory;

/** Offers a stage that the caller made, such as the simulator's cameras, as if it were a plugin. */
public record ReadyMade<T extends Stage>(String id, T stage) implements StageFactory<T> {
  @Override
  public String description() {
    return "Supplied by the program that runs the team.";
  }

  @Override
  public T create(StageContext context) {
    return stage;
  }
}
