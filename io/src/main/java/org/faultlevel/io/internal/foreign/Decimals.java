package org.faultlevel.io.internal.foreign;

/** Reads numbers that a program wrote as text. */
public final class Decimals {
    private Decimals() {}

    /** Returns the number, or NaN. Unlike Java, it takes neither {@code 1d} nor {@code 0x1p3} for one. */
    public static double parse(String text) {
        for (int i = 0; i < text.length(); i++) {
            if ("0123456789.+-eE".indexOf(text.charAt(i)) < 0) {
                return Double.NaN;
            }
        }
        try {
            return text.isEmpty() ? Double.NaN : Double.parseDouble(text);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}
