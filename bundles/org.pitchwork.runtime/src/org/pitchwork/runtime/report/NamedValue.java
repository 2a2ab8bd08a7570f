package org.pitchwork.runtime.report;

/** A number that a stage published in one cycle; the unit may be empty. */
public record NamedValue(String name, String unit, double value) {}
