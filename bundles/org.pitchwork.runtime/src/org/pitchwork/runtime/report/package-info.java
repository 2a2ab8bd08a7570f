/** What one cycle saw, decided and sent: immutable, for views and recorders on any thread. */
@NullMarked
package org.pitchwork.runtime.report;

import org.jspecify.annotations.NullMarked;
