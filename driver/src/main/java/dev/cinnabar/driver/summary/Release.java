package dev.cinnabar.driver.summary;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;

/** This release of Cinnabar. Code that one release generates works only with that one's library. */
public final class Release {
  public static final String VERSION = readVersion();

  private Release() {}

  private static String readVersion() {
    try (InputStream in = Release.class.getResourceAsStream("version.properties")) {
      Properties properties = new Properties();
      properties.load(requireNonNull(in));
      return properties.getProperty("version", "");
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
