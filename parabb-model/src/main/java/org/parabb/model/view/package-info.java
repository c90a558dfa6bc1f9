/** What every index-based plug-in sees of the presolved problem and of the search. */
@NullMarked
package org.parabb.model.view;

import org.jspecify.annotations.NullMarked;
