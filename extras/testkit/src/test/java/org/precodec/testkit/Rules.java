package org.precodec.testkit;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;

/** Runs the tests of a contract that was made at run time. */
final class Rules {
    private Rules() {}

    static Stream<DynamicTest> of(String subject, ProviderContract<?> contract) {
        return methods(contract)
                .map(rule -> DynamicTest.dynamicTest(subject + " " + rule.getName(), () -> {
                    try {
                        rule.invoke(contract);
                    } catch (InvocationTargetException e) {
                        throw new AssertionError(subject + " " + rule.getName() + ": " + e.getCause(), e.getCause());
                    }
                }));
    }

    /** Returns the message of each broken rule, by the rule's name. */
    static Map<String, String> broken(ProviderContract<?> contract) {
        Map<String, String> messages = new TreeMap<>();
        methods(contract).forEach(rule -> {
            try {
                rule.invoke(contract);
            } catch (ReflectiveOperationException e) {
                messages.put(rule.getName(), String.valueOf(e.getCause()));
            }
        });
        return messages;
    }

    private static Stream<Method> methods(ProviderContract<?> contract) {
        return Arrays.stream(contract.getClass().getMethods())
                .filter(method -> method.isAnnotationPresent(Test.class))
                .sorted(Comparator.comparing(Method::getName));
    }
}
