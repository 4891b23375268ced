package org.precodec.precoders;

/** How Tomlinson-Harashima precoding shares its power among the users. */
public enum ModuloGain {
    /** All users have one gain, so a weak user draws power from the others. */
    COMMON,
    /** All streams have the same power, so each user has a gain of its own. */
    PER_USER
}
