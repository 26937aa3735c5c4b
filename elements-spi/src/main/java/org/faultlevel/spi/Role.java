package org.faultlevel.spi;

/** What an element does in a fault. A rule set decides by role who takes part. */
public enum Role {
    /** Passive: carries current, feeds none. */
    PASSIVE,
    /** A voltage source whose current does not decay. It supplies its island. */
    FEEDER,
    /** A voltage source whose current decays with μ. It supplies its island. */
    SYNCHRONOUS_MACHINE,
    /** Feeds the max case only, decays with μ·q and has no steady-state current. */
    MOTOR,
    /** Decays with μ and has no steady-state current. */
    ASYNCHRONOUS_GENERATOR,
    /** A source behind an impedance that neither decays nor supplies its island. */
    DOUBLY_FED_GENERATOR,
    /** A positive-sequence current source. */
    CONVERTER,
    /** A load to earth, which the standard neglects. */
    LOAD,
    /** No part of the circuit: data for a study, such as a rating. */
    DATA;

    /** Returns whether elements of this role feed a fault. */
    public boolean isSource() {
        return this != PASSIVE && this != LOAD && this != DATA;
    }

    /** Returns whether an element of this role alone keeps an island alive. */
    public boolean suppliesIsland() {
        return this == FEEDER || this == SYNCHRONOUS_MACHINE;
    }
}
