/** Matrix products beside OpenBLAS, netlib, ojAlgo and EJML, and a measurement of their rounding errors. */
@NullMarked
package dev.sunder.bench.matrices;

import org.jspecify.annotations.NullMarked;
