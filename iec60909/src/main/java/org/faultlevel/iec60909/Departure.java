package org.faultlevel.iec60909;

/** A way in which a rule set's method may depart from IEC 60909-0:2016. */
public enum Departure {
    /** Converters feed the min case too. */
    CONVERTERS_IN_MIN_CASE,
    /** Asynchronous and doubly fed generators feed the min case too. */
    INDUCTION_GENERATORS_IN_MIN_CASE,
    /** Loads to earth, such as Ward equivalents, count. */
    LOADS_INCLUDED,
    /** Converter currents add as phasors at −90°, not as magnitudes. */
    CONVERTER_PHASORS,
    /** With {@link #CONVERTER_PHASORS}, in three-phase faults each has its own angle, by default that of 1/Z at its bus. */
    CONVERTER_OWN_ANGLES,
    /** In two-phase and single-phase faults the converters' current is U_C/|Z1|, as in a three-phase one. */
    CONVERTERS_AS_IN_THREE_PHASE,
    /** Sk'' of an unbalanced fault is a third of √3·Un·Ik''. */
    UNBALANCED_POWER_PER_PHASE,
    /** A fault in a power station unit's auxiliaries takes the factors for faults outside. */
    AUXILIARIES_AS_OUTSIDE,
    /** Only method c takes the generators' fictitious resistance. */
    PEAK_RESISTANCE_IN_METHOD_C_ONLY,
    /** At the bus of a source that states its own κ, that one counts. */
    OWN_KAPPA_AT_SOURCE,
    /** Ith takes n = 1. */
    NO_AC_DECAY_IN_ITH
}
