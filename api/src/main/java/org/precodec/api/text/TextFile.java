package org.precodec.api.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.precodec.api.InputException;

/**
 * The one place where a file's bytes become text.
 *
 * <p>A byte-order mark names the encoding. Without one, zero bytes at the start mean UTF-16; else the file is UTF-8 if
 * it is valid as such, and Windows-1252 if not.
 */
public final class TextFile {
    private static final Charset CODE_PAGE = Charset.forName("windows-1252");

    private final Path path;
    private final Charset charset;

    private TextFile(Path path, Charset charset) {
        this.path = path;
        this.charset = charset;
    }

    /** Checks a file as {@link #requireReadable} does, and finds its encoding. */
    public static TextFile open(Path path, long maxBytes) {
        requireReadable(path, maxBytes);
        try {
            return new TextFile(path, detect(path));
        } catch (IOException e) {
            throw unreadable(path, e);
        }
    }

    /** Refuses a file, text or not, that is missing, is no regular file, or has more than {@code maxBytes}. */
    public static void requireReadable(Path path, long maxBytes) {
        if (!Files.exists(path)) {
            throw InputException.inFile(path, "no such file; check the path");
        }
        if (!Files.isRegularFile(path)) {
            throw InputException.inFile(path, "this is not a regular file; name one");
        }
        try {
            long size = Files.size(path);
            if (size > maxBytes) {
                throw InputException.inFile(
                        path, "the file has " + size + " bytes, over the limit of " + maxBytes + "; use a smaller one");
            }
        } catch (IOException e) {
            throw unreadable(path, e);
        }
    }

    /** Words a failure to read a file. */
    public static InputException unreadable(Path path, IOException cause) {
        return InputException.inFile(
                path,
                cause instanceof CharacterCodingException
                        ? "the text breaks off inside a character or mixes encodings; save it again as UTF-8"
                        : "cannot be read (" + cause.getMessage() + "); check the file and its permissions");
    }

    /** Tells whether the file is no Unicode, so that Windows-1252 is a guess which letters beyond ASCII depend on. */
    public boolean codePageAssumed() {
        return charset.equals(CODE_PAGE);
    }

    /** Opens the text after any byte-order mark. Line ends stay as they are, and {@code readLine} takes all three. */
    public BufferedReader reader() throws IOException {
        InputStream bytes = Files.newInputStream(path);
        BufferedReader reader = new BufferedReader(
                codePageAssumed()
                        ? new InputStreamReader(bytes, charset)
                        : new InputStreamReader(bytes, charset.newDecoder()));
        try {
            do {
                reader.mark(1);
            } while (reader.read() == '\ufeff');
            reader.reset();
            return reader;
        } catch (IOException e) {
            reader.close();
            throw e;
        }
    }

    /** Returns the whole text, with every line end as one line feed. */
    public String text() {
        try (Reader reader = reader()) {
            StringWriter text = new StringWriter();
            reader.transferTo(text);
            return text.toString().replace("\r\n", "\n").replace('\r', '\n');
        } catch (IOException e) {
            throw unreadable(path, e);
        }
    }

    private static Charset detect(Path path) throws IOException {
        String head;
        try (InputStream bytes = Files.newInputStream(path)) {
            head = HexFormat.of().formatHex(bytes.readNBytes(4));
        }
        if (head.equals("fffe0000") || head.equals("0000feff")) {
            return Charset.forName("UTF-32");
        }
        if (head.matches("fffe.*|(?!00)..00..00")) {
            return UTF_16LE;
        }
        if (head.matches("feff.*|00(?!00)..00..")) {
            return UTF_16BE;
        }
        return head.startsWith("efbbbf") || isUtf8(path) ? UTF_8 : CODE_PAGE;
    }

    private static boolean isUtf8(Path path) throws IOException {
        try (Reader reader = Files.newBufferedReader(path, UTF_8)) {
            reader.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }
}
