package dev.sunder.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Holds the first executor that passes, in mid-task, and leaves its process id in a file for the test. */
record Snare(String file) implements Serializable {
    void pass() {
        try {
            Files.writeString(
                    Files.createFile(Path.of(file)), ProcessHandle.current().pid() + "\n");
        } catch (FileAlreadyExistsException sprung) {
            return;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        while (!Thread.currentThread().isInterrupted()) {
            LockSupport.park();
        }
    }

    /** Runs a job that passes this snare, hands the executor that is caught to the action, and awaits the result. */
    <T> T during(Supplier<T> job, Consumer<ProcessHandle> action) throws Exception {
        CompletableFuture<T> result = CompletableFuture.supplyAsync(job, work -> new Thread(work).start());
        Path path = Path.of(file);
        Loopback.await(
                "an executor to be snared",
                () -> result.isDone() || path.toFile().length() > 0);
        assertThat(result).isNotDone();
        action.accept(
                ProcessHandle.of(Long.parseLong(Files.readString(path).strip())).orElseThrow());
        return result.get();
    }
}
