package org.pitchwork.example.drills;

import java.util.List;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.pitchwork.core.input.InputException;
import org.pitchwork.geometry.Vec2;

/** A smooth closed curve. Places on it are metres along the straight lines between its points. */
final class Course {
  private final PolynomialSplineFunction x;
  private final PolynomialSplineFunction y;
  private final double length;

  Course(List<Double> xs, List<Double> ys) {
    int count = xs.size();
    if (count < 3 || ys.size() != count) {
      throw new InputException("a course needs three points or more, with as many x as y");
    }
    // The library's splines have ends, so three laps are fitted and the middle one is used.
    double[] places = new double[3 * count + 1];
    double[] allX = new double[places.length];
    double[] allY = new double[places.length];
    for (int i = 0; i < places.length; i++) {
      allX[i] = xs.get(i % count);
      allY[i] = ys.get(i % count);
      if (i > 0) {
        places[i] = places[i - 1] + Math.hypot(allX[i] - allX[i - 1], allY[i] - allY[i - 1]);
        if (!(places[i] > places[i - 1])) {
          throw new InputException(
              "point " + (i % count + 1) + " repeats the one before; a course closes by itself");
        }
      }
    }
    length = places[count];
    x = new SplineInterpolator().interpolate(places, allX);
    y = new SplineInterpolator().interpolate(places, allY);
  }

  double length() {
    return length;
  }

  Vec2 at(double place) {
    double middle = length + place - Math.floor(place / length) * length;
    return new Vec2(x.value(middle), y.value(middle));
  }

  /** Returns how the position changes with the place; about one metre long. */
  Vec2 slope(double place) {
    return at(place + 0.005).minus(at(place - 0.005)).times(100);
  }
}
