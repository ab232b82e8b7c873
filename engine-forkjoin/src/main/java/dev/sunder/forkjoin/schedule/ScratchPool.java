package dev.sunder.forkjoin.schedule;

import java.lang.reflect.Array;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jctools.queues.atomic.MpmcAtomicArrayQueue;
import org.jspecify.annotations.Nullable;

/**
 * Idle primitive arrays, up to a bound in bytes. Reusing one saves the zeroing and the page faults of a new one. They
 * lie on shelves by type and length, eight shelves to each doubling. A new array has exactly the length asked for, so
 * the pool never makes a call allocate more than it would without.
 */
final class ScratchPool {
    enum Kind {
        BYTES(byte.class, Byte.BYTES),
        INTS(int.class, Integer.BYTES),
        LONGS(long.class, Long.BYTES),
        FLOATS(float.class, Float.BYTES),
        DOUBLES(double.class, Double.BYTES);

        private final Class<?> element;
        private final int width;

        Kind(Class<?> element, int width) {
            this.element = element;
            this.width = width;
        }
    }

    private static final Kind[] KINDS = Kind.values();
    private static final int STEP_BITS = 3;
    private static final int SHELVES_PER_KIND = Integer.SIZE << STEP_BITS;

    /** Shorter arrays are cheaper to allocate than to look for. */
    private static final int MIN_LENGTH = 64;

    private final long limit;
    private final int shelfCapacity;
    private final AtomicLong bytes = new AtomicLong();
    private final AtomicReferenceArray<@Nullable Queue<Object>> shelves =
            new AtomicReferenceArray<>(KINDS.length * SHELVES_PER_KIND);

    /** The latest array of each shelf is lent first: most often to the thread that still has it in its cache. */
    private final AtomicReferenceArray<@Nullable Object> latest = new AtomicReferenceArray<>(shelves.length());

    /** Where eviction goes on. Races on it only change which array is evicted. */
    private int hand;

    ScratchPool(long limit, int parallelism) {
        this.limit = limit;
        this.shelfCapacity = Math.min(Math.max(32, 8 * parallelism), 1024);
    }

    long bytes() {
        return bytes.get();
    }

    Object borrow(Kind kind, int length) {
        if (length >= MIN_LENGTH) {
            // One that is a little too short is dropped, so a shelf settles on the longest length in use.
            Object array = take(shelf(kind, length));
            if (array != null && Array.getLength(array) >= length) {
                return array;
            }
        }
        try {
            return Array.newInstance(kind.element, length);
        } catch (OutOfMemoryError e) {
            clear();
            return Array.newInstance(kind.element, length);
        }
    }

    /** Makes room by evicting others, or arrays of a size that is no longer used would fill the pool for good. */
    void giveBack(Object array) {
        Kind kind = kindOf(array);
        int length = Array.getLength(array);
        long size = (long) length * kind.width;
        if (length < MIN_LENGTH || size > limit) {
            return;
        }
        int shelf = shelf(kind, length);
        Queue<Object> older = open(shelf);
        while (!reserve(size)) {
            if (!evict()) {
                return;
            }
        }
        Object previous = latest.getAndSet(shelf, array);
        if (previous != null && !older.offer(previous)) {
            bytes.addAndGet(-(long) Array.getLength(previous) * kind.width);
        }
    }

    void clear() {
        while (evict()) {}
    }

    private boolean reserve(long size) {
        for (long held = bytes.get(); held <= limit - size; held = bytes.get()) {
            if (bytes.compareAndSet(held, held + size)) {
                return true;
            }
        }
        return false;
    }

    private boolean evict() {
        int start = hand;
        for (int step = 1; step <= shelves.length(); step++) {
            int shelf = (start + step) % shelves.length();
            if (take(shelf) != null) {
                hand = shelf;
                return true;
            }
        }
        return false;
    }

    private @Nullable Object take(int shelf) {
        Queue<Object> older = shelves.get(shelf);
        if (older == null) {
            return null;
        }
        Object array = latest.getAndSet(shelf, null);
        if (array == null) {
            array = older.poll();
        }
        if (array != null) {
            bytes.addAndGet(-(long) Array.getLength(array) * KINDS[shelf / SHELVES_PER_KIND].width);
        }
        return array;
    }

    private Queue<Object> open(int shelf) {
        Queue<Object> arrays = shelves.get(shelf);
        if (arrays != null) {
            return arrays;
        }
        Queue<Object> fresh = new MpmcAtomicArrayQueue<>(shelfCapacity);
        Queue<Object> rival = shelves.compareAndExchange(shelf, null, fresh);
        return rival != null ? rival : fresh;
    }

    @SuppressWarnings("EnumOrdinal") // It indexes KINDS, and never leaves this class.
    private static int shelf(Kind kind, int length) {
        int octave = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(length);
        int step = (length >>> (octave - STEP_BITS)) & ((1 << STEP_BITS) - 1);
        return kind.ordinal() * SHELVES_PER_KIND + (octave << STEP_BITS) + step;
    }

    private static Kind kindOf(Object array) {
        Class<?> element = array.getClass().getComponentType();
        for (Kind kind : KINDS) {
            if (kind.element == element) {
                return kind;
            }
        }
        throw new IllegalArgumentException("not a scratch array: " + array.getClass());
    }
}
