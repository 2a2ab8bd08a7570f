/** What each robot may do. It sits below the tree, where no node or plugin can go round it. */
@NullMarked
package org.pitchwork.runtime.rules;

import org.jspecify.annotations.NullMarked;
