/**
 * The contracts that every engine keeps, the value types that they exchange, and the checks of their arguments. Start at
 * {@link dev.sunder.api.Engine}. Uses nothing but the JDK.
 *
 * <p>Throughout Sunder, a null where none is allowed gives {@link java.lang.NullPointerException}, and an enum may gain
 * constants in a later release.
 */
@NullMarked
package dev.sunder.api;

import org.jspecify.annotations.NullMarked;
