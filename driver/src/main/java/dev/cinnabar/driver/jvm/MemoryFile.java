package dev.cinnabar.driver.jvm;

import dev.cinnabar.driver.encoding.Content;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import javax.tools.SimpleJavaFileObject;

/** A source or a class that javac reads from memory. */
final class MemoryFile extends SimpleJavaFileObject {
  private final String path;
  private final Content content;

  MemoryFile(String path, Content content) {
    super(uri(path), path.endsWith(Kind.SOURCE.extension) ? Kind.SOURCE : Kind.CLASS);
    this.path = path;
    this.content = content;
  }

  static URI uri(String path) {
    return URI.create(
        "memory:/" + URLEncoder.encode(path, StandardCharsets.UTF_8).replace("%2F", "/"));
  }

  String path() {
    return path;
  }

  String text() {
    return content.text();
  }

  String binaryName() {
    return path.substring(0, path.length() - getKind().extension.length()).replace('/', '.');
  }

  @Override
  public boolean isNameCompatible(String simpleName, Kind kind) {
    return ("/" + path).endsWith("/" + simpleName + kind.extension);
  }

  @Override
  public CharSequence getCharContent(boolean ignoreEncodingErrors) {
    return text();
  }

  @Override
  public InputStream openInputStream() {
    return new ByteArrayInputStream(content.bytes());
  }
}
