package dev.cinnabar.driver.summary;

import static java.util.Objects.requireNonNull;

import dev.cinnabar.frontend.declaration.ModuleDeclarations;
import dev.cinnabar.frontend.symbol.ModuleName;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * The summary of one module: a header, then named sections that are each decoded on first use. A
 * reader ignores sections that it does not ask for, so a new section needs no new version.
 */
public final class ModuleSummary {
  /** Changes whenever a section's encoding, or the way that compiled code is called, does. */
  static final int VERSION = 1;

  /** Where summaries are kept, within a jar or a folder of classes. */
  public static final String FOLDER = "META-INF/cinnabar/";

  private static final String EXTENSION = "summary";
  private static final int MAGIC = 0x434E4252;
  private static final String DECLARATIONS = "declarations";

  private static final String LIBRARY = "library";

  private final String javaPackage;
  private final SortedMap<String, byte[]> sections;
  private @Nullable ModuleDeclarations declarations;

  private ModuleSummary(String javaPackage, SortedMap<String, byte[]> sections) {
    this.javaPackage = javaPackage;
    this.sections = sections;
  }

  public static ModuleSummary of(ModuleDeclarations declarations, String javaPackage) {
    return new ModuleSummary(javaPackage, new TreeMap<>())
        .withSection(DECLARATIONS, DeclarationWriter.write(declarations));
  }

  /** Where a module's summary is, within a jar or a folder of classes. */
  public static String resourceName(ModuleName module) {
    return resourceName(module, EXTENSION);
  }

  static String resourceName(ModuleName module, String extension) {
    String name = URLEncoder.encode(module.toString(), StandardCharsets.UTF_8).replace("*", "%2A");
    return FOLDER + name + "." + extension;
  }

  /** The name of the module whose summary a file is, if it is one. */
  public static Optional<String> moduleOf(String resource) {
    String suffix = "." + EXTENSION;
    return Optional.of(resource)
        .filter(name -> name.startsWith(FOLDER) && name.endsWith(suffix))
        .map(name -> name.substring(FOLDER.length(), name.length() - suffix.length()))
        .map(name -> URLDecoder.decode(name, StandardCharsets.UTF_8));
  }

  /** The package that the module was compiled into. */
  public String javaPackage() {
    return javaPackage;
  }

  public synchronized ModuleDeclarations declarations() {
    if (declarations == null) {
      declarations = DeclarationReader.read(requireNonNull(sections.get(DECLARATIONS)));
    }
    return declarations;
  }

  /** The fingerprint of the standard library that the module was compiled with, or is part of. */
  public Optional<String> library() {
    return section(LIBRARY).map(bytes -> new String(bytes, StandardCharsets.UTF_8));
  }

  public ModuleSummary withLibrary(String fingerprint) {
    return withSection(LIBRARY, fingerprint.getBytes(StandardCharsets.UTF_8));
  }

  public Optional<byte[]> section(String name) {
    return Optional.ofNullable(sections.get(name));
  }

  public ModuleSummary withSection(String name, byte[] content) {
    SortedMap<String, byte[]> more = new TreeMap<>(sections);
    more.put(name, content);
    return new ModuleSummary(javaPackage, more);
  }

  public byte[] encode() {
    ByteWriter body = new ByteWriter();
    body.string(Release.VERSION);
    body.string(javaPackage);
    body.list(
        sections.entrySet(),
        section -> {
          body.string(section.getKey());
          body.bytes(section.getValue());
        });
    byte[] content = body.toByteArray();
    return ByteBuffer.allocate(3 * Integer.BYTES + content.length)
        .putInt(MAGIC)
        .putInt(VERSION)
        .putInt(checksum(content))
        .put(content)
        .array();
  }

  /** Checks the header. The checksum makes it safe to leave the sections undecoded until needed. */
  public static ModuleSummary decode(byte[] bytes) throws UnreadableSummaryException {
    ByteBuffer header = ByteBuffer.wrap(bytes);
    if (bytes.length < 3 * Integer.BYTES || header.getInt() != MAGIC) {
      throw new UnreadableSummaryException("it is damaged");
    }
    int version = header.getInt();
    if (version != VERSION) {
      throw new UnreadableSummaryException(
          "it has format %d, and this version of Cinnabar reads format %d"
              .formatted(version, VERSION));
    }
    int expected = header.getInt();
    byte[] content = Arrays.copyOfRange(bytes, header.position(), bytes.length);
    if (checksum(content) != expected) {
      throw new UnreadableSummaryException("it is damaged");
    }
    ByteReader body = new ByteReader(content);
    String release = body.string();
    if (!release.equals(Release.VERSION)) {
      throw new UnreadableSummaryException(
          "it was compiled by Cinnabar %s, and this is %s".formatted(release, Release.VERSION));
    }
    String javaPackage = body.string();
    SortedMap<String, byte[]> sections = new TreeMap<>();
    for (int left = body.count(); left > 0; left--) {
      sections.put(body.string(), body.bytes());
    }
    return new ModuleSummary(javaPackage, sections);
  }

  private static int checksum(byte[] content) {
    CRC32 sum = new CRC32();
    sum.update(content);
    return (int) sum.getValue();
  }
}
