/**
 * Type-1 and interval type-2 fuzzy inference, from rule bases in the Fuzzy Control Language of IEC
 * 61131-7. Start at {@link org.pitchwork.fuzzy.RuleBase}.
 */
@NullMarked
package org.pitchwork.fuzzy;

import org.jspecify.annotations.NullMarked;
