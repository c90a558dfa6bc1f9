package org.parabb.bench.campaign;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.parabb.model.Model;
import org.parabb.model.io.ModelFiles;
import org.parabb.parallel.runtime.Stress;

/** A model and a setting under which an entry point is at fault, and the best solution known. */
record Failure(
    Subject subject, Draft draft, Setting setting, Optional<double[]> witness, Fault fault) {
  /** Names the entry point and, for the whole solver, whether the contract's settings held. */
  String source() {
    if (subject != Subject.SOLVER) {
      return subject.label();
    }
    return setting.isDefault() ? "default settings" : "other settings";
  }

  /** Writes {@code stem.lp}, headed by comments that say how to see the fault, and returns it. */
  Path write(Path folder, String stem, String campaignCommand) throws IOException {
    Model model = draft.toModel();
    Path file = folder.resolve(stem + ".lp");
    Path exact = file;
    ModelFiles.write(file, model);
    // The LP format splits a ranged row in two, which may take the solver down another path.
    if (model.rowCount() != ModelFiles.read(file).rowCount()) {
      exact = folder.resolve(stem + ".mps");
      ModelFiles.write(exact, model);
    }
    List<String> notes = new ArrayList<>();
    notes.add(fault.toString().replaceAll("\\R", " "));
    notes.add(subject.replay(String.valueOf(exact.getFileName()), setting));
    if (setting.eagerRestarts() || setting.crowded()) {
      notes.add(
          "It also takes an Instrumentation with "
              + new Stress(setting.eagerRestarts(), setting.crowded(), false));
    }
    notes.add("Found by " + campaignCommand);
    witness.ifPresent(point -> notes.add("A solution, from x0 on: " + Arrays.toString(point)));
    String header = notes.stream().map(note -> "\\ " + note + "\n").collect(Collectors.joining());
    return Files.writeString(file, header + Files.readString(file));
  }
}
