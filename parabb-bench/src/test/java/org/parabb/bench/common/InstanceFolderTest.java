package org.parabb.bench.common;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class InstanceFolderTest {
  @TempDir private Path folder;

  @BeforeEach
  void writeFiles() throws IOException {
    Files.createFile(folder.resolve("b.mps"));
    Files.createFile(Files.createDirectory(folder.resolve("below")).resolve("a.mps.gz"));
    Files.writeString(folder.resolve("known.solu"), "=opt= a 1\n=inf= b\n");
  }

  private List<String> find(String... names) throws IOException {
    return new InstanceFolder(folder)
        .instances(List.of(names), null).stream().map(Instance::name).toList();
  }

  @Test
  void aNameMayHaveItsSuffixAndCountsOnce() throws IOException {
    assertEquals(List.of("b", "a"), find("b.mps.gz", "a.mps.gz", "a"));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkToAFolderAboveIsHarmless() throws IOException {
    Files.createSymbolicLink(folder.resolve("below").resolve("up"), folder);
    assertEquals(List.of("a", "b"), find());
  }

  @Test
  void aSoluFileMayHaveAByteOrderMarkOrAnOldEncoding() throws IOException {
    Files.writeString(folder.resolve("known.solu"), "\uFEFF=opt= a 1\r\n");
    assertEquals(List.of("a"), find("a"));
    Files.writeString(folder.resolve("known.solu"), "# März\n=opt= a 1\n", ISO_8859_1);
    assertEquals(List.of("a"), find("a"));
  }

  @Test
  void aNameThatNoSoluFileCanHoldIsRefusedWithARemedyThatWorks() throws IOException {
    Files.createFile(folder.resolve("my model.mps"));
    String message = assertThrows(IOException.class, this::find).getMessage();
    assertTrue(message.endsWith("with a blank; rename it"), message);
  }
}
