/** What is reported of one match. */
@NullMarked
package org.pitchwork.match.report;

import org.jspecify.annotations.NullMarked;
