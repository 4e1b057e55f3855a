package dev.cinnabar.library.internal.jdk;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;

/**
 * Opens files whose names are not plain, which the streams of {@code java.io} would misspell. Other
 * programs are spared the loading of channels.
 */
final class ChannelFiles {
  private ChannelFiles() {}

  static Source read(String name) throws IOException {
    FileChannel file = open(name, READ);
    return new Source(name, Channels.newInputStream(file)).seekingBy(file);
  }

  static Sink write(String name, boolean append) throws IOException {
    FileChannel file = open(name, WRITE, CREATE, append ? APPEND : TRUNCATE_EXISTING);
    return new Sink(name, Channels.newOutputStream(file), Sink.Flushing.ON_REQUEST).seekingBy(file);
  }

  private static FileChannel open(String name, OpenOption... options) throws IOException {
    Path path = FileNames.locate(name);
    if (Files.isDirectory(path)) {
      throw new IOException("Is a directory");
    }
    return FileChannel.open(path, options);
  }
}
