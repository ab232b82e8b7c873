/**
 * {@code sunder bench compare}: the tables and charts of the benchmarks page. Every side of a job runs in fresh JVMs
 * with default options, which time its first call and its warm calls. JMH is not used, since it cannot see a first call.
 * The jobs themselves are defined beside their peers, in each family's package.
 */
@NullMarked
package dev.sunder.bench.compare;

import org.jspecify.annotations.NullMarked;
