/**
 * The editor's open files: their revisions, undoing, saving, recovery, checking and search. All of
 * it belongs to one thread, but for what is called immutable or a job.
 */
@NullMarked
package org.pitchwork.ui.tree.model.files;

import org.jspecify.annotations.NullMarked;
