package org.parabb.cli.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.parabb.model.files.AtomicFile;

class OutputFileTest {
  @TempDir private Path directory;

  private List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(directory)) {
      return files.toList();
    }
  }

  @Test
  void theCheckLeavesNothingBehind() throws Exception {
    OutputFile.checked(directory.resolve("out"));
    assertEquals(List.of(), files());
  }

  @Test
  void aFailedWriteKeepsTheOldFileAndLeavesNoDraft() throws Exception {
    Path path = Files.writeString(directory.resolve("out"), "old");
    OutputFile output = OutputFile.checked(path);
    AtomicFile.Content failing =
        draft -> {
          Files.writeString(draft, "half");
          throw new IOException("disk full");
        };
    UserException failure = assertThrows(UserException.class, () -> output.replace(failing));
    assertEquals(path + ": cannot write: disk full", failure.getMessage());
    assertEquals("old", Files.readString(path));
    assertEquals(List.of(path), files());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void replacingKeepsLinksAndPermissions() throws Exception {
    Path path = Files.writeString(directory.resolve("out"), "old");
    Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(directory.resolve("link"), path);
    OutputFile.checked(link).replace(draft -> Files.writeString(draft, "new"));
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("new", Files.readString(path));
    assertEquals("rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(path)));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aNameMayBeAsLongAsTheFileSystemAllowsAndNoLonger() throws Exception {
    Path longest = directory.resolve("n".repeat(255));
    OutputFile.checked(longest).replace(draft -> Files.writeString(draft, "new"));
    assertEquals("new", Files.readString(longest));
    assertThrows(UserException.class, () -> OutputFile.checked(directory.resolve("n".repeat(256))));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aChainOfLinksToANewFileIsKeptAndALoopIsRefused() throws Exception {
    Path path = directory.resolve("out");
    Path inner = Files.createSymbolicLink(directory.resolve("inner"), path.getFileName());
    Path outer = Files.createSymbolicLink(directory.resolve("outer"), inner.getFileName());
    OutputFile.checked(outer).replace(draft -> Files.writeString(draft, "new"));
    assertTrue(Files.isSymbolicLink(inner));
    assertEquals("new", Files.readString(path));
    Path loop = Files.createSymbolicLink(directory.resolve("loop"), Path.of("loop"));
    assertThrows(UserException.class, () -> OutputFile.checked(loop));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aLinkToAnOpenStreamAddsToItsFile() throws Exception {
    Path log = Files.writeString(directory.resolve("log"), "log\n");
    Process holder =
        new ProcessBuilder("cat")
            .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))
            .start();
    try {
      Path link =
          Files.createSymbolicLink(
              directory.resolve("link"), Path.of("/proc/" + holder.pid() + "/fd/1"));
      OutputFile.checked(link).replace(draft -> Files.writeString(draft, "report\n"));
    } finally {
      holder.destroy();
    }
    assertEquals("log\nreport\n", Files.readString(log));
  }
}
