package org.precodec.engine.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.precodec.api.InputException;
import org.precodec.api.Link;
import org.precodec.api.channel.Channel;
import org.precodec.api.code.Code;
import org.precodec.api.constellation.Constellation;
import org.precodec.engine.Scenario;
import org.precodec.engine.Study;
import org.precodec.engine.chain.Part;
import org.precodec.engine.chain.Setup;

/** What building each part of a study once, without simulating a frame, brings to light. */
public final class Validation {
    /**
     * A part that cannot be built.
     *
     * @param scenario the place of the first scenario with this mistake
     * @param curve the curve's place in that scenario, or −1 if the part belongs to all curves
     * @param cause a single mistake, which may name its setting
     */
    public record Mistake(int scenario, Part part, int curve, InputException cause) {}

    /** What a run must know of a curve's link. */
    record Sizes(int informationLength, int slots) {}

    private record Place(int scenario, int curve) {}

    private record Seen(Part part, int curve, String message) {}

    private final List<Mistake> mistakes = new ArrayList<>();
    private final Set<Seen> seen = new HashSet<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Map<Setup, Sizes> sizes = new HashMap<>();
    private final Map<Setup, Long> distinctDraws = new HashMap<>();

    private Validation() {}

    public static Validation of(Study study) {
        Validation validation = new Validation();
        Set<Setup> checked = new HashSet<>();
        for (int index = 0; index < study.scenarios().size(); index++) {
            Scenario scenario = study.scenarios().get(index);
            for (int curve = 0; curve < scenario.curves().size(); curve++) {
                Setup setup = Setup.of(scenario, scenario.curves().get(curve));
                if (checked.add(setup)) {
                    validation.check(setup, new Place(index, curve));
                }
                validation.addNotes(scenario, setup);
            }
        }
        return validation;
    }

    /** Returns all mistakes. Equal ones are given once. */
    public List<Mistake> mistakes() {
        return List.copyOf(mistakes);
    }

    /** Returns what the user should be told before a run. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    Sizes sizes(Setup setup) {
        return Objects.requireNonNull(sizes.get(setup));
    }

    private void check(Setup setup, Place place) {
        Optional<Constellation> constellation = attempt(place, Part.CONSTELLATION, setup::newConstellation);
        Optional<Code> code = attempt(place, Part.CODE, setup::newCode);
        if (constellation.isPresent() && code.isPresent()) {
            notes.addAll(code.get().notes());
            attempt(place, Part.CODE, () -> setup.newLink(code.get(), constellation.get()))
                    .ifPresent(link -> check(setup, place, code.get(), link));
        }
    }

    private void check(Setup setup, Place place, Code code, Link link) {
        sizes.put(setup, new Sizes(code.informationLength(), link.slots()));
        attempt(place, Part.CODE, () -> setup.newDecoder(code, link));
        Optional<Channel> channel = attempt(place, Part.CHANNEL, () -> setup.newChannel(link));
        if (channel.isPresent()) {
            notes.addAll(channel.get().notes());
            channel.get().distinctDraws().ifPresent(draws -> distinctDraws.put(setup, draws));
            attempt(place, Part.CSI, () -> setup.newCsi(link, channel.get()));
        }
        attempt(place, Part.PRECODER, () -> setup.newPrecoder(link));
    }

    private <T> Optional<T> attempt(Place place, Part part, Supplier<T> factory) {
        try {
            return Optional.of(factory.get());
        } catch (InputException refusal) {
            int curve = part == Part.PRECODER ? place.curve : -1;
            for (InputException cause : refusal.mistakes()) {
                if (seen.add(new Seen(part, curve, cause.getMessage()))) {
                    mistakes.add(new Mistake(place.scenario, part, curve, cause));
                }
            }
            return Optional.empty();
        }
    }

    private void addNotes(Scenario scenario, Setup setup) {
        long draws = distinctDraws.getOrDefault(setup, Long.MAX_VALUE);
        if (scenario.stop().maxFrames() > draws) {
            notes.add("The channel has " + draws + " draws. A point with more frames reuses them with fresh data and"
                    + " noise. Its interval then covers the error rate on these draws, not on the environment that"
                    + " they were taken from.");
        }
        if (Job.hasRoughPilot(scenario)) {
            notes.add("With fewer than " + Job.LEAST_FRAMES_FOR_FULL_PILOT + " frames a point, the pilot run is"
                    + " short too, and may miss the received SNR by more than 0.1 dB.");
        }
    }
}
