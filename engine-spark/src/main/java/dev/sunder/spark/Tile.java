package dev.sunder.spark;

/** A rectangle of the result's blocks, and the slice of the shared dimension whose contribution to it is wanted. */
record Tile(BlockRange rows, BlockRange columns, int slice) {}
