package org.precodec.cli.cluster;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.precodec.api.Decoding;
import org.precodec.api.channel.ChannelProvider;
import org.precodec.api.channel.CsiProvider;
import org.precodec.api.code.CodeProvider;
import org.precodec.api.constellation.ConstellationProvider;
import org.precodec.api.precoder.PrecoderProvider;
import org.precodec.api.provider.Provider;
import org.precodec.cli.catalog.Catalog;
import org.precodec.cli.catalog.Kind;
import org.precodec.engine.Component;
import org.precodec.engine.Curve;
import org.precodec.engine.Scenario;
import org.precodec.engine.Study;

/**
 * What a worker needs of a study, in a form that another JVM can read before it has loaded any plug-in. SNR values and
 * stop rules stay behind, since each task names its SNR and its frames.
 */
public final class PortableStudy implements Serializable {
    private static final long serialVersionUID = 1;

    private record PortableCurve(PortableComponent precoder, String label, Decoding decoding) implements Serializable {}

    private record PortableScenario(
            int users,
            int antennas,
            long seed,
            int noiseDraws,
            PortableComponent constellation,
            PortableComponent code,
            PortableComponent channel,
            PortableComponent csi,
            List<PortableCurve> curves)
            implements Serializable {}

    /** A provider that the study uses, and the plug-in that it is in. */
    private record PortablePlugin(Kind kind, String provider, String jar, List<String> libraries)
            implements Serializable {}

    private final List<PortableScenario> scenarios;
    private final List<PortablePlugin> plugins;
    private final List<String> inputs;

    /** Describes a study whose providers all come from a catalog. */
    public PortableStudy(Study study, Catalog catalog) {
        scenarios = study.scenarios().stream().map(PortableStudy::describe).toList();
        List<Component<?>> used = study.scenarios().stream()
                .flatMap(PortableStudy::components)
                .distinct()
                .toList();
        plugins = Stream.of(Kind.values())
                .flatMap(kind -> catalog.of(kind).stream())
                .filter(listing -> !listing.origin().builtIn())
                .filter(listing -> used.stream().map(Component::provider).anyMatch(listing.provider()::equals))
                .map(listing -> new PortablePlugin(
                        listing.kind(),
                        listing.name(),
                        listing.origin().jar().toAbsolutePath().toString(),
                        listing.origin().libraries().stream()
                                .map(library -> library.toAbsolutePath().toString())
                                .toList()))
                .toList();
        inputs = used.stream()
                .flatMap(component -> PortableComponent.of(component).files().values().stream())
                .toList();
    }

    private static PortableScenario describe(Scenario scenario) {
        return new PortableScenario(
                scenario.users(),
                scenario.antennas(),
                scenario.seed(),
                scenario.noiseDraws(),
                PortableComponent.of(scenario.constellation()),
                PortableComponent.of(scenario.code()),
                PortableComponent.of(scenario.channel()),
                PortableComponent.of(scenario.csi()),
                scenario.curves().stream()
                        .map(curve -> new PortableCurve(
                                PortableComponent.of(curve.precoder()), curve.label(), curve.decoding()))
                        .toList());
    }

    private static Stream<Component<?>> components(Scenario scenario) {
        return Stream.concat(
                Stream.<Component<?>>of(scenario.constellation(), scenario.code(), scenario.channel(), scenario.csi()),
                scenario.curves().stream().map(Curve::precoder));
    }

    /** Returns the absolute paths of the input files, jars and class folders that must travel with the study. */
    public List<String> files() {
        Stream<String> code =
                plugins.stream().flatMap(plugin -> Stream.concat(Stream.of(plugin.jar), plugin.libraries.stream()));
        return Stream.concat(code, inputs.stream()).distinct().toList();
    }

    /**
     * Loads the plug-ins, and returns a study that computes every task as the original does.
     *
     * @param locate tells where each of the {@link #files} lies on this machine
     */
    public Study rebuild(Function<String, Path> locate) {
        Catalog catalog = Catalog.load(List.of());
        for (PortablePlugin plugin : plugins) {
            if (!catalog.names(plugin.kind).contains(plugin.provider)) {
                catalog = catalog.with(
                        locate.apply(plugin.jar),
                        plugin.libraries.stream().map(locate).toList());
            }
        }
        Assembly assembly = new Assembly(catalog, locate, new HashMap<>());
        return Study.of(scenarios.stream().map(assembly::scenario).toList());
    }

    /** Equal components get the same settings, so that a file is read once for all scenarios. */
    private record Assembly(Catalog catalog, Function<String, Path> locate, Map<List<?>, Component<?>> known) {
        Scenario scenario(PortableScenario portable) {
            Scenario.Builder builder = Scenario.builder()
                    .users(portable.users)
                    .antennas(portable.antennas)
                    .seed(portable.seed)
                    .noiseDraws(portable.noiseDraws)
                    .constellation(component(Kind.CONSTELLATION, ConstellationProvider.class, portable.constellation))
                    .code(component(Kind.CODE, CodeProvider.class, portable.code))
                    .channel(component(Kind.CHANNEL, ChannelProvider.class, portable.channel))
                    .csi(component(Kind.CSI, CsiProvider.class, portable.csi))
                    .snrDb(0);
            for (PortableCurve curve : portable.curves) {
                builder.addCurve(Curve.of(component(Kind.PRECODER, PrecoderProvider.class, curve.precoder))
                        .withLabel(curve.label)
                        .withDecoding(curve.decoding));
            }
            return builder.build();
        }

        private <P extends Provider> Component<P> component(Kind kind, Class<P> service, PortableComponent portable) {
            Component<?> shared = known.computeIfAbsent(
                    List.of(kind, portable), key -> portable.rebuild(kind, service, catalog, locate));
            return Component.of(service.cast(shared.provider()), shared.settings());
        }
    }
}
