/**
 * The reference engine: each algorithm as a textbook states it, on the caller's thread. It is written to be read, and
 * shares no algorithm with the fork/join engine, so that it can check it. Uses the API and Guava.
 */
@NullMarked
package dev.sunder.sequential;

import org.jspecify.annotations.NullMarked;
