package org.precodec.api.provider;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.precodec.api.InputException;
import org.precodec.api.text.Names;

/** The checked values of a provider's parameters. Settings are safe to share between threads. */
public final class Settings {
    private final List<String> declared;
    private final Map<String, Object> values;
    private final Map<Class<?>, Object> shared = new HashMap<>();

    private Settings(List<String> declared, Map<String, Object> values) {
        this.declared = declared;
        this.values = values;
    }

    /**
     * Checks values against declarations and fills in the defaults. Letter case does not matter in keys.
     *
     * @param given texts as typed, numbers, booleans, enum constants, paths and lists of those
     * @throws InputException with every unknown key, wrong value and missing value
     */
    public static Settings of(List<Parameter<?>> parameters, Map<String, ?> given) {
        List<String> names = parameters.stream().map(Parameter::name).toList();
        Map<String, Object> values = new HashMap<>();
        Set<String> seen = new HashSet<>();
        List<InputException> mistakes = new ArrayList<>();
        given.forEach((key, value) -> {
            try {
                String name = Names.find(key, names)
                        .orElseThrow(() -> InputException.inSetting(key, Names.unknown("key", key, names)));
                if (!seen.add(name)) {
                    throw InputException.inSetting(key, name + " is given twice; keep one");
                }
                values.put(name, parameters.get(names.indexOf(name)).read(value));
            } catch (InputException e) {
                mistakes.add(e);
            }
        });
        for (Parameter<?> parameter : parameters) {
            if (parameter.required() && !seen.contains(parameter.name())) {
                mistakes.add(new InputException(parameter.name() + " is missing; add it. " + parameter.help()));
            }
            parameter.defaultValue().ifPresent(value -> values.putIfAbsent(parameter.name(), value));
        }
        if (!mistakes.isEmpty()) {
            throw InputException.all(mistakes);
        }
        return new Settings(names, Map.copyOf(values));
    }

    /** Returns the value of a parameter that is required or has a default. */
    public <T> T get(Parameter<T> parameter) {
        return find(parameter)
                .orElseThrow(() -> new IllegalStateException(parameter + " is optional and has no value; use find"));
    }

    /** Returns the value of a parameter, which only an optional one can lack. */
    public <T> Optional<T> find(Parameter<T> parameter) {
        if (!declared.contains(parameter.name())) {
            throw new IllegalStateException(parameter + " is not declared; add it to the provider's parameters()");
        }
        return Optional.ofNullable(values.get(parameter.name())).map(parameter::read);
    }

    /**
     * Makes a value once for everything that is built from these settings, on whichever thread. Use it for what is
     * large or slow, such as a file's contents. The value must be immutable, and must not depend on the link.
     *
     * @param type identifies the value
     */
    public synchronized <T> T shared(Class<T> type, Supplier<T> maker) {
        if (!shared.containsKey(type)) {
            shared.put(type, maker.get());
        }
        return type.cast(Objects.requireNonNull(shared.get(type)));
    }
}
