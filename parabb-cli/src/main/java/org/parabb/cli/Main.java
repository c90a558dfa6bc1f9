package org.parabb.cli;

import java.io.PrintStream;
import java.util.Optional;

/** The entry point of the {@code parabb} command. */
public final class Main {
  /** The exit status of help, and of any solve that ends in a status. */
  static final int SUCCESS = 0;

  static final int INTERNAL_ERROR = 1;
  static final int BAD_USAGE_OR_INPUT = 2;

  private Main() {}

  /** Runs the command and ends the JVM with its exit status. */
  public static void main(String[] arguments) {
    Arguments.skipUnusedConverters();
    SignalGuard guard = new SignalGuard();
    guard.exit(run(arguments, System.out, System.err, guard));
  }

  /** Runs the command and returns its exit status. */
  static int run(String[] arguments, PrintStream out, PrintStream err, SignalGuard guard) {
    Stopwatch stopwatch = new Stopwatch();
    Preloader preloader = new Preloader();
    preloader.start();
    try {
      Optional<SolveRequest> request = Arguments.parse(arguments, out);
      if (request.isPresent()) {
        preloader.await();
        new SolveCommand(request.get(), out, err, stopwatch).run(guard);
      }
      return SUCCESS;
    } catch (UserException mistake) {
      err.println("parabb: " + mistake.getMessage());
      return BAD_USAGE_OR_INPUT;
    } catch (OutOfMemoryError exhausted) {
      err.println("parabb: out of memory; allow a larger heap, for example with JAVA_OPTS=-Xmx8g");
      return INTERNAL_ERROR;
    } catch (RuntimeException | Error bug) {
      err.println("parabb: internal error; please report it with the model and this trace");
      bug.printStackTrace(err);
      return INTERNAL_ERROR;
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** Returns the product's name and version. */
  static String version() {
    String version = Main.class.getPackage().getImplementationVersion();
    if (version == null && Main.class.getModule().isNamed()) {
      version = Main.class.getModule().getDescriptor().rawVersion().orElse(null);
    }
    return "ParaBB " + (version == null ? "(not packaged)" : version);
  }
}
