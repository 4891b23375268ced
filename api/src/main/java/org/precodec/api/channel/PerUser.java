package org.precodec.api.channel;

/** Checks powers that are given for each user, or once for all. */
final class PerUser {
    private PerUser() {}

    static double[] spread(String what, int users, double[] given) {
        if (given.length != 1 && given.length != users) {
            throw new IllegalArgumentException(
                    "give one " + what + " or one for each of " + users + " users, not " + given.length);
        }
        double[] values = new double[users];
        for (int user = 0; user < users; user++) {
            values[user] = given[given.length == 1 ? 0 : user];
            if (!(values[user] >= 0 && Double.isFinite(values[user]))) {
                throw new IllegalArgumentException("the " + what + " must be finite and not negative: " + values[user]);
            }
        }
        return values;
    }
}
