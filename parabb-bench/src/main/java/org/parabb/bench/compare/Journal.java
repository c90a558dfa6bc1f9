package org.parabb.bench.compare;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.parabb.bench.common.Report;
import org.parabb.bench.peers.Contestant;

/**
 * The solves so far, in a file from which an interrupted comparison goes on.
 *
 * <p>Each line is a JSON object of strings. The first has the format and the {@link Rules}. Any
 * other is an {@link Outcome}, or sets aside the earlier ones of a solver. Lines are only ever
 * appended, and one counts once it has its line feed, so a crash can tear only the last.
 */
final class Journal implements AutoCloseable {
  static final String FILE_NAME = "compare.journal";

  private static final String FORMAT = "format";
  private static final String THIS_FORMAT = "1";
  private static final String REDO = "redo";

  private record Key(Heat heat, String solver) {}

  private final Path file;
  private final FileChannel channel;
  private final Map<Key, Outcome> outcomes = new LinkedHashMap<>();

  private Journal(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /**
   * Opens a folder's journal, or begins one.
   *
   * @throws IOException if it is in use, damaged or has solves under other settings; it is then
   *     unchanged
   */
  static Journal open(Path folder, Map<String, String> settings) throws IOException {
    Path file = folder.resolve(FILE_NAME);
    FileChannel channel =
        FileChannel.open(
            file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
    try {
      Journal journal = new Journal(file, channel);
      journal.lock();
      journal.load(settings);
      return journal;
    } catch (IOException refusal) {
      channel.close();
      throw refusal;
    }
  }

  private void lock() throws IOException {
    boolean locked;
    try {
      locked = channel.tryLock() != null;
    } catch (OverlappingFileLockException heldHere) {
      locked = false;
    }
    if (!locked) {
      throw new IOException(file + ": another comparison is using it; wait for that to end");
    }
  }

  private void load(Map<String, String> settings) throws IOException {
    byte[] bytes = Channels.newInputStream(channel).readAllBytes();
    int whole = bytes.length;
    while (whole > 0 && bytes[whole - 1] != '\n') {
      whole--;
    }
    if (whole == 0 && bytes.length > 0 && bytes[0] != '{') {
      throw notAJournal();
    }
    List<String> lines = new String(bytes, 0, whole, UTF_8).lines().toList();
    Report head = Report.of(settings).with(FORMAT, THIS_FORMAT);
    boolean hasSolves = lines.size() > 1;
    if (!lines.isEmpty()) {
      Report found = parseHead(lines.get(0));
      // Settings that no solve has run under, such as a mistyped flag, bind nobody.
      if (hasSolves) {
        requireSame(found, head);
      }
    }
    for (int index = 1; index < lines.size(); index++) {
      try {
        apply(Report.parse(lines.get(index)));
      } catch (JsonProcessingException | NumberFormatException damage) {
        throw new IOException(
            file + ":" + (index + 1) + ": not the record of a solve; delete this line to repeat it",
            damage);
      }
    }
    channel.truncate(hasSolves ? whole : 0);
    if (!hasSolves) {
      write(head);
    }
  }

  private Report parseHead(String line) throws IOException {
    Report head;
    try {
      head = Report.parse(line);
    } catch (JsonProcessingException damage) {
      throw notAJournal();
    }
    if (head.text(FORMAT).isEmpty()) {
      throw notAJournal();
    }
    if (!head.text(FORMAT).equals(THIS_FORMAT)) {
      throw new IOException(
          file
              + ":1: its format is "
              + head.text(FORMAT)
              + ", and this ParaBB reads "
              + THIS_FORMAT
              + "; choose another --out");
    }
    return head;
  }

  private void requireSame(Report head, Report wanted) throws IOException {
    for (String name : wanted.fields().keySet()) {
      if (!head.text(name).equals(wanted.text(name))) {
        throw mismatch(name, head.text(name), wanted.text(name), "use the same again");
      }
    }
  }

  private IOException notAJournal() {
    return new IOException(file + ":1: not the head of a journal; choose another --out");
  }

  /** Returns the refusal to add results to ones that they cannot be compared with. */
  IOException mismatch(String what, String before, String now, String remedy) {
    return new IOException(
        file
            + ": "
            + what
            + " was '"
            + before
            + "' and is now '"
            + now
            + "'; "
            + remedy
            + ", or choose another --out");
  }

  private void apply(Report line) {
    if (line.fields().containsKey(REDO)) {
      outcomes.keySet().removeIf(key -> key.solver().equals(line.text(REDO)));
      return;
    }
    // A damaged number throws here, where its line is known.
    Stream.of(
            "seconds",
            "processSeconds",
            "objective",
            "bound",
            "nodes",
            Outcome.PEAK_BYTES,
            Outcome.PRIMAL_INTEGRAL)
        .forEach(line::number);
    Outcome outcome = new Outcome(line);
    outcomes.put(new Key(outcome.heat(), outcome.solver()), outcome);
  }

  private void write(Report line) throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap((line.json() + "\n").getBytes(UTF_8));
    while (bytes.hasRemaining()) {
      channel.write(bytes);
    }
    channel.force(false);
  }

  /** Returns once the outcome is on the disk. */
  void add(Outcome outcome) throws IOException {
    write(outcome.report());
    apply(outcome.report());
  }

  /** Sets aside all of a solver's outcomes so far. */
  void redo(Contestant solver) throws IOException {
    Report line = Report.of(Map.of(REDO, solver.id()));
    write(line);
    apply(line);
  }

  Optional<Outcome> find(Heat heat, Contestant solver) {
    return Optional.ofNullable(outcomes.get(new Key(heat, solver.id())));
  }

  List<Outcome> outcomes() {
    return List.copyOf(outcomes.values());
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
