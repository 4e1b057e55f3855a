package dev.cinnabar.driver.cache;

import dev.cinnabar.driver.encoding.ByteReader;
import dev.cinnabar.driver.encoding.ByteWriter;
import dev.cinnabar.frontend.symbol.ModuleName;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * What a stage was told by other modules. Its result holds for as long as they would say the same.
 */
public final class Answers {
  /**
   * A module, with the hashes of all that it had to say and of what it was asked. Both are 0 if it
   * was absent.
   */
  record Source(ModuleName module, long whole, long asked) {
    static Source of(ModuleName module, Optional<Topics> topics, int[] asked) {
      return new Source(
          module,
          topics.map(Topics::whole).orElse(0L),
          topics.map(each -> each.answersTo(asked)).orElse(0L));
    }
  }

  private final int[] topics;
  private final List<Source> sources;

  Answers(int[] topics, List<Source> sources) {
    this.topics = topics;
    this.sources = sources;
  }

  public static Answers read(ByteReader in) {
    int[] topics = new int[in.count()];
    for (int index = 0; index < topics.length; index++) {
      topics[index] = in.count();
    }
    return new Answers(topics, in.list(() -> new Source(in.module(), in.wide(), in.wide())));
  }

  public void write(ByteWriter out) {
    out.count(topics.length);
    for (int topic : topics) {
      out.count(topic);
    }
    out.list(
        sources,
        source -> {
          out.module(source.module);
          out.wide(source.whole);
          out.wide(source.asked);
        });
  }

  public boolean stillHold(Function<ModuleName, Optional<Topics>> lookup) {
    for (Source source : sources) {
      Topics now = lookup.apply(source.module).orElse(null);
      boolean isSame =
          now == null
              ? source.whole == 0
              : now.whole() == source.whole || now.answersTo(topics) == source.asked;
      if (!isSame) {
        return false;
      }
    }
    return true;
  }
}
