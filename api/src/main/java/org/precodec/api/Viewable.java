package org.precodec.api;

import java.util.List;
import java.util.Optional;

/** Something that may describe its structure through {@link View}s. */
public interface Viewable {
    /** Returns the views on offer, at most one of each class. By default there are none. */
    default List<View> views() {
        return List.of();
    }

    /** Returns the view of a class, if it is on offer. */
    default <V extends View> Optional<V> view(Class<V> type) {
        return views().stream().filter(type::isInstance).map(type::cast).findFirst();
    }
}
