package dev.cinnabar.driver.summary;

import dev.cinnabar.driver.encoding.ByteReader;
import dev.cinnabar.driver.encoding.ByteWriter;
import dev.cinnabar.frontend.declaration.ModuleDeclarations;
import dev.cinnabar.frontend.source.SourceFile;
import dev.cinnabar.frontend.symbol.ModuleName;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * The summary of one module: a header, then named sections that are each decoded on first use.
 * docs/summary-format.md is its schema.
 */
public final class ModuleSummary {
  /** Changes whenever a section's encoding, or the way that compiled code is called, does. */
  public static final int FORMAT = 2;

  /** Where summaries are kept, within a jar or a folder of classes. */
  public static final String FOLDER = "META-INF/cinnabar/";

  private static final String EXTENSION = "summary";
  private static final int MAGIC = 0x434E4252;
  private static final String DECLARATIONS = "declarations";
  private static final String LATER_ADDITION = "later_addition";
  private static final String LINKS = "links";
  private static final String ROUTINES = "routines";
  private static final String SOURCE = "source";

  private final int format;
  private final String release;
  private final String javaPackage;
  private final SortedMap<String, byte[]> sections;
  private @Nullable ModuleDeclarations declarations;
  private @Nullable LinkSection links;
  private @Nullable RoutineTable routines;

  private ModuleSummary(
      int format, String release, String javaPackage, SortedMap<String, byte[]> sections) {
    this.format = format;
    this.release = release;
    this.javaPackage = javaPackage;
    this.sections = sections;
  }

  /** {@code home} is the file that the declarations are in. */
  public static ModuleSummary of(
      ModuleDeclarations declarations, SourceFile home, String javaPackage) {
    ModuleSummary summary =
        new ModuleSummary(FORMAT, Release.VERSION, javaPackage, new TreeMap<>())
            .with(DECLARATIONS, out -> new DeclarationWriter(out, home).module(declarations));
    return declarations.isLaterAddition() ? summary.with(LATER_ADDITION, out -> {}) : summary;
  }

  public ModuleSummary with(LinkSection section) {
    return with(LINKS, section::write);
  }

  public ModuleSummary with(RoutineTable section) {
    return with(ROUTINES, section::write);
  }

  public ModuleSummary with(SourceSection section) {
    return with(SOURCE, section::write);
  }

  private ModuleSummary with(String name, Consumer<ByteWriter> content) {
    SortedMap<String, byte[]> more = new TreeMap<>(sections);
    more.put(name, ByteWriter.encode(content));
    return new ModuleSummary(format, release, javaPackage, more);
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

  /**
   * Why this compiler cannot use the module as it is, if that shows in the header. Then only its
   * package and its source can be read.
   */
  public Optional<String> whyOutdated() {
    if (format != FORMAT) {
      return Optional.of(
          "its summary has format %d, and this version of Cinnabar uses format %d"
              .formatted(format, FORMAT));
    }
    return release.equals(Release.VERSION)
        ? Optional.empty()
        : Optional.of(
            "it was compiled by Cinnabar %s, and this is %s".formatted(release, Release.VERSION));
  }

  /** The package that the module was compiled into. */
  public String javaPackage() {
    return javaPackage;
  }

  /** Whether the library gained the module late, so that any other of its name comes first. */
  public boolean isLaterAddition() {
    return sections.containsKey(LATER_ADDITION);
  }

  /** Without places, since messages about a program do not point into its jars. */
  public synchronized ModuleDeclarations declarations() {
    if (declarations == null) {
      declarations = new DeclarationReader(section(DECLARATIONS), null).module();
    }
    return declarations;
  }

  /** With their places in the module's source, for a tool that has it. */
  public ModuleDeclarations declarationsIn(SourceFile source) {
    return new DeclarationReader(section(DECLARATIONS), source).module();
  }

  public synchronized LinkSection links() {
    if (links == null) {
      links = LinkSection.read(section(LINKS));
    }
    return links;
  }

  /** Only a module of the standard library has any. */
  public synchronized RoutineTable routines() {
    if (routines == null) {
      routines =
          sections.containsKey(ROUTINES)
              ? RoutineTable.read(section(ROUTINES))
              : RoutineTable.EMPTY;
    }
    return routines;
  }

  public Optional<SourceSection> source() {
    return sections.containsKey(SOURCE)
        ? Optional.of(SourceSection.read(section(SOURCE)))
        : Optional.empty();
  }

  private ByteReader section(String name) {
    return new ByteReader(Objects.requireNonNull(sections.get(name), name));
  }

  public byte[] encode() {
    ByteWriter body = new ByteWriter();
    body.string(release);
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
        .putInt(format)
        .putInt(checksum(content))
        .put(content)
        .array();
  }

  /**
   * Opens a summary of any format. The checksum makes it safe to leave the sections undecoded until
   * needed.
   */
  public static ModuleSummary decode(byte[] bytes) throws UnreadableSummaryException {
    ByteBuffer header = ByteBuffer.wrap(bytes);
    if (bytes.length <= 3 * Integer.BYTES || header.getInt() != MAGIC) {
      throw new UnreadableSummaryException("it is damaged");
    }
    int format = header.getInt();
    int expected = header.getInt();
    byte[] content = Arrays.copyOfRange(bytes, header.position(), bytes.length);
    if (checksum(content) != expected) {
      throw new UnreadableSummaryException("it is damaged");
    }
    ByteReader body = new ByteReader(content);
    String release = body.string();
    String javaPackage = body.string();
    SortedMap<String, byte[]> sections = new TreeMap<>();
    for (int left = body.count(); left > 0; left--) {
      sections.put(body.string(), body.bytes());
    }
    return new ModuleSummary(format, release, javaPackage, sections);
  }

  private static int checksum(byte[] content) {
    CRC32 sum = new CRC32();
    sum.update(content);
    return (int) sum.getValue();
  }
}
