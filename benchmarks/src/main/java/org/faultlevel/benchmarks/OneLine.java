package org.faultlevel.benchmarks;

/** The yardstick for start-up: a Java program that only prints a line. */
final class OneLine {
    private OneLine() {}

    public static void main(String[] args) {
        System.out.println("one line");
    }
}
