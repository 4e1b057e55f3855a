package dev.cinnabar.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.cinnabar.frontend.diagnostic.Diagnostic;
import dev.cinnabar.frontend.source.SourceFile;
import dev.cinnabar.frontend.source.Span;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.codehaus.plexus.build.BuildContext;
import org.junit.jupiter.api.Test;
import org.sonatype.plexus.build.incremental.DefaultBuildContext;

class MarkersTest {
  @Test
  void anIdeGetsEachDiagnosticAtItsPlaceAfterTheOldOnesAreGone() {
    List<String> calls = new ArrayList<>();
    BuildContext ide =
        (BuildContext)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {BuildContext.class},
                (proxy, method, arguments) ->
                    calls.add(method.getName() + Arrays.toString(arguments)));
    Span place = new Span(new SourceFile("a.m", "one\ntwo three"), 8, 13);
    new Markers(ide, new DefaultBuildContext())
        .replace(
            List.of(Path.of("a.m")),
            List.of(
                Diagnostic.error(place, "wrong").withHint("mend it"),
                Diagnostic.warning(place, "odd"),
                Diagnostic.error(Span.NONE, "nowhere")));
    assertEquals(
        List.of(
            "removeMessages[a.m]",
            "addMessage[a.m, 2, 5, wrong; mend it, 2, null]",
            "addMessage[a.m, 2, 5, odd, 1, null]"),
        calls);
  }
}
