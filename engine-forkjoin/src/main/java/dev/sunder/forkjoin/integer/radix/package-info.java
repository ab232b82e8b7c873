/**
 * Conversion to and from text, by splitting the digits in two: of an integer to read them, of a fraction to write them.
 * It may use {@code divide} and what that uses.
 */
@NullMarked
package dev.sunder.forkjoin.integer.radix;

import org.jspecify.annotations.NullMarked;
