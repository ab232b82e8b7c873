package dev.sunder.spark;

import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;

/** A task's access to the partitions of a finished shuffle. Any task may read any partition, any number of times. */
interface ShuffleInput {
    /** Starts to fetch a partition, whose blocks come in no particular order. */
    Iterator<PlacedBlock> open(int partition);

    /** Opens the partitions in order, each one turn early, so that it crosses the network while the last is in use. */
    default Iterator<Iterator<PlacedBlock>> openInTurn(List<Integer> partitions) {
        Iterator<Integer> unopened = partitions.iterator();
        Queue<Iterator<PlacedBlock>> opened = new ArrayDeque<>();
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return !opened.isEmpty() || unopened.hasNext();
            }

            @Override
            public Iterator<PlacedBlock> next() {
                while (opened.size() < 2 && unopened.hasNext()) {
                    opened.add(open(unopened.next()));
                }
                return opened.remove();
            }
        };
    }
}
