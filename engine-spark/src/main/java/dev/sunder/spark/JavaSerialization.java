package dev.sunder.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import org.apache.commons.io.input.ClassLoaderObjectInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Java serialization of a user's objects. Spark then carries only bytes, so a task behaves the same under any
 * {@code spark.serializer}, and what cannot be serialized is found before a job starts.
 */
final class JavaSerialization {
    private static final class LenientOutput extends ObjectOutputStream {
        LenientOutput(OutputStream out) throws IOException {
            super(out);
            enableReplaceObject(true);
        }

        @Override
        protected @Nullable Object replaceObject(Object value) {
            return value instanceof Serializable ? value : null;
        }
    }

    private JavaSerialization() {}

    /** The role says in an error what the value is, such as "the task". */
    static byte[] serialize(Object value, String role) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        } catch (NotSerializableException e) {
            throw new IllegalArgumentException(
                    role + " cannot travel between JVMs, since " + e.getMessage() + " is not Serializable", e);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot serialize " + role, e);
        }
        return bytes.toByteArray();
    }

    /** Like {@link #serialize}, but whatever is not {@link Serializable} is written as null. */
    static byte[] serializeLeniently(Object value) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new LenientOutput(bytes)) {
            out.writeObject(value);
        }
        return bytes.toByteArray();
    }

    /** Spark makes the application's classes visible through the thread's context class loader. */
    static Object deserialize(byte[] bytes) {
        ClassLoader loader = Thread.currentThread().getContextClassLoader();
        try (var in = new ClassLoaderObjectInputStream(loader, new ByteArrayInputStream(bytes))) {
            return in.readObject();
        } catch (IOException | ClassNotFoundException e) {
            throw new IllegalStateException("cannot deserialize a task, problem or result: " + e, e);
        }
    }
}
