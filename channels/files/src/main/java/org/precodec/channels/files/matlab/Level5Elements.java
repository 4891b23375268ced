package org.precodec.channels.files.matlab;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.InflaterInputStream;
import org.precodec.channels.files.array.DamagedFileException;
import org.precodec.channels.files.array.NumberType;
import org.precodec.channels.files.array.NumberType.Kind;
import org.precodec.channels.files.array.Variable;

/**
 * The elements inside one variable of a Level 5 MAT-file, read in turn.
 *
 * <p>An element is a tag of eight bytes, with a type and a length, and then its data, padded to eight bytes. Up to four
 * bytes of data may instead stand in the tag itself.
 */
final class Level5Elements implements Closeable {
    private static final int TAG_BYTES = 8;
    private static final int MATRIX = 14;
    private static final int COMPRESSED = 15;
    private static final int LONGEST_FIELD = 4096;

    private final ByteOrder order;
    private InputStream input;
    private long end;
    private long padding;

    /** A tag, and where its data are to be read from. */
    private record Element(int type, long length, InputStream data) {}

    private Level5Elements(InputStream input, ByteOrder order) {
        this.input = input;
        this.order = order;
    }

    static Level5Elements open(Path path, ByteOrder order, long offset) throws IOException {
        Level5Elements elements = new Level5Elements(new BufferedInputStream(Files.newInputStream(path)), order);
        try {
            elements.enter(offset, Files.size(path));
            return elements;
        } catch (IOException e) {
            elements.close();
            throw e;
        }
    }

    private void enter(long offset, long fileSize) throws IOException {
        input.skipNBytes(offset);
        Element outer = next();
        end = offset + TAG_BYTES + outer.length;
        if (end > fileSize) {
            throw new DamagedFileException("the last " + (end - fileSize) + " bytes are missing");
        }
        padding = 0;
        if (outer.type == COMPRESSED) {
            input = new InflaterInputStream(input);
            outer = next();
            padding = 0;
        }
        if (outer.type != MATRIX) {
            throw new DamagedFileException("there is no array");
        }
    }

    /** Returns the offset in the file of the next variable. */
    long end() {
        return end;
    }

    /** Reads a short element whole. */
    ByteBuffer field() throws IOException {
        Element element = next();
        if (element.length > LONGEST_FIELD) {
            throw new DamagedFileException(
                    "a header field declares " + element.length + " bytes, over the limit of " + LONGEST_FIELD);
        }
        return read(element.data, (int) element.length);
    }

    /** Streams the real parts (0) or imaginary parts (1). MATLAB stores each in the narrowest type that holds it. */
    void copyPart(int entries, Variable.Sink sink, int part) throws IOException {
        Element element = next();
        NumberType type = switch (element.type) {
            case 1 -> new NumberType(Kind.SIGNED, 1, order);
            case 2 -> new NumberType(Kind.UNSIGNED, 1, order);
            case 3 -> new NumberType(Kind.SIGNED, 2, order);
            case 4 -> new NumberType(Kind.UNSIGNED, 2, order);
            case 5 -> new NumberType(Kind.SIGNED, 4, order);
            case 6 -> new NumberType(Kind.UNSIGNED, 4, order);
            case 7 -> new NumberType(Kind.FLOAT, 4, order);
            case 9 -> new NumberType(Kind.FLOAT, 8, order);
            case 12 -> new NumberType(Kind.SIGNED, 8, order);
            case 13 -> new NumberType(Kind.UNSIGNED, 8, order);
            default -> throw new DamagedFileException("the numbers have the unknown type " + element.type);
        };
        if (element.length != (long) entries * type.bytes()) {
            throw new DamagedFileException(element.length + " bytes are stored for " + entries + " numbers");
        }
        type.copy(element.data, entries, sink, part, 2);
    }

    /** Reads a compressed variable to its end, where its checksum is tested. */
    void finish() throws IOException {
        if (input instanceof InflaterInputStream && input.readNBytes(TAG_BYTES).length > padding) {
            throw new DamagedFileException("more data follow the numbers that it declares");
        }
    }

    private Element next() throws IOException {
        read(input, (int) padding);
        ByteBuffer tag = read(input, TAG_BYTES);
        int word = tag.getInt();
        int shortLength = word >>> Short.SIZE;
        if (shortLength > 0) {
            padding = 0;
            byte[] data = new byte[Integer.BYTES];
            tag.get(data);
            return new Element(word & 0xffff, shortLength, new ByteArrayInputStream(data));
        }
        long length = Integer.toUnsignedLong(tag.getInt());
        padding = Math.floorMod(-length, TAG_BYTES);
        return new Element(word, length, input);
    }

    private ByteBuffer read(InputStream from, int length) throws IOException {
        byte[] bytes = from.readNBytes(length);
        if (bytes.length < length) {
            throw new DamagedFileException("the data end too early");
        }
        return ByteBuffer.wrap(bytes).order(order);
    }

    @Override
    public void close() throws IOException {
        input.close();
    }
}
