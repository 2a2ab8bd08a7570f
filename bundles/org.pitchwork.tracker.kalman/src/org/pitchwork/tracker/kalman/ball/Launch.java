package org.pitchwork.tracker.kalman.ball;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.pitchwork.api.world.BallModel;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.tracker.kalman.filter.LineFit;

/** The first moments after a touch, fitted both as a slide and as a chip. */
final class Launch {
  /** Seconds by which any legal kick has stopped sliding and any chip has shown. */
  static final double LASTS = 0.7;

  /** In m/s; a slower ball is not kicked. */
  private static final double LEAST_SPEED = 0.7;

  /**
   * By how much a chip's cost must be lower at a kicker; if we ordered it, it may be this much
   * higher.
   */
  private static final double CHIP_MARGIN = 9;

  private static final double CHIP_MARGIN_ELSEWHERE = 50;

  /** The standard deviation, in m/s, to which the climb of such a ball must be known. */
  private static final double SHOWN_CLIMB = 0.15;

  private final Carpet carpet;
  private final Stretch stretch = new Stretch();
  private final Vec2 origin;
  private final double earliest;
  private final Scene scene;
  private double start;
  private boolean kicked;
  private boolean chipOrdered;
  private LineFit.@Nullable Solution slide;
  private @Nullable Flight chip;

  /** The ball was at {@code origin}, in that scene, at the time {@code earliest}. */
  Launch(Carpet carpet, Vec2 origin, double earliest, Scene scene, Sighting first) {
    this.carpet = carpet;
    this.origin = origin;
    this.earliest = earliest;
    this.scene = scene;
    this.start = first.time();
    stretch.add(first);
  }

  double age(double time) {
    return time - start;
  }

  /** Returns the m/s at which the ball left a kicker along the ground, or 0 if it did not. */
  double kickSpeed() {
    return kicked && slide != null ? slide.velocity().length() : 0;
  }

  /** Returns the speed at which the ball will roll; infinite if it does so already. */
  double rollingSpeed(double time) {
    if (slide == null || slide.factor() < 0.4 || age(time) > slideTime(slide.velocity()) * 1.3) {
      return Double.POSITIVE_INFINITY;
    }
    return slide.velocity().length() * carpet.model().rollingShare();
  }

  /** Returns the way that the ball goes, if all its sightings lie on one straight run. */
  Optional<Vec2> straightWay() {
    return Optional.ofNullable(slide)
        .filter(fit -> stretch.span() > 0.04 && fit.cost() < 5 + 2.5 * stretch.size())
        .map(LineFit.Solution::velocity);
  }

  /** Fits again with one more sighting; {@code guess} is the ball's velocity, roughly. */
  void take(Sighting sighting, Vec2 guess) {
    stretch.add(sighting);
    boolean early = slide == null || stretch.span() < 0.04;
    Vec2 velocity = early || slide == null ? guess : slide.velocity();
    chip = null;
    if (stretch.span() < 0.005 || velocity.length() < LEAST_SPEED) {
      return;
    }
    if (early) {
      double flown = stretch.first().image().distanceTo(origin) / velocity.length();
      start = Math.max(earliest, stretch.first().time() - Math.min(flown, 0.06));
      // The image of a rising ball veers away from the camera.
      Vec2 ifChipped = velocity.plus(sighting.tilt().times(velocity.length()));
      Optional<Robot> kicker =
          scene.kicker(origin, velocity).or(() -> scene.kicker(origin, ifChipped));
      kicked = kicker.isPresent();
      chipOrdered = kicker.filter(scene.orders()::chips).isPresent();
    }
    BallModel model = carpet.model();
    double extra = model.sliding() - model.rolling();
    LineFit line = fitSlide(velocity, slideTime(velocity), extra);
    slide = line.solve(kicked ? 1 : 0.3, 0.5);
    if (slide.factor() < 0) {
      // Friction does not speed a ball up; the image of a rising ball does speed up.
      slide = line.solve(0, 1e-3);
    }
    if (stretch.size() >= (chipOrdered ? 2 : 3) && sighting.tilt().length() > 0) {
      Flight flight = Flight.chip(carpet, stretch, start, velocity.length());
      boolean steep = flight.fit().factor() > 0.4 * flight.fit().velocity().length();
      // Away from a kicker nothing speaks for 45 degrees, so the sightings must show the climb.
      boolean shown = kicked || flight.fit().factorVariance() < SHOWN_CLIMB * SHOWN_CLIMB;
      chip = steep && shown && stretch.isExplainedBy(flight.fit()) ? flight : null;
    }
  }

  /** Forgets the last sighting, which belongs to the next touch. */
  void dropLast() {
    stretch.dropLast();
    chip = null;
  }

  /** Tells whether a chip fits at least as well as a slide. */
  boolean mayBeChip() {
    return chipWinsBy(chipOrdered ? -CHIP_MARGIN : 0) != null;
  }

  /** Returns the chip, if that is clearly what this is. */
  @Nullable Flight chip() {
    return chipWinsBy(chipOrdered ? -CHIP_MARGIN : kicked ? CHIP_MARGIN : CHIP_MARGIN_ELSEWHERE);
  }

  /** Teaches the carpet how a flat kick slid, by trying each moment for the start of rolling. */
  void teach() {
    if (slide == null || kickSpeed() < 1.5 || stretch.size() < 12 || mayBeChip()) {
      return;
    }
    double end = age(stretch.last().time());
    LineFit.Solution best = null;
    double bestTime = 0;
    for (int step = 3; step * 0.01 <= end; step++) {
      LineFit.Solution fit = fitSlide(slide.velocity(), step * 0.01, 1).solve(5, 20);
      if (best == null || fit.cost() < best.cost()) {
        best = fit;
        bestTime = step * 0.01;
      }
    }
    if (best == null || !stretch.isExplainedBy(best)) {
      return;
    }
    double sliding = best.factor() + carpet.model().rolling();
    double share = 1 - sliding * bestTime / best.velocity().length();
    // The moment is uncertain too, which the fit's own variance leaves out.
    double doubt = 9 * best.factorVariance();
    if (bestTime > end - 0.08) {
      carpet.sliding.learn(sliding, doubt);
    } else if (share > 0.5 && share < 0.9) {
      carpet.sliding.learn(sliding, doubt);
      carpet.rollingShare.learn(share, doubt * Math.pow((1 - share) / sliding, 2));
    }
  }

  private @Nullable Flight chipWinsBy(double margin) {
    return chip != null && slide != null && chip.fit().cost() + margin < slide.cost() ? chip : null;
  }

  private double slideTime(Vec2 velocity) {
    BallModel model = carpet.model();
    return velocity.length() * (1 - model.rollingShare()) / model.sliding();
  }

  /** The factor scales {@code extra}, the m/s² by which sliding slows more than rolling. */
  private LineFit fitSlide(Vec2 velocity, double seconds, double extra) {
    double rolling = carpet.model().rolling();
    DoubleUnaryOperator slid = t -> extra * Math.min(t, seconds) * (t - Math.min(t, seconds) / 2);
    return stretch.onGround(start, velocity, t -> rolling * t * t / 2, slid);
  }
}
