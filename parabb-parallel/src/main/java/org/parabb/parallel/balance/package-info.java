/**
 * The learned load balancer: it predicts the work of a dive from those before it, deals nodes by
 * that, and tunes each worker to its load. All of it runs on the master, and sees only counted
 * work.
 */
@NullMarked
package org.parabb.parallel.balance;

import org.jspecify.annotations.NullMarked;
