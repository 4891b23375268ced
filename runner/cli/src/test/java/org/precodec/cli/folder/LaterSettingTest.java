package org.precodec.cli.folder;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.precodec.api.Link;
import org.precodec.api.channel.Channel;
import org.precodec.api.channel.ChannelProvider;
import org.precodec.api.provider.Parameter;
import org.precodec.api.provider.Provider;
import org.precodec.api.provider.Settings;
import org.precodec.cli.catalog.Catalog;
import org.precodec.cli.catalog.Kind;
import org.precodec.engine.Component;
import org.precodec.engine.Study;
import org.precodec.engine.run.Run;

/** Holds the stored folder against a release whose Rayleigh channel has one more parameter. */
class LaterSettingTest {
    private static final Path RESOURCES = Path.of("src/test/resources");
    private static final LaterSetting SHADOWING = new LaterSetting("channel", "rayleigh", "shadowing_db", "0");

    private final List<SortedMap<String, String>> stored = StoredJson.read(
                    RESOURCES.resolve("folder-format-1/precodec-state/checkpoint.json"), Checkpoint.Content.class)
            .orElseThrow()
            .points()
            .stream()
            .map(Checkpoint.Entry::identity)
            .toList();

    @Test
    void storedCountsBelongToTheNeutralValue() {
        assertThat(identities(0, Map.of(), SHADOWING)).hasSize(6).containsExactlyInAnyOrderElementsOf(stored);
        assertThat(identities(8, Map.of("shadowing_db", 0), SHADOWING)).containsExactlyInAnyOrderElementsOf(stored);
    }

    @Test
    void anotherValueOrAChangedDefaultIsAnotherStudy() {
        String difference = "channel.shadowing_db was unset and is now 8";
        assertThat(Lineage.conflict(stored, identities(0, Map.of("shadowing_db", 8), SHADOWING)))
                .contains(difference);
        assertThat(Lineage.conflict(stored, identities(8, Map.of(), SHADOWING))).contains(difference);
    }

    @Test
    void anEntrySpeaksForItsOwnProviderAlone() {
        LaterSetting ofRician = new LaterSetting("channel", "rician", "shadowing_db", "0");
        assertThat(identities(0, Map.of(), ofRician)).doesNotContainAnyElementsOf(stored);
    }

    @Test
    void everyBuiltInDefaultIsAsOldAsItsProviderOrIsALaterSetting() throws IOException {
        Catalog catalog = Catalog.load(List.of());
        List<String> lines = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            catalog.of(kind).forEach(listing -> lines.add(firstSettings(kind.key(), listing.provider())));
        }
        assertThat(lines)
                .as("a new provider gets a line in first-settings.txt, and a released line never changes:"
                        + " a new parameter with a default goes into LaterSetting.ALL")
                .containsExactlyInAnyOrderElementsOf(Files.readAllLines(RESOURCES.resolve("first-settings.txt")));
    }

    private static String firstSettings(String kind, Provider provider) {
        List<String> later = LaterSetting.ALL.stream()
                .filter(each -> each.kind().equals(kind) && each.provider().equals(provider.name()))
                .map(LaterSetting::parameter)
                .toList();
        Stream<String> names = provider.parameters().stream()
                .filter(parameter -> parameter.defaultValue().isPresent() && !later.contains(parameter.name()))
                .map(Parameter::name)
                .sorted();
        return Stream.concat(Stream.of(kind, provider.name()), names).collect(joining(" "));
    }

    private static List<SortedMap<String, String>> identities(
            double defaultDb, Map<String, ?> values, LaterSetting later) {
        ChannelProvider rayleigh =
                Trial.component(ChannelProvider.class, "rayleigh", Map.of()).provider();
        Component<ChannelProvider> channel = Component.of(new Shadowed(rayleigh, defaultDb), values);
        Ingredients ingredients = new Ingredients(
                provider -> Trial.BUILT_IN,
                Stream.concat(LaterSetting.ALL.stream(), Stream.of(later)).toList());
        Run run = new Run(Study.of(StoredFolderTest.study().channel(channel).build()), ingredients::hash);
        return IntStream.range(0, run.identities().size())
                .mapToObj(i -> ingredients.identify(
                        run.results().points().get(i), run.identities().get(i)))
                .toList();
    }

    private record Shadowed(ChannelProvider first, double defaultDb) implements ChannelProvider {
        @Override
        public String name() {
            return first.name();
        }

        @Override
        public String description() {
            return first.description();
        }

        @Override
        public List<Parameter<?>> parameters() {
            List<Parameter<?>> all = new ArrayList<>(first.parameters());
            all.add(Parameter.real("shadowing_db", "The deviation of shadowing.", 0, 20)
                    .withDefault(defaultDb));
            return all;
        }

        @Override
        public Channel create(Settings settings, Link link) {
            return first.create(settings, link);
        }
    }
}
