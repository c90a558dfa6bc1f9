package org.parabb.parallel.knowledge;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.collections.api.factory.Lists;
import org.eclipse.collections.api.list.ImmutableList;
import org.parabb.conflict.Sides;
import org.parabb.conflict.domain.BoundList;
import org.parabb.conflict.domain.Domain;
import org.parabb.model.core.EntryList;

/**
 * Passes conflicts between workers. Every worker pays for each one that it is sent, so only a
 * round's shortest go out, once each, and only as far as the global bounds leave them relevant.
 */
final class ConflictExchange {
  private static final int BROADCAST_CONFLICTS = 300;

  /** A new worker is sent this many of the latest. */
  private static final int REMEMBERED_CONFLICTS = 1000;

  private final Domain global;
  private final List<BoundList> reported = new ArrayList<>();
  private final List<BoundList> latest = new ArrayList<>();
  private final EntryList open = new EntryList();

  ConflictExchange(Domain global) {
    this.global = global;
  }

  void merge(ImmutableList<BoundList> conflicts) {
    reported.addAll(conflicts.castToList());
  }

  /** Returns the pick of what has been merged since the last call, shortest first. */
  ImmutableList<BoundList> takeNews() {
    reported.sort((first, second) -> first.size() - second.size());
    List<BoundList> news = new ArrayList<>();
    LongOpenHashSet signatures = new LongOpenHashSet();
    for (int k = 0; k < reported.size() && news.size() < BROADCAST_CONFLICTS; k++) {
      if (findOpenBounds(reported.get(k))) {
        BoundList conflict = BoundList.of(open);
        if (signatures.add(conflict.signature())) {
          news.add(conflict);
        }
      }
    }
    global.work().add(40L * reported.size() + 100L * news.size());
    reported.clear();
    latest.addAll(0, news);
    latest.subList(Math.min(REMEMBERED_CONFLICTS, latest.size()), latest.size()).clear();
    return Lists.immutable.ofAll(news);
  }

  /** Returns what a new worker should know, latest first. */
  ImmutableList<BoundList> latest() {
    return Lists.immutable.ofAll(latest);
  }

  /** Lists the bounds that do not hold globally, and returns false if one of them never can. */
  private boolean findOpenBounds(BoundList conflict) {
    open.clear();
    for (int k = 0; k < conflict.size(); k++) {
      int side = conflict.side(k);
      if (conflict.bound(k) > -global.globalBound(Sides.opposite(side))) {
        return false;
      }
      if (conflict.bound(k) > global.globalBound(side)) {
        open.add(side, conflict.bound(k));
      }
    }
    return true;
  }
}
