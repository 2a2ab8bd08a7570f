package org.pitchwork.sim.referee;

import org.pitchwork.api.world.GameState.Phase;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.sim.physics.Contact;

/** Opponents may not meet at over 1.5 m/s. The faster is at fault, or both if they are alike. */
final class CrashRule implements Rule {
  private static final double LIMIT = 1.5;
  private static final double ALIKE = 0.3;

  @Override
  public void judge(Scene scene) {
    if (scene.in(Phase.HALT) || scene.in(Phase.TIMEOUT)) {
      return;
    }
    for (Contact contact : scene.truth().contacts()) {
      Vec2 blue = contact.blue().velocity().linear();
      Vec2 yellow = contact.yellow().velocity().linear();
      Vec2 line = contact.yellow().position().minus(contact.blue().position()).withLength(1);
      if (blue.minus(yellow).dot(line) > LIMIT + scene.sight().speed()) {
        double lead = blue.length() - yellow.length();
        if (lead > -ALIKE) {
          scene.call(Call.Kind.CRASH, contact.blue());
        }
        if (lead < ALIKE) {
          scene.call(Call.Kind.CRASH, contact.yellow());
        }
      }
    }
  }
}
