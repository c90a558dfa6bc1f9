package org.parabb.parallel.portfolio;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.parabb.tree.message.Role;

/**
 * Shares the spare workers' turns among their roles, from counted work alone. A role's share is
 * partly fixed, and partly its recent gains for each tick beside those of the others. The next turn
 * goes to the role that is furthest behind its share.
 *
 * <p>It also predicts how far a role's turns overrun their budgets, since no step can pause at
 * once.
 */
final class Scheduler {
  /** The part of the work that follows success, while there is any. */
  private static final double EARNED_SHARE = 0.65;

  /** What is remembered of a role's gains and work after each of its turns. */
  private static final double MEMORY = 0.97;

  /** Gains count against the mean of the latest, since the first ones dwarf all others. */
  private static final double GAIN_MEMORY = 0.7;

  /**
   * A role with less than this gain for each turn, where one is the usual gain, has ceased to earn.
   */
  private static final double LEAST_RATE = 0.01;

  private static final double LENGTH_MEMORY = 0.8;

  /** Overruns are rare and long, so the prediction is the longest of the recent ones. */
  private static final double LATENESS_MEMORY = 0.95;

  private static final class Account {
    double load;
    double gain;
    double turns = 1;
    double length = 1;
    double lateness;

    double rate() {
      return gain / turns;
    }
  }

  private final Map<Role, Account> accounts = new EnumMap<>(Role.class);
  private final boolean isPureInteger;
  private final BooleanSupplier coresLead;
  private double usualGain;
  private double lastLoad;

  Scheduler(boolean isPureInteger, BooleanSupplier coresLead) {
    this.coresLead = coresLead;
    this.isPureInteger = isPureInteger;
    Role.spare().forEach(role -> accounts.put(role, new Account()));
  }

  /** Returns the role that is next among some, and charges it a turn. */
  Role next(List<Role> roles, boolean hasIncumbent) {
    double weights = 0;
    double rates = LEAST_RATE;
    Role next = roles.get(0);
    for (Role role : roles) {
      Account account = account(role);
      // A role is owed nothing for the time in which it did not apply.
      account.load = Math.max(account.load, lastLoad);
      weights += weight(role, hasIncumbent);
      rates += account.rate();
      next = account.load < account(next).load ? role : next;
    }
    Account chosen = account(next);
    lastLoad = chosen.load;
    double earned = EARNED_SHARE * (rates - LEAST_RATE) / rates;
    double share =
        (1 - earned) * weight(next, hasIncumbent) / weights + EARNED_SHARE * chosen.rate() / rates;
    chosen.load += chosen.length / share;
    return next;
  }

  /** Returns the ticks by which a role's turn may overrun its budget. */
  double lateness(Role role) {
    return account(role).lateness;
  }

  /** Learns from a turn, which took some ticks and narrowed the gap by {@code gain}. */
  void note(Role role, long budget, long ticks, double gain) {
    double usedShare = ticks / (budget + 1.0);
    Account account = account(role);
    account.length = LENGTH_MEMORY * account.length + (1 - LENGTH_MEMORY) * Math.max(1, usedShare);
    account.lateness = Math.max(LATENESS_MEMORY * account.lateness, (double) (ticks - budget));
    double reward = gain > 0 ? 1 : 0;
    if (gain > 0 && Double.isFinite(gain)) {
      usualGain = usualGain == 0 ? gain : GAIN_MEMORY * usualGain + (1 - GAIN_MEMORY) * gain;
      reward = gain / usualGain;
    }
    account.gain = MEMORY * account.gain + reward;
    account.turns = MEMORY * account.turns + Math.max(1, usedShare);
  }

  private double weight(Role role, boolean hasIncumbent) {
    return switch (role) {
      case NEIGHBOURHOODS -> hasIncumbent ? 10 : 2;
      case LP_FREE -> isPureInteger ? 2 : hasIncumbent ? 0.5 : 1;
      case HEURISTICS, REPAIR -> 3;
      case CORE_GUIDED -> coresLead.getAsBoolean() ? 20 : 4;
      default -> 1;
    };
  }

  private Account account(Role role) {
    return Objects.requireNonNull(accounts.get(role));
  }
}
