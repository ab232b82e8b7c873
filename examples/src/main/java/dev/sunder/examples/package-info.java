/**
 * The {@code sunder} command: one short driver for each subcommand, and the options, checks and messages that they
 * share. It uses only what the other modules export.
 *
 * <p>A driver reads its input, calls an engine and writes the result. It reports a fault by throwing, and {@link
 * dev.sunder.examples.Failures} turns that into one line and an exit code.
 */
@NullMarked
package dev.sunder.examples;

import org.jspecify.annotations.NullMarked;
