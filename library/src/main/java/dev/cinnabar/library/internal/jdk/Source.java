package dev.cinnabar.library.internal.jdk;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A buffered input stream of bytes or of UTF-8 text. Pushback goes into the same buffer, so the
 * reading loops need not know of it. One thread at a time may read.
 */
public final class Source implements CodePoints {
  private static final int CAPACITY = 1 << 15;
  private static final char REPLACEMENT = 0xfffd;
  private static final String NULL_CHARACTER = "null character in input";

  private final String name;
  private final InputStream in;
  private @Nullable FileChannel channel;
  private byte[] buffer = new byte[CAPACITY];
  private int position;
  private int limit;
  private long line = 1;
  private String problem = "";

  Source(String name, InputStream in) {
    this.name = name;
    this.in = in;
  }

  /** The stream of a file, whose {@link #problem} says whether it could be opened. */
  public static Source open(String path) {
    try {
      return SystemText.isPlain(path)
          ? new Source(path, new FileInputStream(path))
          : ChannelFiles.read(path);
    } catch (IOException | IllegalArgumentException failure) {
      Source failed = new Source(path, InputStream.nullInputStream());
      failed.problem = Problems.describe(failure);
      return failed;
    }
  }

  Source seekingBy(FileChannel file) {
    channel = file;
    return this;
  }

  public String name() {
    return name;
  }

  @Override
  public long line() {
    return line;
  }

  @Override
  public void setLine(long line) {
    this.line = line;
  }

  /** Why the last operation failed, or the empty string. Asking clears it. */
  @Override
  public String problem() {
    String last = problem;
    problem = "";
    return last;
  }

  public int readByte() {
    if (position == limit && !refill()) {
      return problem.isEmpty() ? END : FAILED;
    }
    return buffer[position++] & 0xff;
  }

  /** Every byte up to the end or to a failure. */
  private byte[] remainingBytes() {
    boolean more = true;
    while (more) {
      more = refill();
    }
    byte[] bytes = Arrays.copyOfRange(buffer, position, limit);
    buffer = new byte[CAPACITY];
    position = 0;
    limit = 0;
    return bytes;
  }

  public void unreadByte(int value) {
    if (position == 0) {
      int room = Math.max(limit, 64);
      byte[] larger = new byte[Math.max(buffer.length, room + limit)];
      System.arraycopy(buffer, 0, larger, room, limit);
      buffer = larger;
      position = room;
      limit += room;
    }
    buffer[--position] = (byte) value;
  }

  @Override
  public int read() {
    int lead = readByte();
    if (lead == '\n') {
      line++;
    }
    return lead < 0x80 ? lead : decode(lead);
  }

  private int decode(int lead) {
    int continuations = Integer.numberOfLeadingZeros(~lead << 24) - 1;
    if (continuations < 1 || continuations > 3) {
      return illFormed();
    }
    int codePoint = lead & (0x3f >> continuations);
    for (int i = 0; i < continuations; i++) {
      int next = readByte();
      if (next < 0 || (next & 0xc0) != 0x80) {
        if (next >= 0) {
          unreadByte(next);
        }
        return next == FAILED ? FAILED : illFormed();
      }
      codePoint = (codePoint << 6) | (next & 0x3f);
    }
    boolean valid =
        codePoint <= Character.MAX_CODE_POINT
            && !Texts.isSurrogate(codePoint)
            && Texts.utf8Width(codePoint) == continuations + 1;
    return valid ? codePoint : illFormed();
  }

  private int illFormed() {
    problem = "invalid UTF-8 in input";
    return FAILED;
  }

  @Override
  public void unread(int codePoint) {
    if (codePoint == '\n') {
      line--;
    }
    if (codePoint < 0x80) {
      unreadByte(codePoint);
      return;
    }
    byte[] bytes = Character.toString(codePoint).getBytes(StandardCharsets.UTF_8);
    for (int i = bytes.length - 1; i >= 0; i--) {
      unreadByte(bytes[i]);
    }
  }

  /** The next line with its newline; empty at the end and after a failure. */
  public String readLine() {
    int length = 0;
    while (position + length < limit || refill()) {
      byte[] bytes = buffer;
      int at = position + length;
      while (at < limit && bytes[at] != '\n') {
        at++;
      }
      length = at - position;
      if (at < limit) {
        line++;
        length++;
        break;
      }
    }
    position += length;
    String text = text(buffer, position - length, length);
    return problem.isEmpty() ? text : "";
  }

  /** All the text up to the end or to a failure. */
  public String remainingText() {
    byte[] bytes = remainingBytes();
    for (byte unit : bytes) {
      if (unit == '\n') {
        line++;
      }
    }
    return text(bytes, 0, bytes.length);
  }

  private String text(byte[] bytes, int start, int length) {
    String text = new String(bytes, start, length, StandardCharsets.UTF_8);
    // The JDK's fast decoder replaces bad bytes; text that really held U+FFFD encodes back.
    if (text.indexOf(REPLACEMENT) >= 0) {
      byte[] again = text.getBytes(StandardCharsets.UTF_8);
      int differs = Arrays.mismatch(again, 0, again.length, bytes, start, start + length);
      if (differs >= 0) {
        illFormed();
        return new String(bytes, start, differs, StandardCharsets.UTF_8);
      }
    }
    if (text.indexOf('\0') >= 0) {
      problem = NULL_CHARACTER;
      return "";
    }
    return text;
  }

  /** Reads more while keeping what is unread; false at the end and on failure. */
  private boolean refill() {
    int unread = limit - position;
    if (position > 0) {
      System.arraycopy(buffer, position, buffer, 0, unread);
      position = 0;
      limit = unread;
    } else if (limit == buffer.length) {
      buffer = Arrays.copyOf(buffer, (int) Math.min(2L * limit, Integer.MAX_VALUE - 8));
    }
    Streams.beforeReading(this);
    try {
      int count = in.read(buffer, limit, buffer.length - limit);
      limit += Math.max(count, 0);
      return count > 0;
    } catch (IOException failure) {
      problem = Problems.describe(failure);
      return false;
    }
  }

  /** The position in the file, or -1 on failure. */
  public long offset() {
    try {
      return channel().position() - (limit - position);
    } catch (IOException failure) {
      problem = Problems.describe(failure);
      return -1;
    }
  }

  public void seek(long target, boolean fromEnd) {
    try {
      channel().position(target + (fromEnd ? channel().size() : 0));
      position = limit;
    } catch (IOException | IllegalArgumentException failure) {
      problem = Problems.describe(failure);
    }
  }

  private FileChannel channel() throws IOException {
    if (in instanceof FileInputStream file) {
      return file.getChannel();
    }
    if (channel == null) {
      throw new IOException("Illegal seek");
    }
    return channel;
  }

  public void close() {
    position = limit;
    try {
      in.close();
    } catch (IOException failure) {
      problem = Problems.describe(failure);
    }
  }
}
