/** What the measurements share: instances, their known answers, reports, means and tables. */
@NullMarked
package org.parabb.bench.common;

import org.jspecify.annotations.NullMarked;
