package dev.cinnabar.lowering.parallel;

import dev.cinnabar.frontend.diagnostic.Wording;

/** Mistakes in parallel conjunctions that only the whole program shows. */
enum ParallelError implements Wording {
  SHARES_TRAILED_STATE(
      "one of these parallel conjuncts updates trailed state, and another impure one could see it\n"
          + "each thread has its own trail: join them with `,` instead of `&`");

  private final String template;

  ParallelError(String template) {
    this.template = template;
  }

  @Override
  public String template() {
    return template;
  }
}
