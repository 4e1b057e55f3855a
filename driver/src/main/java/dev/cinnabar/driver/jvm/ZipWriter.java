package dev.cinnabar.driver.jvm;

import dev.cinnabar.driver.encoding.Content;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/**
 * Writes a zip file from contents that are deflated already. The JDK's writer would deflate each
 * again, which takes longer than all the rest of a build that changes one module.
 */
final class ZipWriter {
  private static final short VERSION = 20;
  private static final short VERSION_64 = 45;
  private static final short UTF8_NAMES = 0x800;
  private static final short DEFLATED = 8;

  /** Midnight on 1 January 2000, so that the bytes depend on the content alone. */
  private static final int TIME_STAMP = 20 << 25 | 1 << 21 | 1 << 16;

  private static final int MOST_PLAIN_ENTRIES = 0xFFFF;
  private static final int LARGEST_HEADER = 128;

  private final OutputStream out;
  private final ByteArrayOutputStream directory = new ByteArrayOutputStream();
  private long offset;
  private int count;

  ZipWriter(OutputStream out) {
    this.out = out;
  }

  void add(String name, Content content) throws IOException {
    byte[] path = name.getBytes(StandardCharsets.UTF_8);
    byte[] data = content.deflated();
    if (offset + data.length > Integer.MAX_VALUE) {
      throw new IOException("a jar of more than two gigabytes is not supported");
    }
    ByteBuffer central = record(0x02014B50).putShort(VERSION);
    describe(central, path, content, data)
        .putShort((short) 0)
        .putShort((short) 0)
        .putShort((short) 0)
        .putInt(0)
        .putInt((int) offset);
    directory.write(central.array(), central.arrayOffset(), central.position());
    directory.writeBytes(path);
    write(describe(record(0x04034B50), path, content, data));
    out.write(path);
    out.write(data);
    offset += path.length + data.length;
    count++;
  }

  void finish() throws IOException {
    long start = offset;
    directory.writeTo(out);
    if (count >= MOST_PLAIN_ENTRIES) {
      write(
          record(0x06064B50)
              .putLong(44)
              .putShort(VERSION_64)
              .putShort(VERSION_64)
              .putInt(0)
              .putInt(0)
              .putLong(count)
              .putLong(count)
              .putLong(directory.size())
              .putLong(start));
      write(record(0x07064B50).putInt(0).putLong(start + directory.size()).putInt(1));
    }
    short entries = (short) Math.min(count, MOST_PLAIN_ENTRIES);
    write(
        record(0x06054B50)
            .putInt(0)
            .putShort(entries)
            .putShort(entries)
            .putInt(directory.size())
            .putInt((int) start)
            .putShort((short) 0));
  }

  /** The fields that an entry's two headers share. */
  private static ByteBuffer describe(ByteBuffer header, byte[] path, Content content, byte[] data) {
    return header
        .putShort(VERSION)
        .putShort(UTF8_NAMES)
        .putShort(DEFLATED)
        .putInt(TIME_STAMP)
        .putInt(content.crc())
        .putInt(data.length)
        .putInt(content.size())
        .putShort((short) path.length)
        .putShort((short) 0);
  }

  private static ByteBuffer record(int signature) {
    return ByteBuffer.allocate(LARGEST_HEADER).order(ByteOrder.LITTLE_ENDIAN).putInt(signature);
  }

  private void write(ByteBuffer record) throws IOException {
    out.write(record.array(), record.arrayOffset(), record.position());
    offset += record.position();
  }
}
