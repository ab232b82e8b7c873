/**
 * The contracts that every engine keeps, the value types that they exchange, and the checks of their arguments. Start at
 * {@link dev.sunder.api.Engine}. Uses nothing but the JDK.
 */
@NullMarked
package dev.sunder.api;

import org.jspecify.annotations.NullMarked;
