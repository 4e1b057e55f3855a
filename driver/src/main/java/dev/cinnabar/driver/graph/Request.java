package dev.cinnabar.driver.graph;

import dev.cinnabar.driver.cache.BuildCache;
import dev.cinnabar.driver.files.CompiledModules;
import dev.cinnabar.driver.files.SourceReader;
import dev.cinnabar.driver.pipeline.Observer;
import dev.cinnabar.driver.summary.CompileOptions;
import java.nio.file.Path;
import java.util.List;

/** What to compile, and how. The first of the {@code files} holds {@code main}, if any does. */
public record Request(
    List<Path> files,
    List<Path> searchPath,
    SourceReader reader,
    CompiledModules compiled,
    CompileOptions options,
    BuildCache cache,
    Observer observer) {}
