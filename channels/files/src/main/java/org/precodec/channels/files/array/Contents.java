package org.precodec.channels.files.array;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The variables of a file: its numeric arrays, and why each of the others cannot be a channel. */
public final class Contents {
    private final List<Variable> arrays = new ArrayList<>();
    private final Map<String, String> others = new LinkedHashMap<>();

    /** Lists a numeric array. */
    public void add(Variable array) {
        arrays.add(array);
    }

    /** Lists another variable, with a reason that follows its name in a sentence, such as "is a struct". */
    public void addUnusable(String name, String reason) {
        others.put(name, reason);
    }

    /** Returns the numeric arrays, in the file's order. */
    public List<Variable> arrays() {
        return arrays;
    }

    /** Returns the reasons, by name. */
    public Map<String, String> unusable() {
        return others;
    }
}
