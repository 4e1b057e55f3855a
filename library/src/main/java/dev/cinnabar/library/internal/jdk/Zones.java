package dev.cinnabar.library.internal.jdk;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneRules;

/** The rules of the local time zone. Times are seconds since 1970. */
public final class Zones {
  private Zones() {}

  private static ZoneRules rules() {
    return ZoneId.systemDefault().getRules();
  }

  /** How many seconds local time is ahead of UTC at an instant. */
  public static long offsetAt(long time) {
    return rules().getOffset(Instant.ofEpochSecond(time)).getTotalSeconds();
  }

  public static boolean isDaylightTime(long time) {
    return rules().isDaylightSavings(Instant.ofEpochSecond(time));
  }

  /**
   * The instant of a local time, read as daylight (1) or standard (0) time, or as the zone has it.
   */
  public static long instantOf(long localTime, long daylight) {
    LocalDateTime local = LocalDateTime.ofEpochSecond(localTime, 0, ZoneOffset.UTC);
    Instant instant = local.atZone(ZoneId.systemDefault()).toInstant();
    if (daylight < 0 || rules().isDaylightSavings(instant) == (daylight == 1)) {
      return instant.getEpochSecond();
    }
    long saving = rules().isFixedOffset() ? 0 : 3600 * daylight;
    return localTime - rules().getStandardOffset(instant).getTotalSeconds() - saving;
  }
}
