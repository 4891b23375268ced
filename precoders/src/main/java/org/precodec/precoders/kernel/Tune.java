package org.precodec.precoders.kernel;

public final class Tune {
    public static double get(String name, double value) {
        return Double.parseDouble(System.getProperty(name, "" + value));
    }

    public static long evaluations;
    public static double sum;
    public static long count;
    public static long kept;
}
