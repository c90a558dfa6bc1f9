package org.parabb.bench.campaign;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.parabb.bench.campaign.Peer.Claim;
import org.parabb.bench.peers.Answer;
import org.parabb.bench.peers.Engine;
import org.parabb.bench.peers.Job;
import org.parabb.bench.peers.Library;
import org.parabb.model.Sense;

/**
 * The child process that calls HiGHS and SCIP. For each line {@code PEER COLUMNS SENSE} that it
 * reads, it solves the model file and prints {@code MARK CLAIM VALUE...}.
 */
public final class PeerServer {
  /** Sets our lines apart from those that the libraries print even when told to be quiet. */
  static final String MARK = "@answer ";

  static final double TIME_LIMIT_SECONDS = 5;

  private PeerServer() {}

  /** Takes the folder of the libraries and the model file, and serves until its input ends. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[0]);
    Path model = Path.of(arguments[1]);
    Engine highs = Library.HIGHS.load(folder);
    Engine scip = Library.SCIP.load(folder);
    BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String line = requests.readLine(); line != null; line = requests.readLine()) {
      String[] words = line.split(" ", -1);
      int columns = Integer.parseInt(words[1]);
      Job job =
          new Job(model, columns, Sense.valueOf(words[2]), folder, 1, 0, 0, TIME_LIMIT_SECONDS);
      Answer answer = (Peer.valueOf(words[0]) == Peer.HIGHS ? highs : scip).solve(job);
      String values =
          answer.point().stream()
              .flatMapToDouble(Arrays::stream)
              .mapToObj(value -> " " + value)
              .collect(Collectors.joining());
      System.out.println("\n" + MARK + claim(answer.report().status()) + values);
    }
  }

  private static Claim claim(String status) {
    return switch (status) {
      case "optimal" -> Claim.OPTIMAL;
      case "infeasible" -> Claim.INFEASIBLE;
      case "failed" -> Claim.FAILED;
      default -> Claim.NOTHING;
    };
  }
}
