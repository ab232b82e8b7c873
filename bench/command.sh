#!/usr/bin/env bash
# Measures ./sunder as a whole process. Needs hyperfine, GNU sort, GNU time and awk. JAVA_HOME picks the JDK.
#
#   bench/command.sh [startup] [sort] [growth]      (default: all three)
#
#   startup   --help, and small jobs beside it
#   sort      10^7 lines beside GNU sort, in the C locale, where that is fastest; the outputs must agree
#   growth    time and peak memory of each reader at 10^6 and 10^7 values
#
# RUNS sets the repetitions. KINDS chooses among sort's inputs: integers, cents and doubles.
# DATA names a folder that keeps the generated inputs between runs.
set -euo pipefail
export LC_ALL=C

sunder=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)/sunder
runs=${RUNS:-5}
if [[ -z ${DATA-} ]]; then
    DATA=$(mktemp -d)
    trap 'rm -rf "$DATA"' EXIT
fi
mkdir -p "$DATA"
cd "$DATA"
"$sunder" --version

# generate KIND COUNT: writes the file KIND-COUNT.txt, unless it is there.
generate() {
    [[ -f $1-$2.txt ]] || awk -v kind="$1" -v count="$2" 'BEGIN {
        srand(1)
        if (kind == "table") print "id,name,value"
        for (i = 0; i < count; i++) {
            sign = rand() < 0.5 ? "-" : ""
            if (kind == "integers") printf "%s%d%09d\n", sign, 1 + rand() * 999999998, rand() * 1e9
            if (kind == "cents") printf "%s%.2f\n", sign, 0.01 + rand() * 1e6
            if (kind == "doubles") printf "%s%.17g\n", sign, 0.001 + (rand() + rand() / 2^31) * 1000
            if (kind == "table") printf "%d,item,%.2f\n", i, rand() * 1e6
        }
    }' >"$1-$2.txt"
}

measure_startup() {
    printf '3\n1\n2\n' >small.txt
    printf '1.5,2\n3,4\n' >small.csv
    hyperfine --shell=none --warmup 1 --runs "$runs" \
        -n help "'$sunder' --help" \
        -n multiply "'$sunder' multiply 1234 5678" \
        -n pi "'$sunder' pi 100" \
        -n sort "'$sunder' sort small.txt" \
        -n matmul "'$sunder' matmul small.csv small.csv"
}

measure_sort() {
    local kind
    for kind in ${KINDS:-integers cents doubles}; do
        generate "$kind" 10000000
        hyperfine --runs "$runs" \
            -n "sunder, $kind" "'$sunder' sort $kind-10000000.txt --threads 2 >ours.txt" \
            -n "GNU sort, $kind" "sort -n --parallel=2 $kind-10000000.txt >theirs.txt"
        # As text where the spelling is the same, and otherwise as numbers: 1.50 comes back as 1.5.
        cmp -s ours.txt theirs.txt ||
            paste ours.txt theirs.txt | awk 'NF != 2 || $1 != $2 { print "line " NR " differs: " $0; exit 1 }'
    done
}

measure_growth() {
    local count file
    for count in 1000000 10000000; do
        generate cents "$count"
        generate table "$count"
        for file in "cents-$count".{mtx,npy}; do
            [[ -f $file ]] || "$sunder" sort "cents-$count.txt" -o "$file"
        done
        for file in "cents-$count".{txt,mtx,npy} "table-$count.txt --column value"; do
            # shellcheck disable=SC2086 # the last has an option
            env time -f "%e s, %M KiB: $file" "$sunder" sort $file >/dev/null
        done
    done
}

[[ $# -gt 0 ]] || set -- startup sort growth
for part in "$@"; do
    case $part in
        startup | sort | growth) "measure_$part" ;;
        *) echo "command.sh: '$part' is not one of startup, sort and growth" >&2 && exit 2 ;;
    esac
done
