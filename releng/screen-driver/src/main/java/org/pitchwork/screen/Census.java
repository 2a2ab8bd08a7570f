package org.pitchwork.screen;

import java.util.List;

/**
 * What is alive in a workbench.
 *
 * @param heap bytes, after a collection
 * @param resources each SWT resource's type, and the calls that made it
 */
public record Census(long controls, long heap, List<String> resources) {}
