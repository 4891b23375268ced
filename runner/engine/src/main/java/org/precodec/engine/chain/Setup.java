package org.precodec.engine.chain;

import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import org.precodec.api.Decoding;
import org.precodec.api.InputException;
import org.precodec.api.Link;
import org.precodec.api.channel.Channel;
import org.precodec.api.channel.ChannelProvider;
import org.precodec.api.channel.CsiModel;
import org.precodec.api.channel.CsiProvider;
import org.precodec.api.code.Code;
import org.precodec.api.code.CodeProvider;
import org.precodec.api.constellation.Constellation;
import org.precodec.api.constellation.ConstellationProvider;
import org.precodec.api.precoder.Precoder;
import org.precodec.api.precoder.PrecoderProvider;
import org.precodec.api.text.Names;
import org.precodec.engine.Component;
import org.precodec.engine.Curve;
import org.precodec.engine.Scenario;

/**
 * All that decides which objects a curve's frames pass through. Each method builds one of them, and turns whatever its
 * provider throws into an {@link InputException}.
 */
public record Setup(
        int users,
        int antennas,
        Component<ConstellationProvider> constellation,
        Component<CodeProvider> code,
        Component<ChannelProvider> channel,
        Component<CsiProvider> csi,
        Component<PrecoderProvider> precoder,
        Decoding decoding) {
    private static final long MOST_SAMPLES = 1 << 24;

    public static Setup of(Scenario scenario, Curve curve) {
        return new Setup(
                scenario.users(),
                scenario.antennas(),
                scenario.constellation(),
                scenario.code(),
                scenario.channel(),
                scenario.csi(),
                curve.precoder(),
                curve.decoding());
    }

    public Component<?> component(Part part) {
        return switch (part) {
            case CONSTELLATION -> constellation;
            case CODE -> code;
            case CHANNEL -> channel;
            case CSI -> csi;
            case PRECODER -> precoder;
        };
    }

    /** Names a part in a message, as in "precoder 'zf'". */
    String describe(Part part) {
        return part.name().toLowerCase(Locale.ROOT) + " "
                + Names.quote(component(part).name());
    }

    public Constellation newConstellation() {
        return build(Part.CONSTELLATION, () -> constellation.provider().create(constellation.settings()));
    }

    public Code newCode() {
        return build(Part.CODE, () -> code.provider().create(code.settings()));
    }

    public Link newLink(Code builtCode, Constellation builtConstellation) {
        Link link = build(Part.CODE, () -> Link.of(users, antennas, builtCode, builtConstellation, decoding));
        long samples = (long) (users + antennas) * link.slots();
        if (samples > MOST_SAMPLES) {
            throw new InputException("a frame would have " + samples + " samples, (users + antennas) x slots, and the"
                    + " limit is " + MOST_SAMPLES + "; take a shorter code, or fewer users or antennas");
        }
        return link;
    }

    public Decoder newDecoder(Code builtCode, Link link) {
        return build(Part.CODE, () -> Decoder.of(builtCode, link));
    }

    public Channel newChannel(Link link) {
        return build(Part.CHANNEL, () -> {
            Channel built = channel.provider().create(channel.settings(), link);
            if (!(built.meanGain() > 0 && Double.isFinite(built.meanGain()))) {
                throw new IllegalStateException("its mean gain must be positive and finite, not " + built.meanGain());
            }
            if (built.distinctDraws().orElse(1) < 1) {
                throw new IllegalStateException("it has no draws");
            }
            return built;
        });
    }

    public CsiModel newCsi(Link link, Channel builtChannel) {
        return build(Part.CSI, () -> csi.provider().create(csi.settings(), link, builtChannel.meanGain()));
    }

    public Precoder newPrecoder(Link link) {
        return build(Part.PRECODER, () -> precoder.provider().create(precoder.settings(), link));
    }

    private <T> T build(Part part, Supplier<T> factory) {
        try {
            return Objects.requireNonNull(factory.get(), "its factory returned null");
        } catch (InputException refusal) {
            throw refusal;
        } catch (Throwable fault) {
            InputException mistake = new InputException(describe(part) + " could not be built: " + fault);
            mistake.initCause(fault);
            throw mistake;
        }
    }
}
