/** The binary form of the messages between the master and its workers. */
@NullMarked
package org.parabb.parallel.codec;

import org.jspecify.annotations.NullMarked;
