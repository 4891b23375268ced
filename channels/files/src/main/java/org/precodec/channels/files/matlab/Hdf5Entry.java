package org.precodec.channels.files.matlab;

import io.jhdf.object.datatype.CompoundDataType;
import io.jhdf.object.datatype.CompoundDataType.CompoundDataMember;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import org.precodec.channels.files.array.NumberType;
import org.precodec.channels.files.array.NumberType.Kind;
import org.precodec.channels.files.array.Variable;

/** The bytes of one entry of an HDF5 dataset: a number, or a compound of a real and an imaginary part. */
record Hdf5Entry(int bytes, List<Part> parts) {
    record Part(NumberType type, int offset) {}

    static Optional<Hdf5Entry> of(DataType type) {
        if (type instanceof CompoundDataType compound) {
            return member(compound, "real|re|r")
                    .flatMap(real -> member(compound, "imag|im|i")
                            .map(imaginary -> new Hdf5Entry(type.getSize(), List.of(real, imaginary))));
        }
        return number(type).map(real -> new Hdf5Entry(type.getSize(), List.of(new Part(real, 0))));
    }

    private static Optional<Part> member(CompoundDataType compound, String names) {
        List<CompoundDataMember> members = compound.getMembers();
        return members.stream()
                .filter(member -> members.size() == 2 && member.getName().matches(names))
                .findFirst()
                .flatMap(member -> number(member.getDataType()).map(type -> new Part(type, member.getOffset())));
    }

    private static Optional<NumberType> number(DataType type) {
        if (type instanceof FloatingPoint real) {
            return NumberType.of(Kind.FLOAT, type.getSize(), real.getByteOrder());
        }
        if (type instanceof FixedPoint whole) {
            return NumberType.of(whole.isSigned() ? Kind.SIGNED : Kind.UNSIGNED, type.getSize(), whole.getByteOrder());
        }
        return Optional.empty();
    }

    boolean complex() {
        return parts.size() == 2;
    }

    /** Copies entry {@code from} of a buffer to entry {@code to} of the sink. */
    void copy(ByteBuffer buffer, int from, Variable.Sink sink, int to) {
        for (int part = 0; part < parts.size(); part++) {
            sink.put(2 * to + part, parts.get(part).type.read(buffer, from * bytes + parts.get(part).offset));
        }
    }
}
