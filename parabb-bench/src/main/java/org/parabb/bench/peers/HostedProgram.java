package org.parabb.bench.peers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Makes a program of a library, by a JVM that loads it and does one job.
 *
 * <p>A native solver must not pay for that JVM. Its answer therefore has {@link #OWN_SECONDS}, from
 * just before its library is loaded until it has freed its model, and {@link #HOST_BYTES}, the
 * resident memory before that. A solver written in Java pays for its JVM, as ParaBB does.
 */
public record HostedProgram(Library library, Path folder) implements Program {
  /** The field with the time that a native solver took. */
  public static final String OWN_SECONDS = "ownSeconds";

  /** The field with the memory that is not a native solver's. */
  public static final String HOST_BYTES = "hostBytes";

  private static final String ANSWER = "answer";

  /**
   * Takes the folder and the library's name; then does the job that follows, or prints the version.
   */
  public static void main(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[0]);
    Library library = Library.valueOf(arguments[1]);
    if (arguments.length == 2) {
      System.out.println("version " + library.load(folder).version());
    } else {
      Job job = Job.parse(List.of(arguments).subList(2, arguments.length));
      Answer answer =
          library.isNative() ? timed(library, folder, job) : library.load(folder).solve(job);
      answer.write(job.file(ANSWER));
    }
    // A library may have left threads running.
    System.exit(0);
  }

  private static Answer timed(Library library, Path folder, Job job) throws IOException {
    CLibrary.prepare();
    // Looking once loads the classes that finding the library takes.
    if (!library.isIn(folder)) {
      return Answer.FAILED;
    }
    double hostBytes = ProcessStatus.bytes(ProcessHandle.current(), "VmRSS");
    long start = System.nanoTime();
    Answer answer = library.load(folder).solve(job);
    double seconds = (System.nanoTime() - start) / 1e9;
    return new Answer(
        answer.report().with(OWN_SECONDS, seconds).with(HOST_BYTES, hostBytes), answer.point());
  }

  @Override
  public String form() {
    return library.isNative() ? "library of OR-Tools" : "library";
  }

  @Override
  public List<String> versionCommand() {
    return Stream.concat(
            library.host(HostedProgram.class, folder).stream(), Stream.of(library.name()))
        .toList();
  }

  @Override
  public List<String> command(Job job) {
    return Stream.concat(versionCommand().stream(), job.arguments().stream()).toList();
  }

  @Override
  public Answer answer(Job job, String log) throws IOException {
    return Answer.read(job.file(ANSWER), job.columns());
  }
}
