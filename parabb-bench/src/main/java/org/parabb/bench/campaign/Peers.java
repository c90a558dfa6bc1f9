package org.parabb.bench.campaign;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import org.parabb.bench.campaign.Peer.Answer;
import org.parabb.bench.campaign.Peer.Claim;
import org.parabb.bench.peers.Library;
import org.parabb.model.Model;
import org.parabb.model.io.ModelFiles;

/**
 * Asks the peers, from any thread. Each caller borrows a child process that serves many models. One
 * that crashes or hangs costs a single answer, and is replaced.
 */
final class Peers implements AutoCloseable {
  private static final long PATIENCE_SECONDS = 6 * (long) PeerServer.TIME_LIMIT_SECONDS;

  private final List<String> command;
  private final Queue<Child> idle = new ConcurrentLinkedQueue<>();

  /** Takes the command that starts a {@link PeerServer}, all but the model file. */
  Peers(List<String> command) {
    this.command = command;
  }

  /** Returns the peers whose native libraries are in a folder, with {@code jna.jar}. */
  static Peers in(Path folder) {
    // SCIP needs the same of a process as HiGHS.
    return new Peers(Library.HIGHS.host(PeerServer.class, folder));
  }

  /** Says whether both peers solve a trivial model. */
  boolean work() {
    Draft draft = new Draft();
    draft.atMost(1, new Draft.Term(draft.binary(-1), 1));
    return Arrays.stream(Peer.values())
        .allMatch(peer -> solve(peer, draft).claim() == Claim.OPTIMAL);
  }

  Answer solve(Peer peer, Draft draft) {
    Child child = idle.poll();
    try {
      child = child == null ? new Child(command) : child;
      Answer answer = child.solve(peer, draft);
      idle.add(child);
      return answer;
    } catch (IOException | IllegalArgumentException broken) {
      if (child != null) {
        child.end();
      }
      return Answer.FAILED;
    }
  }

  @Override
  public void close() {
    idle.forEach(Child::end);
  }

  private static final class Child {
    private final Path file = Files.createTempFile("parabb-peer", ".mps");
    private final Process process;

    Child(List<String> command) throws IOException {
      file.toFile().deleteOnExit();
      List<String> words = new ArrayList<>(command);
      words.add(file.toString());
      process = new ProcessBuilder(words).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    }

    Answer solve(Peer peer, Draft draft) throws IOException {
      Model model = draft.toModel();
      ModelFiles.write(file, model);
      CompletableFuture<Void> alarm =
          CompletableFuture.runAsync(
              this::end, CompletableFuture.delayedExecutor(PATIENCE_SECONDS, TimeUnit.SECONDS));
      try {
        String request = peer + " " + model.columnCount() + " " + model.sense().name() + "\n";
        process.getOutputStream().write(request.getBytes(UTF_8));
        process.getOutputStream().flush();
        return read(process.inputReader(UTF_8));
      } finally {
        alarm.cancel(false);
      }
    }

    private static Answer read(BufferedReader output) throws IOException {
      for (String line = output.readLine(); line != null; line = output.readLine()) {
        if (line.startsWith(PeerServer.MARK)) {
          String[] words = line.split(" ", -1);
          double[] values = Arrays.stream(words).skip(2).mapToDouble(Double::parseDouble).toArray();
          return new Answer(
              Claim.valueOf(words[1]), values.length == 0 ? Optional.empty() : Optional.of(values));
        }
      }
      throw new IOException("the peer's process ended");
    }

    void end() {
      process.destroyForcibly();
    }
  }
}
