package org.pitchwork.ssl.server;

import org.pitchwork.ssl.wire.RobotControlWire.Problem;
import org.pitchwork.ssl.wire.RobotControlWire.Response;

/** The errors of one reply. Both kinds of reply keep them in the same field. */
final class Problems {
  /** A reply stays small, whatever the request. */
  private static final int MOST = 8;

  /** No length, speed or rate of the protocol is anywhere near this. */
  private static final float LARGEST = 1000;

  final Response.Builder response = Response.newBuilder();

  void add(String code, String message) {
    if (response.getErrorsCount() < MOST) {
      response.addErrors(Problem.newBuilder().setCode(code).setMessage(message));
    }
  }

  /** Tells whether all values are sane, and notes an error if not. */
  boolean admit(String what, float... values) {
    for (float value : values) {
      if (!(Math.abs(value) < LARGEST)) {
        add("BAD_VALUE", what + " has the value " + value + "; use metres, seconds and radians");
        return false;
      }
    }
    return true;
  }

  byte[] reply() {
    return response.build().toByteArray();
  }
}
