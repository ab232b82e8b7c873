package dev.sunder.forkjoin.integer;

/** An integer as a sign and a magnitude. Zero may have either sign. */
record Signed(boolean negative, Natural magnitude) {
    static Signed of(Natural magnitude) {
        return new Signed(false, magnitude);
    }

    static Signed difference(Natural a, Natural b) {
        return a.isLessThan(b) ? new Signed(true, b.minus(a)) : of(a.minus(b));
    }

    Signed plus(Signed other) {
        if (negative == other.negative) {
            return new Signed(negative, magnitude.plus(other.magnitude));
        }
        return negative ? difference(other.magnitude, magnitude) : difference(magnitude, other.magnitude);
    }

    Signed minus(Signed other) {
        return plus(new Signed(!other.negative, other.magnitude));
    }
}
