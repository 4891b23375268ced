package org.precodec.engine;

import java.util.List;
import org.precodec.api.InputException;

/** What to simulate: one scenario, or one for each grid point of a sweep. It is immutable. */
public final class Study {
    private final List<Scenario> scenarios;

    private Study(List<Scenario> scenarios) {
        this.scenarios = scenarios;
    }

    /** Returns a study of one or more scenarios. */
    public static Study of(Scenario... scenarios) {
        return of(List.of(scenarios));
    }

    /** Returns a study of one or more scenarios. A point that several of them share is simulated once. */
    public static Study of(List<Scenario> scenarios) {
        if (scenarios.isEmpty()) {
            throw new InputException("a study needs at least one scenario");
        }
        return new Study(List.copyOf(scenarios));
    }

    /** Returns the scenarios, in order. */
    public List<Scenario> scenarios() {
        return scenarios;
    }
}
