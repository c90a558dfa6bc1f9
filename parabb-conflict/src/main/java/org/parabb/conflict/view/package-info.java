/** What plug-ins see of the cliques, implications and variable bounds. */
@NullMarked
package org.parabb.conflict.view;

import org.jspecify.annotations.NullMarked;
