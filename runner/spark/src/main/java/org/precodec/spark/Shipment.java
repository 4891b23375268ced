package org.precodec.spark;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * A study's input files and plug-ins as one archive. It mirrors their folders, so that equal names do not clash and a
 * jar still finds the libraries beside it.
 */
final class Shipment {
    private Shipment() {}

    /** Packs files and folders, given by absolute paths, into an archive that lasts as long as this JVM. */
    static Path pack(List<String> paths) throws IOException {
        Map<String, Path> entries = new LinkedHashMap<>();
        for (String path : paths) {
            try (Stream<Path> tree = Files.walk(Path.of(path), FileVisitOption.FOLLOW_LINKS)) {
                tree.filter(Files::isRegularFile).forEach(file -> entries.put(entryName(file.toString()), file));
            }
        }
        Path archive = Files.createTempFile("precodec-", ".zip");
        archive.toFile().deleteOnExit();
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
            zip.setLevel(Deflater.BEST_SPEED);
            for (Map.Entry<String, Path> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                Files.copy(entry.getValue(), zip);
            }
        }
        return archive;
    }

    /** Returns where a file of the driver's lies in the unpacked archive. */
    static Path locate(Path unpacked, String original) {
        return unpacked.resolve(entryName(original));
    }

    /** Gives the same name on every system, also for a path of Windows. */
    private static String entryName(String path) {
        StringJoiner name = new StringJoiner("/");
        Path.of("/" + path.replace('\\', '/').replace(":", "%3A").replaceFirst("^/+", ""))
                .normalize()
                .forEach(part -> name.add(part.toString()));
        return name.toString();
    }
}
