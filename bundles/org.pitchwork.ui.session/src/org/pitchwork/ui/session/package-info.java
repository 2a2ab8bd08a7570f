/**
 * What the workbench runs, without a window. Snapshots come out and commands go in through queues
 * and volatile fields, so a control thread never waits for whoever looks at it.
 */
@NullMarked
package org.pitchwork.ui.session;

import org.jspecify.annotations.NullMarked;
