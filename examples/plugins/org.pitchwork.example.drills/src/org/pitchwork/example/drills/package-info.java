/** An example skill library with its own trees and a third-party library. */
@NullMarked
package org.pitchwork.example.drills;

import org.jspecify.annotations.NullMarked;
