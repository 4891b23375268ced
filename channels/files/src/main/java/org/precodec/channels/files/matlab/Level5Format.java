package org.precodec.channels.files.matlab;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.precodec.channels.files.array.Contents;
import org.precodec.channels.files.array.Convention;
import org.precodec.channels.files.array.DamagedFileException;
import org.precodec.channels.files.array.Limits;
import org.precodec.channels.files.array.Variable;

/**
 * The Level 5 MAT-file of {@code save -v6} and {@code -v7}. After a header of 128 bytes, each variable is one element,
 * perhaps compressed, that holds its flags, sizes, name, real parts and imaginary parts.
 */
public final class Level5Format {
    /** The length of the header, whose last two bytes give the byte order. */
    public static final int HEADER_BYTES = 128;

    private static final int CELL = 1;
    private static final int STRUCT = 2;
    private static final int SPARSE = 5;
    private static final int FIRST_NUMERIC = 6;
    private static final int LAST_NUMERIC = 15;
    private static final int OPAQUE = 17;
    private static final int LOGICAL_FLAG = 0x200;
    private static final int COMPLEX_FLAG = 0x800;

    private Level5Format() {}

    private record Header(int flags, List<Long> shape, String name) {
        int arrayClass() {
            return flags & 0xff;
        }

        boolean complex() {
            return (flags & COMPLEX_FLAG) != 0;
        }
    }

    /** Lists the variables from their first bytes. */
    public static void list(Path path, ByteOrder order, Contents contents) throws IOException {
        long size = Files.size(path);
        long offset = HEADER_BYTES;
        for (int count = 1; offset < size; count++) {
            Limits.requireFewVariables(path, count);
            long start = offset;
            try (Level5Elements elements = Level5Elements.open(path, order, start)) {
                add(header(elements), contents, sink -> copy(path, order, start, sink));
                offset = elements.end();
            } catch (DamagedFileException e) {
                throw new DamagedFileException("in the variable at byte " + start + ", " + e.getMessage());
            }
        }
    }

    private static void add(Header header, Contents contents, Variable.Source source) {
        int arrayClass = header.arrayClass();
        if (header.name.isEmpty()) {
            return; // MATLAB keeps the insides of objects in a nameless array.
        }
        if (arrayClass >= FIRST_NUMERIC && arrayClass <= LAST_NUMERIC && (header.flags & LOGICAL_FLAG) == 0) {
            contents.add(new Variable(header.name, header.shape, true, header.complex(), Convention.MATLAB, source));
            return;
        }
        contents.addUnusable(
                header.name,
                switch (arrayClass) {
                    case CELL -> MatlabReasons.CELL;
                    case STRUCT -> MatlabReasons.STRUCT;
                    case SPARSE -> MatlabReasons.SPARSE;
                    default -> MatlabReasons.NOT_NUMERIC;
                });
    }

    private static Header header(Level5Elements elements) throws IOException {
        ByteBuffer flagWords = elements.field();
        if (flagWords.remaining() < Integer.BYTES) {
            throw new DamagedFileException("the flags are missing");
        }
        int flags = flagWords.getInt();
        List<Long> shape = new ArrayList<>();
        if ((flags & 0xff) != OPAQUE) {
            ByteBuffer sizes = elements.field();
            while (sizes.remaining() >= Integer.BYTES) {
                shape.add(Integer.toUnsignedLong(sizes.getInt()));
            }
        }
        if (shape.size() > Limits.DIMENSIONS) {
            throw new DamagedFileException("there are more dimensions than the limit of " + Limits.DIMENSIONS);
        }
        return new Header(
                flags,
                List.copyOf(shape),
                StandardCharsets.UTF_8.decode(elements.field()).toString());
    }

    private static void copy(Path path, ByteOrder order, long offset, Variable.Sink sink) throws IOException {
        try (Level5Elements elements = Level5Elements.open(path, order, offset)) {
            Header header = header(elements);
            int entries = header.shape.stream().mapToInt(Math::toIntExact).reduce(1, Math::multiplyExact);
            elements.copyPart(entries, sink, 0);
            if (header.complex()) {
                elements.copyPart(entries, sink, 1);
            }
            elements.finish();
        }
    }
}
