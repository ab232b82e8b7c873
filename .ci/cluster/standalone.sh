# shellcheck shell=bash
# A standalone Spark cluster on free ports of 127.0.0.1, for a script that sources this file. However that script ends,
# all its background jobs end with it, and so do their children. If it fails, the ends of the logs are printed.
#
#   install_spark VERSION   makes $SPARK_HOME from the jars that Maven resolves
#   start_master            sets $MASTER to its URL
#   start_workers           two of 4 cores and 1 GiB each, whose process ids go to $work/workers
#   spark-submit ARGUMENTS  as in a distribution of Spark

cluster_folder=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
work=$(mktemp -d)
patience=300 # seconds, for one application or one wait

JAVA_HOME=${JAVA_HOME:-$(dirname "$(dirname "$(readlink -f "$(command -v java)")")")}
export JAVA_HOME PATH=$JAVA_HOME/bin:$PATH
export SPARK_HOME=$work/spark SPARK_CONF_DIR=$work/spark/conf SPARK_LOCAL_DIRS=$work/tmp SPARK_SCALA_VERSION=2.13
export SPARK_LOCAL_IP=127.0.0.1 SPARK_LOCAL_HOSTNAME=127.0.0.1
# A JVM that is killed cannot delete its temporary files.
leave_no_files="-Djava.io.tmpdir=$work/tmp -XX:-UsePerfData"
export SPARK_DAEMON_JAVA_OPTS="$leave_no_files -XX:TieredStopAtLevel=1 -XX:+UseSerialGC"

install_spark() {
    mkdir -p "$SPARK_CONF_DIR" "$SPARK_LOCAL_DIRS"
    mvn -B -q -f "$cluster_folder/pom.xml" "-Dspark.version=$1" "-DoutputDirectory=$SPARK_HOME/jars" \
        dependency:copy-dependencies
    cp "$cluster_folder"/{log4j2.properties,spark-defaults.conf} "$SPARK_CONF_DIR"
    printf 'spark.%s.defaultJavaOptions %s\n' driver "$leave_no_files" executor "$leave_no_files" \
        >>"$SPARK_CONF_DIR/spark-defaults.conf"
}

start_master() {
    "$cluster_folder/spark-class" org.apache.spark.deploy.master.Master \
        --host 127.0.0.1 --port 0 --webui-port 0 &>"$work/master.log" &
    await $! grep -qs 'New state: ALIVE' "$work/master.log"
    MASTER=$(grep -om1 'spark://127\.0\.0\.1:[0-9]*' "$work/master.log")
}

start_workers() {
    local worker
    for worker in worker-1 worker-2; do
        "$cluster_folder/spark-class" org.apache.spark.deploy.worker.Worker --host 127.0.0.1 --port 0 --webui-port 0 \
            --cores 4 --memory 1g --work-dir "$work/$worker" "$MASTER" &>"$work/$worker.log" &
        echo $! >>"$work/workers"
    done
}

spark-submit() {
    timeout --foreground -k 10 "$patience" "$cluster_folder/spark-class" org.apache.spark.deploy.SparkSubmit "$@"
}

# await PID CONDITION...: waits for the condition, which that process is to bring about.
await() {
    local pid=$1 deadline=$((SECONDS + patience))
    shift
    until "$@"; do
        if ! kill -0 "$pid" 2>/dev/null || ((SECONDS > deadline)); then
            echo "waited in vain for: $*" >&2
            return 1
        fi
        sleep 0.1
    done
}

# The process is stopped first, so that a worker cannot replace its executor.
kill_tree() {
    local child
    kill -STOP "$1" || return 0
    for child in $(pgrep -P "$1"); do
        kill_tree "$child"
    done
    kill -KILL "$1"
}

stop_cluster() {
    local status=$? job
    set +e
    {
        for job in $(jobs -pr); do
            kill_tree "$job"
        done
        wait
    } 2>/dev/null
    ((status == 0)) || tail -n 40 "$work"/*.log "$work"/worker-*/app-*/*/stderr >&2 2>/dev/null
    rm -rf "$work"
    exit "$status"
}

trap stop_cluster EXIT
trap 'exit 1' HUP INT TERM
