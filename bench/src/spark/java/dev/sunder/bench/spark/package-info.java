/** Sunder on Spark beside MLlib. Built only under the Maven profile {@code spark}, so that nothing else needs Spark. */
@NullMarked
package dev.sunder.bench.spark;

import org.jspecify.annotations.NullMarked;
