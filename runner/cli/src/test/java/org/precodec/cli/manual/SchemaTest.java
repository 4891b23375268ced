package org.precodec.cli.manual;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.precodec.cli.Invocation;
import org.precodec.cli.studies.BundledStudies;

/** Holds the schema to an independent validator, with its own YAML reader. */
class SchemaTest {
    private static final String TEXT = Invocation.of("schema").out();
    private static final SchemaRegistry REGISTRY = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7);
    private static final com.networknt.schema.Schema SCHEMA = REGISTRY.getSchema(TEXT, InputFormat.JSON);

    private static final String STUDY = """
            users: 4
            antennas: 4
            constellation: {type: qam, order: 4}
            code: {type: hamming, n: 7}
            channel: rayleigh
            precoders: [zf, {type: ccp, label: CCP, robust: true}]
            snr_db: 0:5:10
            stop: {frames: 1e3}
            sweep: {precoders.CCP.sub_block: [2, 4]}
            plot: {y: bler}
            """;

    @Test
    void isASchema() {
        // The validator carries this meta-schema in its jar.
        assertThat(REGISTRY.getSchema(SchemaLocation.of(SpecificationVersion.DRAFT_7.getDialectId()))
                        .validate(TEXT, InputFormat.JSON))
                .isEmpty();
    }

    @Test
    void acceptsEveryBundledStudy() throws IOException {
        for (String name : BundledStudies.NAMES) {
            assertThat(SCHEMA.validate(BundledStudies.text(name), InputFormat.YAML))
                    .as(name)
                    .isEmpty();
        }
        assertThat(SCHEMA.validate(
                        Files.readString(Invocation.ROOT.resolve("examples/quickstart.yaml")), InputFormat.YAML))
                .isEmpty();
        assertThat(SCHEMA.validate(STUDY, InputFormat.YAML)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            plot      | polt
            frames    | frame
            order     | odrer
            robust    | robsut
            sub_block | subblock
            rayleigh  | raleigh
            type: ccp | type: cpp
            type: ccp | type: zf
            order: 4  | order: 5
            users: 4  | users: 0
            users: 4  | users: four
            y: bler   | y: fer
            """)
    void rejectsAMistake(String right, String wrong) {
        assertThat(SCHEMA.validate(STUDY.replace(right, wrong), InputFormat.YAML))
                .isNotEmpty();
    }
}
