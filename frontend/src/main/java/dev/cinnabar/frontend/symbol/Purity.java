package dev.cinnabar.frontend.symbol;

import java.util.Locale;

/** How much a goal may depend on or change hidden state, from least to most. */
public enum Purity {
  PURE,
  SEMIPURE,
  IMPURE;

  public Purity worse(Purity other) {
    return isWorseThan(other) ? this : other;
  }

  public boolean isWorseThan(Purity other) {
    return compareTo(other) > 0;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
