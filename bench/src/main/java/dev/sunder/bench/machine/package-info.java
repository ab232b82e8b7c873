/** The limits of the machine as the JVM can reach them, with no engine involved. */
@NullMarked
package dev.sunder.bench.machine;

import org.jspecify.annotations.NullMarked;
