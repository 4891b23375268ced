package org.precodec.api;

/**
 * An immutable fact about the structure of a code or a constellation.
 *
 * <p>Precoders ask for views, never for classes, so whatever describes itself is served. Anyone may define a new view.
 */
public interface View {}
