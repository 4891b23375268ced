package org.precodec.cli.folder;

import java.util.List;
import java.util.Map;

/**
 * A parameter that a built-in provider gained after its first release. At the value that simulates as the provider did
 * without it, it stays out of a point's identity, so the counts stored before it existed still belong to that point.
 *
 * @param kind the provider's kind, such as {@code channel}
 * @param provider the provider's name
 * @param parameter the parameter's name
 * @param neutralValue that value, as a checkpoint writes it. It never changes, whatever becomes of the default.
 */
record LaterSetting(String kind, String provider, String parameter, String neutralValue) {
    /** Every such parameter that has a default. An entry is never changed or removed. */
    static final List<LaterSetting> ALL = List.of();

    /** Takes the parameter out of an identity in which it makes no difference. */
    void omitIfNeutral(Map<String, String> identity) {
        if (provider.equals(identity.get(kind))) {
            identity.remove(kind + "." + parameter, neutralValue);
        }
    }
}
