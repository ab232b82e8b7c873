/**
 * Reads and writes tables, Matrix Market files, NumPy arrays and big integers.
 *
 * <p>{@link dev.sunder.formats.NumberReader} recognises a format by its content, and {@link
 * dev.sunder.formats.NumberWriter} writes the {@link dev.sunder.formats.Format} that it is given. Both keep whole
 * numbers exact and ignore the locale. A file that could mean two things is refused with a {@link
 * dev.sunder.formats.FormatException} that names the setting which decides.
 *
 * <p>The package uses the API and no engine. It starts no thread: parallel work runs on a solver that the caller lends.
 */
@NullMarked
package dev.sunder.formats;

import org.jspecify.annotations.NullMarked;
