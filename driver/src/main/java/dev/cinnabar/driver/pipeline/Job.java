package dev.cinnabar.driver.pipeline;

import dev.cinnabar.frontend.diagnostic.Diagnostics;

/** One run of the compiler: what was asked for, and what has been found wrong so far. */
record Job(Request request, Diagnostics diagnostics) {}
