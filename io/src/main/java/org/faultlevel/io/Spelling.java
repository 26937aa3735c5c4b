package org.faultlevel.io;

/** Compares names as people type them. */
final class Spelling {
    /** No more names than this are searched for a suggestion. */
    static final int MOST_CANDIDATES = 500;

    private static final int LONGEST_COMPARED = 64;

    private Spelling() {}

    /** Includes the no-break and zero-width spaces that come with pasted text. */
    static boolean isSpace(char letter) {
        return letter <= ' '
                || (letter >= 0xA0 && (Character.isSpaceChar(letter) || letter == 0x200B || letter == 0xFEFF));
    }

    static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (start < end && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    /** Returns only the letters and digits, in lower case: "Length (km)" and "length_km" share a key. */
    static String key(String name) {
        StringBuilder key = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            char letter = Character.toLowerCase(name.charAt(i));
            switch (letter) {
                case '%' -> key.append("percent");
                case 'ω' -> key.append("ohm");
                case '/' -> key.append("per");
                default -> {
                    if (Character.isLetterOrDigit(letter)) {
                        key.append(letter);
                    }
                }
            }
        }
        return key.toString();
    }

    /** Returns whether the user has marked a column, key, sheet or file as none of our business. */
    static boolean isPrivate(String name) {
        return name.startsWith("#") || name.startsWith("_") || name.startsWith("$");
    }

    /** Returns the candidate that takes the fewest edits to reach, or an empty string if there is none. */
    static String nearest(String name, Iterable<String> candidates) {
        String key = key(name);
        String nearest = "";
        int least = Integer.MAX_VALUE;
        for (String candidate : candidates) {
            int edits = edits(key, key(candidate));
            if (edits < least) {
                least = edits;
                nearest = candidate;
            }
        }
        return nearest;
    }

    /** Returns whether a slip of the finger explains the difference. Short names differ by design. */
    static boolean isSlip(String name, String meant) {
        String key = key(meant);
        return edits(key(name), key) <= Math.min(2, key.length() / 4);
    }

    /** The optimal string alignment distance: insertions, deletions, substitutions and swaps of neighbours. */
    private static int edits(String a, String b) {
        if (a.length() > LONGEST_COMPARED || b.length() > LONGEST_COMPARED) {
            return a.equals(b) ? 0 : LONGEST_COMPARED;
        }
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int substitution = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(substitution, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
