package org.precodec.channels.files.replay;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipException;
import org.precodec.api.InputException;
import org.precodec.api.text.TextFile;
import org.precodec.channels.files.array.Contents;
import org.precodec.channels.files.array.Convention;
import org.precodec.channels.files.array.DamagedFileException;
import org.precodec.channels.files.array.Limits;
import org.precodec.channels.files.csv.CsvFormat;
import org.precodec.channels.files.matlab.Hdf5Format;
import org.precodec.channels.files.matlab.Level5Format;
import org.precodec.channels.files.numpy.NpyFormat;
import org.precodec.channels.files.numpy.NpzFormat;

/** Recognises a format by the first bytes of a file. */
final class Formats {
    private static final String HDF5 = "\u0089HDF\r\n\u001a\n";
    private static final int HDF5_OFFSET_IN_MAT_FILE = 512;
    private static final int VERSION_OFFSET = Level5Format.HEADER_BYTES - 4;

    private Formats() {}

    static Contents list(Path path) {
        TextFile.requireReadable(path, Limits.FILE_BYTES);
        try {
            Contents contents = new Contents();
            list(path, contents);
            return contents;
        } catch (IOException e) {
            throw refusal(path, "", e);
        }
    }

    private static void list(Path path, Contents contents) throws IOException {
        String head;
        try (InputStream input = Files.newInputStream(path)) {
            head = new String(input.readNBytes(HDF5_OFFSET_IN_MAT_FILE + HDF5.length()), ISO_8859_1);
        }
        if (head.isEmpty()) {
            throw new DamagedFileException("it is empty");
        } else if (head.startsWith(NpyFormat.MAGIC)) {
            try (InputStream input = Files.newInputStream(path)) {
                NpyFormat.list("", input, () -> Files.newInputStream(path), contents);
            }
        } else if (head.startsWith("PK\3\4") || head.startsWith("PK\5\6")) {
            NpzFormat.list(path, contents);
        } else if (head.startsWith("\0\1IM", VERSION_OFFSET)) {
            Level5Format.list(path, ByteOrder.LITTLE_ENDIAN, contents);
        } else if (head.startsWith("\1\0MI", VERSION_OFFSET)) {
            Level5Format.list(path, ByteOrder.BIG_ENDIAN, contents);
        } else if (head.startsWith(HDF5, HDF5_OFFSET_IN_MAT_FILE)) {
            Hdf5Format.list(path, Convention.MATLAB, contents);
        } else if (head.startsWith(HDF5)) {
            Hdf5Format.list(path, Convention.NUMPY, contents);
        } else {
            refuseLookalikes(path, head);
            CsvFormat.list(path, contents);
        }
    }

    private static void refuseLookalikes(Path path, String head) throws IOException {
        if (head.matches("(?s)MATLAB \\d\\.\\d MAT-file.*")) {
            throw new DamagedFileException("MATLAB's header is incomplete");
        }
        if (head.matches("(?s)\u0080[\2-\5].*")) {
            throw InputException.inFile(path, "this is a Python pickle, which is never loaded; use np.save");
        }
        if (head.startsWith("\u001f\u008b")) {
            throw InputException.inFile(path, "this is compressed with gzip; unpack it");
        }
        if (head.startsWith("version https://git-lfs")) {
            throw InputException.inFile(path, "this is only a Git LFS pointer; fetch the data with git lfs pull");
        }
    }

    /** Words a failure to read, at a place such as "in 'H', ". */
    static InputException refusal(Path path, String place, IOException cause) {
        String fault;
        if (cause instanceof DamagedFileException) {
            fault = cause.getMessage();
        } else if (cause instanceof EOFException || cause instanceof ZipException) {
            fault = "the compressed data are broken or end too early";
        } else {
            return TextFile.unreadable(path, cause);
        }
        return InputException.inFile(path, place + fault + "; copy the file again, or save it anew");
    }
}
