package org.example.plugin;

import java.util.Map;
import org.precodec.testkit.PrecoderContract;

class SchulzTest extends PrecoderContract {
    SchulzTest() {
        super(new SchulzProvider(), Map.of("steps", 25));
    }
}
