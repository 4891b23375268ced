package org.precodec.channels.files.matlab;

import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.object.message.FilterPipelineMessage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.precodec.channels.files.array.DamagedFileException;
import org.precodec.channels.files.array.Variable;

/** Streams the values of an HDF5 dataset, one chunk at a time. */
final class Hdf5Values {
    private static final int DEFLATE = 1;
    private static final int SHUFFLE = 2;
    private static final int FLETCHER_32 = 3;
    private static final int CHECKSUM_BYTES = 4;
    private static final int CHUNK_BYTES = 32 << 20;
    /** Chunks may reach past the array's edges, but not so far that inflating them is the work. */
    private static final int OVERHANG = 16;

    private final DatasetBase dataset;
    private final Hdf5Entry entry;
    private final int[] sizes;

    Hdf5Values(DatasetBase dataset, Hdf5Entry entry) {
        this.dataset = dataset;
        this.entry = entry;
        sizes = dataset.getDimensions();
    }

    void copyTo(Variable.Sink sink) throws IOException {
        if (dataset.isEmpty()) {
            throw new DamagedFileException("the values were never written");
        }
        if (dataset instanceof ChunkedDataset chunked) {
            copyChunks(chunked, sink);
            return;
        }
        ByteBuffer values = dataset.getDataBuffer().slice();
        int entries = Math.toIntExact(dataset.getSize());
        for (int index = 0; index < entries; index++) {
            entry.copy(values, index, sink, index);
        }
    }

    private void copyChunks(ChunkedDataset chunked, Variable.Sink sink) throws IOException {
        int[] chunkSizes = chunked.getChunkDimensions();
        double chunkBytes = entry.bytes();
        double chunks = 1;
        for (int dimension = 0; dimension < sizes.length; dimension++) {
            chunkBytes *= chunkSizes[dimension];
            chunks *= Math.ceil((double) sizes[dimension] / chunkSizes[dimension]);
        }
        if (!(chunkBytes > 0
                && chunkBytes <= CHUNK_BYTES
                && chunks * chunkBytes <= (double) OVERHANG * dataset.getSizeInBytes() + CHUNK_BYTES)) {
            throw new DamagedFileException("the chunks of " + Arrays.toString(chunkSizes)
                    + " entries are far larger than the array, or over the limit of " + CHUNK_BYTES + " bytes");
        }
        List<Integer> filters = dataset.getHeader().getMessagesOfType(FilterPipelineMessage.class).stream()
                .flatMap(pipeline -> pipeline.getFilters().stream())
                .map(FilterPipelineMessage.FilterInfo::getId)
                .toList();
        int[] corner = new int[sizes.length];
        do {
            ByteBuffer chunk = decode(chunked.getRawChunkBuffer(corner), filters, (int) chunkBytes);
            if (chunk.remaining() != (int) chunkBytes) {
                throw new DamagedFileException("the chunk at " + Arrays.toString(corner) + " has the wrong length");
            }
            copyChunk(chunk, corner, chunkSizes, sink);
        } while (advance(corner, chunkSizes, sizes));
    }

    private void copyChunk(ByteBuffer chunk, int[] corner, int[] chunkSizes, Variable.Sink sink) {
        int[] inside = new int[sizes.length];
        Arrays.setAll(inside, dimension -> Math.min(chunkSizes[dimension], sizes[dimension] - corner[dimension]));
        int[] ones = new int[sizes.length];
        Arrays.fill(ones, 1);
        int[] place = new int[sizes.length];
        do {
            int from = 0;
            int to = 0;
            for (int dimension = 0; dimension < sizes.length; dimension++) {
                from = from * chunkSizes[dimension] + place[dimension];
                to = to * sizes[dimension] + corner[dimension] + place[dimension];
            }
            entry.copy(chunk, from, sink, to);
        } while (advance(place, ones, inside));
    }

    /** Moves on like an odometer, the last dimension fastest, and tells whether a place was left. */
    private static boolean advance(int[] place, int[] steps, int[] bounds) {
        for (int dimension = place.length - 1; dimension >= 0; dimension--) {
            place[dimension] += steps[dimension];
            if (place[dimension] < bounds[dimension]) {
                return true;
            }
            place[dimension] = 0;
        }
        return false;
    }

    private ByteBuffer decode(ByteBuffer stored, List<Integer> filters, int length) throws IOException {
        ByteBuffer chunk = stored.slice();
        for (int step = filters.size() - 1; step >= 0; step--) {
            int filter = filters.get(step);
            chunk = switch (filter) {
                case DEFLATE -> inflate(chunk, length + CHECKSUM_BYTES);
                case SHUFFLE -> unshuffle(chunk, length + CHECKSUM_BYTES);
                case FLETCHER_32 -> chunk.slice(0, chunk.remaining() - CHECKSUM_BYTES);
                default -> throw new DamagedFileException("HDF5 filter " + filter + " is used, but only gzip is read");
            };
        }
        return chunk;
    }

    private static ByteBuffer inflate(ByteBuffer compressed, int mostBytes) throws IOException {
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(compressed);
            ByteBuffer chunk = ByteBuffer.allocate(mostBytes + 1);
            inflater.inflate(chunk);
            if (!inflater.finished()) {
                throw new DamagedFileException("a compressed chunk does not end where it should");
            }
            return chunk.flip();
        } catch (DataFormatException e) {
            throw new DamagedFileException("a compressed chunk cannot be inflated");
        } finally {
            inflater.end();
        }
    }

    /** The shuffle filter stores the first bytes of all entries, then the second bytes, and any remainder as it is. */
    private ByteBuffer unshuffle(ByteBuffer shuffled, int mostBytes) {
        byte[] bytes = new byte[Math.min(shuffled.remaining(), mostBytes)];
        shuffled.get(0, bytes);
        int entries = bytes.length / entry.bytes();
        for (int position = 0; position < entry.bytes(); position++) {
            for (int index = 0; index < entries; index++) {
                bytes[index * entry.bytes() + position] = shuffled.get(position * entries + index);
            }
        }
        return ByteBuffer.wrap(bytes);
    }
}
