/** Runs trees with stand-ins for their leaves, and writes down what happens. */
@NullMarked
package org.pitchwork.tree.xml.trace;

import org.jspecify.annotations.NullMarked;
