package org.precodec.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.precodec.api.provider.Provider;

/** The base of the providers that the contracts must catch. */
abstract class Faulty implements Provider {
    @Override
    public String name() {
        return "faulty";
    }

    @Override
    public String description() {
        return "Breaks one rule";
    }

    static void assertCaught(ProviderContract<?> contract, String rule, String message) {
        assertThat(Rules.broken(contract)).extractingByKey(rule).asString().contains(message);
    }

    /** Shows that the faults alone are caught: without one, a provider lacks only its registration. */
    static void assertSound(ProviderContract<?> contract) {
        Map<String, String> broken = Rules.broken(contract);
        assertThat(broken).containsOnlyKeys("isRegistered");
        assertThat(broken.get("isRegistered")).contains("META-INF/services/org.precodec.api.");
    }
}
