package org.parabb.bench.peers;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.nio.file.Path;

/** A native library, whose C functions are called by name through JNA. */
final class CLibrary {
  private final NativeLibrary library;

  /** Loads the library in a file. */
  CLibrary(Path file) {
    library = NativeLibrary.getInstance(file.toAbsolutePath().toString());
  }

  /**
   * Starts JNA, by a call of the C library, so that loading a solver costs only what is its own.
   */
  static void prepare() {
    NativeLibrary.getProcess().getFunction("abs").invokeInt(new Object[] {0});
  }

  int call(String name, Object... arguments) {
    return library.getFunction(name).invokeInt(arguments);
  }

  long count(String name, Object... arguments) {
    return library.getFunction(name).invokeLong(arguments);
  }

  double real(String name, Object... arguments) {
    return library.getFunction(name).invokeDouble(arguments);
  }

  Pointer pointer(String name, Object... arguments) {
    return library.getFunction(name).invokePointer(arguments);
  }
}
