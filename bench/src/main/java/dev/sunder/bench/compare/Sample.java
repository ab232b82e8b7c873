package dev.sunder.bench.compare;

/** One JVM's figure. It travels, and is kept, as a line of tab-separated values. */
record Sample(String job, String side, int size, Phase phase, long nanos, double checksum) {
    static final String HEADER = "job\tside\tsize\tphase\tnanoseconds\tchecksum";

    static Sample parse(String line) {
        String[] cells = line.split("\t", -1);
        try {
            return new Sample(
                    cells[0],
                    cells[1],
                    Integer.parseInt(cells[2]),
                    Phase.valueOf(cells[3]),
                    Long.parseLong(cells[4]),
                    Double.parseDouble(cells[5]));
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new IllegalArgumentException("not a sample: " + line, e);
        }
    }

    String line() {
        return job + "\t" + side + "\t" + size + "\t" + phase + "\t" + nanos + "\t" + checksum;
    }

    boolean contradicts(Sample other) {
        boolean agree = Math.abs(checksum - other.checksum) <= Call.TOLERANCE * Math.abs(checksum);
        return job.equals(other.job) && size == other.size && !agree;
    }
}
