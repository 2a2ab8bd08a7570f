package org.pitchwork.sim.referee;

import java.util.ArrayList;
import java.util.List;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.sim.physics.Contact;
import org.pitchwork.sim.physics.Truth;

/** A robot may not drive an opponent back, whether they press on each other or on the ball. */
final class PushingRule implements Rule {
  /** Metres. The rules give none; this is enough to tell a push from a scuffle. */
  private static final double LIMIT = 0.3;

  /** Seconds without contact that end a push. */
  private static final double PAUSE = 0.1;

  private final List<Push> pushes = new ArrayList<>();

  private static final class Push {
    final Contact pair;
    double lastAt = Double.NEGATIVE_INFINITY;

    /** Metres that both have gone in the direction from blue to yellow. */
    double distance;

    Push(Contact pair) {
      this.pair = pair;
    }
  }

  @Override
  public void judge(Scene scene) {
    Truth truth = scene.truth();
    if (!scene.game().isInPlay()) {
      return;
    }
    pushes.removeIf(push -> truth.time() - push.lastAt > PAUSE);
    truth.contacts().forEach(contact -> press(scene, contact));
    if (truth.touches().size() > 1) {
      List<Robot> atBall =
          truth.robots().stream()
              .filter(robot -> truth.touches().stream().anyMatch(touch -> touch.isBy(robot)))
              .toList();
      if (atBall.size() == 2 && atBall.get(0).team() != atBall.get(1).team()) {
        press(scene, new Contact(atBall.get(0), atBall.get(1)));
      }
    }
  }

  private void press(Scene scene, Contact contact) {
    Push push = find(contact);
    double now = scene.truth().time();
    if (push.lastAt == now) {
      return;
    }
    push.lastAt = now;
    Vec2 line = contact.yellow().position().minus(contact.blue().position()).withLength(1);
    double blue = contact.blue().velocity().linear().dot(line);
    double yellow = contact.yellow().velocity().linear().dot(line);
    if (blue * yellow > 0) {
      push.distance +=
          (blue > 0 ? Math.min(blue, yellow) : Math.max(blue, yellow)) * scene.seconds();
    }
    if (Math.abs(push.distance) > LIMIT) {
      scene.call(Call.Kind.PUSHING, push.distance > 0 ? contact.blue() : contact.yellow());
      push.distance = 0;
    }
  }

  private Push find(Contact contact) {
    for (Push push : pushes) {
      if (push.pair.blue().id() == contact.blue().id()
          && push.pair.yellow().id() == contact.yellow().id()) {
        return push;
      }
    }
    pushes.add(new Push(contact));
    return pushes.get(pushes.size() - 1);
  }
}
