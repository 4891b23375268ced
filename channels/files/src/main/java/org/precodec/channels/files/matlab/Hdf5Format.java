package org.precodec.channels.files.matlab;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Node;
import io.jhdf.dataset.DatasetBase;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.precodec.api.InputException;
import org.precodec.channels.files.array.Contents;
import org.precodec.channels.files.array.Convention;
import org.precodec.channels.files.array.DamagedFileException;
import org.precodec.channels.files.array.Limits;
import org.precodec.channels.files.array.Variable;

/**
 * The MAT-file of {@code save -v7.3}, which is HDF5 with a dataset for each variable and its sizes reversed. jHDF finds
 * the datasets. Links are not followed, so no other file is ever opened.
 */
public final class Hdf5Format {
    private Hdf5Format() {}

    private interface Reading {
        void run() throws IOException;
    }

    /** Lists the variables at the top level. A file that h5py wrote without MATLAB's header has NumPy's convention. */
    public static void list(Path path, Convention convention, Contents contents) throws IOException {
        guard(() -> {
            // On a mapped file jHDF takes slices, where it would otherwise allocate any length that the file declares.
            try (FileChannel channel = FileChannel.open(path)) {
                HdfFile file = HdfFile.fromByteBuffer(channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size()));
                Limits.requireFewVariables(path, file.getChildren().size());
                for (Node node : file.getChildren().values()) {
                    if (!node.isLink() && !node.getName().startsWith("#")) {
                        add(node, convention, contents);
                    }
                }
            }
        });
    }

    private static void add(Node node, Convention convention, Contents contents) {
        Attribute classAttribute = node.getAttribute("MATLAB_class");
        String matlabClass = classAttribute == null ? "double" : String.valueOf(classAttribute.getData());
        if (!(node instanceof DatasetBase dataset)) {
            boolean sparse = node.getAttribute("MATLAB_sparse") != null;
            contents.addUnusable(node.getName(), sparse ? MatlabReasons.SPARSE : MatlabReasons.STRUCT);
            return;
        }
        Optional<Hdf5Entry> entry = Hdf5Entry.of(dataset.getDataType());
        if (entry.isEmpty() || !matlabClass.matches("double|single|u?int\\d+")) {
            contents.addUnusable(
                    node.getName(), matlabClass.equals("cell") ? MatlabReasons.CELL : MatlabReasons.NOT_NUMERIC);
        } else if (node.getAttribute("MATLAB_empty") != null) {
            contents.addUnusable(node.getName(), "is empty");
        } else {
            contents.add(new Variable(
                    node.getName(),
                    shape(dataset, convention),
                    convention == Convention.MATLAB,
                    entry.get().complex(),
                    convention,
                    sink -> guard(() -> new Hdf5Values(dataset, entry.get()).copyTo(sink))));
        }
    }

    private static List<Long> shape(Dataset dataset, Convention convention) {
        List<Long> shape = new ArrayList<>(Arrays.stream(dataset.getDimensionsAsLong())
                .map(size -> size < 0 ? Long.MAX_VALUE : size)
                .boxed()
                .toList());
        if (convention == Convention.MATLAB) {
            Collections.reverse(shape);
        }
        return List.copyOf(shape);
    }

    /** jHDF meets damage with any unchecked exception, a cycle of addresses with recursion, and a count with a list. */
    private static void guard(Reading reading) throws IOException {
        try {
            reading.run();
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
            throw new DamagedFileException("the HDF5 structure cannot be followed");
        }
    }
}
