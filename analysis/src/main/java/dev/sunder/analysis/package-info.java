/**
 * Explains divide and conquer. {@link dev.sunder.analysis.Recurrence} solves a recurrence and checks a guessed bound;
 * {@link dev.sunder.analysis.Report} turns the trace of a real run into a table or a web page.
 *
 * <p>Uses only {@code dev.sunder.api}: it knows no engine, starts no thread and writes no file.
 */
@NullMarked
package dev.sunder.analysis;

import org.jspecify.annotations.NullMarked;
