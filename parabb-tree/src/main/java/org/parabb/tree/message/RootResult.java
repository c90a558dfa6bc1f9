package org.parabb.tree.message;

import org.eclipse.collections.api.list.ImmutableList;
import org.parabb.conflict.domain.HalfRows;
import org.parabb.conflict.symmetry.Symmetry;
import org.parabb.model.core.SparseRow;

/**
 * What the root leaves to the tree. Immutable.
 *
 * @param cuts the cuts that each worker's pool starts with
 * @param propagatedCuts those of them that are worth propagating
 * @param symmetry the group that the tree may break
 */
public record RootResult(
    ImmutableList<SparseRow> cuts, HalfRows propagatedCuts, Symmetry symmetry) {}
