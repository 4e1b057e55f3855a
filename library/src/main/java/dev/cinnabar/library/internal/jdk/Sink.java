package dev.cinnabar.library.internal.jdk;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import org.jspecify.annotations.Nullable;

/** A buffered output stream of bytes or of UTF-8 text. Each write is atomic among threads. */
public final class Sink {
  /** When the buffer is emptied, besides when it is full. */
  enum Flushing {
    ON_REQUEST,
    EACH_LINE,
    EACH_WRITE
  }

  private static final int CAPACITY = 1 << 13;

  private final String name;
  private final OutputStream out;
  private final byte[] buffer = new byte[CAPACITY];
  private @Nullable FileChannel channel;
  private Flushing flushing;
  private int size;
  private long line = 1;
  private String problem = "";

  Sink(String name, OutputStream out, Flushing flushing) {
    this.name = name;
    this.out = out;
    this.flushing = flushing;
  }

  /** The stream of a file, whose {@link #problem} says whether it could be opened. */
  public static Sink open(String path, boolean append) {
    try {
      Sink sink =
          SystemText.isPlain(path)
              ? new Sink(path, new FileOutputStream(path, append), Flushing.ON_REQUEST)
              : ChannelFiles.write(path, append);
      Streams.opened(sink);
      return sink;
    } catch (IOException | IllegalArgumentException failure) {
      Sink failed = new Sink(path, OutputStream.nullOutputStream(), Flushing.ON_REQUEST);
      failed.problem = Problems.describe(failure);
      return failed;
    }
  }

  synchronized Sink seekingBy(FileChannel file) {
    channel = file;
    return this;
  }

  public String name() {
    return name;
  }

  public synchronized long line() {
    return line;
  }

  public synchronized void setLine(long line) {
    this.line = line;
  }

  /** Why the last operation failed, or the empty string. Asking clears it. */
  public synchronized String problem() {
    String last = problem;
    problem = "";
    return last;
  }

  public synchronized String write(String text) {
    long firstLine = line;
    for (int i = 0; i < text.length(); i++) {
      char unit = text.charAt(i);
      if (unit < 0x80) {
        putAscii(unit);
      } else {
        int codePoint = text.codePointAt(i);
        putWide(codePoint);
        i += Character.charCount(codePoint) - 1;
      }
    }
    return written(firstLine);
  }

  public synchronized String writeCodePoint(int codePoint) {
    long firstLine = line;
    if (codePoint < 0x80) {
      putAscii(codePoint);
    } else {
      putWide(codePoint);
    }
    return written(firstLine);
  }

  /** Writes the low {@code count} bytes of a number. */
  public synchronized String writeNumber(long number, long count, boolean bigEndian) {
    for (int i = 0; i < count; i++) {
      put((int) (number >> (8 * (bigEndian ? count - 1 - i : i))));
    }
    return written(line);
  }

  public synchronized String writeBytes(byte[] bytes, long offset, long count) {
    long firstLine = line;
    for (int i = 0; i < count; i++) {
      putAscii(bytes[(int) offset + i]);
    }
    return written(firstLine);
  }

  private void putAscii(int unit) {
    if (unit == '\n') {
      line++;
    }
    put(unit);
  }

  private void putWide(int codePoint) {
    int encodable = Texts.isSurrogate(codePoint) ? 0xfffd : codePoint;
    int width = Texts.utf8Width(encodable);
    put((0xff00 >> width) | (encodable >> (6 * (width - 1))));
    for (int shift = 6 * (width - 2); shift >= 0; shift -= 6) {
      put(0x80 | ((encodable >> shift) & 0x3f));
    }
  }

  private void put(int unit) {
    if (size == CAPACITY) {
      drain();
    }
    buffer[size++] = (byte) unit;
  }

  private String written(long firstLine) {
    if (flushing == Flushing.EACH_WRITE || (flushing == Flushing.EACH_LINE && line != firstLine)) {
      drain();
    }
    return problem.isEmpty() ? "" : problem();
  }

  private void drain() {
    int count = size;
    size = 0;
    try {
      if (count > 0) {
        out.write(buffer, 0, count);
      }
    } catch (IOException failure) {
      problem = Problems.describe(failure);
    }
  }

  public synchronized String flush() {
    drain();
    return problem();
  }

  /** The position in the file, or -1 on failure. */
  public synchronized long offset() {
    try {
      return channel().position() + size;
    } catch (IOException failure) {
      problem = Problems.describe(failure);
      return -1;
    }
  }

  public synchronized String seek(long target, boolean fromEnd) {
    drain();
    try {
      channel().position(target + (fromEnd ? channel().size() : 0));
    } catch (IOException | IllegalArgumentException failure) {
      problem = Problems.describe(failure);
    }
    return problem();
  }

  private FileChannel channel() throws IOException {
    if (out instanceof FileOutputStream file) {
      return file.getChannel();
    }
    if (channel == null) {
      throw new IOException("Illegal seek");
    }
    return channel;
  }

  public synchronized String close() {
    drain();
    // A later write must reach the closed stream, so that it fails at once.
    flushing = Flushing.EACH_WRITE;
    Streams.closed(this);
    try {
      out.close();
    } catch (IOException failure) {
      problem = Problems.describe(failure);
    }
    return problem();
  }
}
