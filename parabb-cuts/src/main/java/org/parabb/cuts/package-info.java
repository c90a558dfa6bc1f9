/** What a separator of cutting planes is, and what the search offers it. */
@NullMarked
package org.parabb.cuts;

import org.jspecify.annotations.NullMarked;
