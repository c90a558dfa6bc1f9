package org.parabb.parallel.codec;

import org.parabb.parallel.pool.WorkerFactory;
import org.parabb.parallel.pool.WorkerLink;
import org.parabb.tree.message.Assignment;
import org.parabb.tree.message.Report;
import org.parabb.tree.message.WorkerSetup;
import org.parabb.tree.replica.Toolkit;

/** Builds workers that share nothing with their master: every message passes through the codec. */
public final class EncodingFactory implements WorkerFactory {
  private final WorkerFactory factory;
  private final MessageCodec codec;

  /** Has {@code factory} build the workers, with the plug-ins of a toolkit. */
  public EncodingFactory(WorkerFactory factory, Toolkit toolkit) {
    this.factory = factory;
    codec = new MessageCodec(toolkit);
  }

  @Override
  public WorkerLink start(WorkerSetup setup) {
    WorkerLink worker = factory.start(copy(WorkerSetup.class, setup));
    return assignment -> copy(Report.class, worker.run(copy(Assignment.class, assignment)));
  }

  private <T> T copy(Class<T> kind, T message) {
    return codec.decode(kind, codec.encode(kind, message));
  }
}
