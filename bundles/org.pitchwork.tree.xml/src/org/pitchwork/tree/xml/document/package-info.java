/**
 * XML that keeps every byte. A document is its text plus an index into it, and an edit splices the
 * text, so whatever is not edited cannot change. The JDK's parsers would refuse real tree files (a
 * raw ampersand, "--" in a comment) and forget their layout.
 */
@NullMarked
package org.pitchwork.tree.xml.document;

import org.jspecify.annotations.NullMarked;
