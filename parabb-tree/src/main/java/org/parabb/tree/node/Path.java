package org.parabb.tree.node;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.parabb.conflict.Sides;
import org.parabb.conflict.domain.Domain;
import org.parabb.model.core.EntryList;

/**
 * The bound changes that define a subproblem, as an immutable list linked towards the root. Nodes
 * share the steps that they have in common, so one costs a constant amount of memory. What
 * propagation derives is not stored: it is derived again. A path is known by its steps, so a copy
 * stands for the same subproblem.
 */
public abstract sealed class Path {
  private static final byte[] NO_FIXINGS = {};

  /** The path of the root node. */
  @SuppressWarnings(
      "ClassInitializationDeadlock") // The subclass is private, so this class starts first.
  public static final Path ROOT = new Fixings(null, NO_FIXINGS);

  private final @Nullable Path parent;
  private final int length;

  private Path(@Nullable Path parent) {
    this.parent = parent;
    length = parent == null ? 0 : parent.length + 1;
  }

  /** A decision with the bound that fixes a binary, which saves a quarter of the memory. */
  private static final class BinaryDecision extends Path {
    private final int side;

    BinaryDecision(Path parent, int side) {
      super(parent);
      this.side = side;
    }

    @Override
    public void applyLastStep(Domain domain) {
      domain.decide(side, Sides.fixingBound(side));
    }
  }

  private static final class Decision extends Path {
    private final int side;
    private final double bound;

    Decision(Path parent, int side, double bound) {
      super(parent);
      this.side = side;
      this.bound = bound;
    }

    @Override
    public void applyLastStep(Domain domain) {
      domain.decide(side, bound);
    }
  }

  private static final class Fixings extends Path {
    private final byte[] packed;

    Fixings(@Nullable Path parent, byte[] packed) {
      super(parent);
      this.packed = packed;
    }

    @Override
    public byte[] fixings() {
      return packed;
    }
  }

  /** Fixings whose bytes fit a long, which saves the array. */
  private static final class FewFixings extends Path {
    private final long bytes;
    private final int count;

    FewFixings(Path parent, byte[] packed) {
      super(parent);
      long joined = 0;
      for (int k = packed.length - 1; k >= 0; k--) {
        joined = joined << Byte.SIZE | Byte.toUnsignedLong(packed[k]);
      }
      bytes = joined;
      count = packed.length;
    }

    @Override
    public byte[] fixings() {
      byte[] packed = new byte[count];
      for (int k = 0; k < count; k++) {
        packed[k] = (byte) (bytes >>> (Byte.SIZE * k));
      }
      return packed;
    }
  }

  /** Returns this path followed by a branching decision. */
  public Path thenDecide(int side, double bound) {
    return bound == Sides.fixingBound(side)
        ? new BinaryDecision(this, side)
        : new Decision(this, side, bound);
  }

  /**
   * Returns this path followed by bounds of integers that every improving solution below it meets.
   */
  public Path thenAssume(EntryList bounds) {
    return thenAssume(PackedBounds.pack(bounds));
  }

  /** Likewise, for the {@link #fixings} of another path. */
  public Path thenAssume(byte[] packed) {
    return packed.length <= Long.BYTES ? new FewFixings(this, packed) : new Fixings(this, packed);
  }

  /** Returns the number of steps. */
  public int length() {
    return length;
  }

  /** Returns the path without its last step; the root's is itself. */
  public Path parent() {
    return parent == null ? this : parent;
  }

  /** Returns the number of steps from the root on which this path and another agree. */
  @SuppressWarnings("ReferenceEquality") // One object only ends the comparison early.
  public int commonLength(Path other) {
    Path own = this;
    Path theirs = other;
    int common = Math.min(length, other.length);
    while (own.length > common) {
      own = own.parent();
    }
    while (theirs.length > common) {
      theirs = theirs.parent();
    }
    for (; own != theirs; own = own.parent(), theirs = theirs.parent()) {
      if (!own.endsLike(theirs)) {
        common = own.length - 1;
      }
    }
    return common;
  }

  private boolean endsLike(Path other) {
    return side() == other.side()
        && (side() >= 0 ? bound() == other.bound() : Arrays.equals(fixings(), other.fixings()));
  }

  /** Returns the packed bounds of a last step that is no decision; not to be written. */
  public byte[] fixings() {
    return NO_FIXINGS;
  }

  /** Returns the side that the last step decides on, or a negative number if it is no decision. */
  public int side() {
    if (this instanceof BinaryDecision binary) {
      return binary.side;
    }
    return this instanceof Decision decision ? decision.side : -1;
  }

  /** Returns the bound that the last step decides on, if it is a decision. */
  public double bound() {
    if (this instanceof BinaryDecision binary) {
      return Sides.fixingBound(binary.side);
    }
    return this instanceof Decision decision ? decision.bound : 0;
  }

  /** Returns whether a decision on this path contradicts a domain's global bounds. */
  public boolean contradicts(Domain domain) {
    for (Path step = this; step.parent != null; step = step.parent) {
      if (step.side() >= 0 && step.bound() > -domain.globalBound(Sides.opposite(step.side()))) {
        return true;
      }
    }
    return false;
  }

  /** Applies the last step to a domain. */
  public void applyLastStep(Domain domain) {
    PackedBounds.assume(fixings(), domain);
  }
}
