package org.precodec.spark;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.precodec.api.InputException;
import org.precodec.api.text.Names;

/** A Spark master as the user typed it. */
record MasterAddress(String text) {
    private static final Pattern STANDALONE = Pattern.compile("spark://([^:,/]+):(\\d{1,5})");
    private static final String KNOWN = "spark://.+:\\d+|yarn|k8s://.+";
    private static final int PATIENCE_MILLIS = 5000;

    boolean isInThisProcess() {
        return text.matches("local(\\[(\\*|[1-9]\\d{0,3})(, *\\d+)?])?");
    }

    boolean isOnThisMachine() {
        return isInThisProcess() || text.matches("spark://(127\\.0\\.0\\.1|localhost):\\d+");
    }

    /** Refuses what is no master, and a single standalone one that is silent, which Spark gives up on only slowly. */
    void check() {
        if (!isInThisProcess() && !text.matches(KNOWN)) {
            throw new InputException("--spark: " + Names.quote(text) + " is no Spark master; give spark://HOST:PORT,"
                    + " or local[N] to try Spark on N threads of this process");
        }
        Matcher standalone = STANDALONE.matcher(text);
        if (!standalone.matches()) {
            return;
        }
        try (Socket socket = new Socket()) {
            socket.connect(
                    new InetSocketAddress(standalone.group(1), Integer.parseInt(standalone.group(2))), PATIENCE_MILLIS);
        } catch (IOException | IllegalArgumentException silence) {
            InputException refusal = new InputException("--spark: no Spark master answers at " + text + " ("
                    + silence.getMessage() + "); start it, or give the address that its web page shows");
            refusal.initCause(silence);
            throw refusal;
        }
    }
}
