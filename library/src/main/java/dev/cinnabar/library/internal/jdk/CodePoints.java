package dev.cinnabar.library.internal.jdk;

/** Text that is read a code point at a time, with unlimited pushback. */
public interface CodePoints {
  /** What {@link #read} returns at the end of the text. */
  int END = -1;

  /** What {@link #read} returns when it fails; {@link #problem} then says why. */
  int FAILED = -2;

  int read();

  void unread(int codePoint);

  long line();

  void setLine(long line);

  String problem();
}
