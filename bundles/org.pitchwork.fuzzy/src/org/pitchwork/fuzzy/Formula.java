package org.pitchwork.fuzzy;

/** A Sugeno term's value, from the inputs and from the outputs that are declared before its own. */
@FunctionalInterface
interface Formula {
  double value(double[] inputs, double[] outputs);
}
