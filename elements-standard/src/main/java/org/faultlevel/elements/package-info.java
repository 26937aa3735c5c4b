/**
 * The standard elements. Each is an immutable record: a static method places it, and each method that takes a value
 * returns a changed copy. They are a plugin like any other, and use only the SPI.
 */
@NullMarked
package org.faultlevel.elements;

import org.jspecify.annotations.NullMarked;
