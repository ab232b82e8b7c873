package dev.sunder.spark;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.nio.ByteBuffer;
import org.apache.spark.serializer.DeserializationStream;
import org.apache.spark.serializer.SerializationStream;
import org.apache.spark.serializer.Serializer;
import org.apache.spark.serializer.SerializerInstance;
import scala.reflect.ClassTag;

/**
 * The serializer of a product's shuffles, whose keys are Integers and whose values are {@link PlacedBlock}s.
 *
 * <p>It takes the place of {@code spark.serializer} because it keeps no reference to a record. A stream of Java
 * serialization keeps every object until its next reset, by default 100 objects later, on both the writing and the
 * reading side. For blocks of 1024 that is 400 MiB a stream.
 *
 * <p>An {@link IOException} is thrown as it is, since Spark tells the end of a stream and a failed fetch by their types.
 */
@SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // Spark's signatures leave the types to the caller.
final class BlockSerializer extends Serializer implements Serializable {
    private static final long serialVersionUID = 1;

    @Override
    public SerializerInstance newInstance() {
        return new Instance();
    }

    /** A record depends on no other, so Spark may buffer records as bytes, whose memory it counts exactly. */
    @Override
    public boolean supportsRelocationOfSerializedObjects() {
        return true;
    }

    private static UnsupportedOperationException notAShuffle() {
        return new UnsupportedOperationException("only streams of keys and values are supported");
    }

    private static final class Instance extends SerializerInstance {
        @Override
        public SerializationStream serializeStream(OutputStream out) {
            return new Writer(new DataOutputStream(out));
        }

        @Override
        public DeserializationStream deserializeStream(InputStream in) {
            return new Reader(new DataInputStream(new BufferedInputStream(in)));
        }

        @Override
        public <T> ByteBuffer serialize(T value, ClassTag<T> tag) {
            throw notAShuffle();
        }

        @Override
        public <T> T deserialize(ByteBuffer bytes, ClassTag<T> tag) {
            throw notAShuffle();
        }

        @Override
        public <T> T deserialize(ByteBuffer bytes, ClassLoader loader, ClassTag<T> tag) {
            throw notAShuffle();
        }
    }

    private static final class Writer extends SerializationStream {
        private final DataOutputStream out;

        Writer(DataOutputStream out) {
            this.out = out;
        }

        @Override
        public <T> SerializationStream writeKey(T key, ClassTag<T> tag) {
            run(() -> out.writeInt((Integer) key));
            return this;
        }

        @Override
        public <T> SerializationStream writeValue(T block, ClassTag<T> tag) {
            run(() -> BlockFormat.write((PlacedBlock) block, out));
            return this;
        }

        @Override
        public <T> SerializationStream writeObject(T value, ClassTag<T> tag) {
            throw notAShuffle();
        }

        @Override
        public void flush() {
            run(out::flush);
        }

        @Override
        public void close() {
            run(out::close);
        }
    }

    private static final class Reader extends DeserializationStream {
        private final DataInputStream in;

        Reader(DataInputStream in) {
            this.in = in;
        }

        @Override
        public <T> T readKey(ClassTag<T> tag) {
            try {
                return (T) Integer.valueOf(in.readInt());
            } catch (IOException e) {
                throw Failures.rethrow(e);
            }
        }

        @Override
        public <T> T readValue(ClassTag<T> tag) {
            try {
                return (T) BlockFormat.read(in);
            } catch (EOFException e) {
                // Spark would take this for the proper end, and the block for a missing one.
                throw Failures.rethrow(new IOException("the shuffled data ends within a block", e));
            } catch (IOException e) {
                throw Failures.rethrow(e);
            }
        }

        @Override
        public <T> T readObject(ClassTag<T> tag) {
            throw notAShuffle();
        }

        @Override
        public void close() {
            run(in::close);
        }
    }

    private interface IoAction {
        void run() throws IOException;
    }

    private static void run(IoAction action) {
        try {
            action.run();
        } catch (IOException e) {
            throw Failures.rethrow(e);
        }
    }
}
