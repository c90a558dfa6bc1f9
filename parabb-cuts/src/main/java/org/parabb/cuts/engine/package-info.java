/** What runs separators and keeps their cuts: LP snapshots, the pool and its selection. */
@NullMarked
package org.parabb.cuts.engine;

import org.jspecify.annotations.NullMarked;
