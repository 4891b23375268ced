package org.precodec.api.kernel;

import java.util.Optional;
import java.util.ServiceLoader;

/**
 * The one place that chooses between a scalar kernel and its Vector API twin.
 *
 * <p>Twins give the same bits, so the choice changes the speed and never a result. The vector twin is taken if its
 * module is present, the JVM runs with {@code --add-modules jdk.incubator.vector} and an optimising compiler, and the
 * system property {@code precodec.kernels} is not {@code scalar}.
 */
public final class Kernels {
    private static final String PROPERTY = "precodec.kernels";

    private Kernels() {}

    /** Returns the vector kernel that {@code twins} offers, if this JVM can run it, and else the scalar one. */
    public static <K> K select(ServiceLoader<K> twins, K scalar) {
        return objection().isPresent() ? scalar : twins.findFirst().orElse(scalar);
    }

    /** Returns "vector", or "scalar" and the reason. */
    public static String choice() {
        return objection().map(reason -> "scalar: " + reason).orElse("vector");
    }

    private static Optional<String> objection() {
        if ("scalar".equals(System.getProperty(PROPERTY))) {
            return Optional.of(PROPERTY + " is set to scalar");
        }
        if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
            return Optional.of("the JVM runs without --add-modules jdk.incubator.vector");
        }
        String mode = System.getProperty("java.vm.info", "");
        if (mode.contains("interpreted") || mode.contains("emulated-client")) {
            return Optional.of("the JVM's optimising compiler is off");
        }
        if (!installed("codecs") && !installed("precoders")) {
            return Optional.of("the kernel modules are not installed");
        }
        return Optional.empty();
    }

    /** Looks for a kernel module on the module path and on the class path, without loading any of its classes. */
    private static boolean installed(String owner) {
        ClassLoader loader = Kernels.class.getClassLoader();
        return loader != null && loader.getResource("META-INF/precodec-kernels-" + owner) != null;
    }
}
