package dev.cinnabar.benchmarks.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class ChartTest {
  @Test
  void barsAreSortedAndEndWithTheGeometricMean() throws Exception {
    Element chart = draw(result("slow", 8), result("quick", 0.5));
    assertEquals(List.of("quick 0.50", "slow 8.00", "geometric mean 2.00"), labels(chart));
  }

  @Test
  void barsAndTheLineOfJavaAreToOneScale() throws Exception {
    Element chart = draw(result("slow", 4), result("quick", 0.25));
    List<Element> bars = all(chart, "g").stream().map(row -> all(row, "rect").get(0)).toList();
    double unit = number(all(chart, "line").get(0), "x1") - number(bars.get(0), "x");
    assertEquals(0.25 * unit, number(bars.get(0), "width"), 0.1);
    assertEquals(4 * unit, number(bars.get(1), "width"), 0.1);
    assertEquals(unit, number(bars.get(2), "width"), 0.1);
  }

  @Test
  void theLineOfJavaIsInViewWhenEveryProgramIsFaster() throws Exception {
    Element chart = draw(result("quick", 0.1));
    assertTrue(number(all(chart, "line").get(0), "x1") < number(chart, "width"));
  }

  @Test
  void namesAreEscaped() throws Exception {
    Element chart = draw(result("<b>R&D's \"100%\"\u0001]]>", 1));
    assertEquals("<b>R&D's \"100%\" ]]> 1.00", labels(chart).get(0));
  }

  @Test
  void thePagesColourDoesNotShowThrough() throws Exception {
    Element background = all(draw(result("any", 1)), "rect").get(0);
    assertEquals(
        List.of("100%", "100%", "#ffffff"),
        Stream.of("width", "height", "fill").map(background::getAttribute).toList());
  }

  private static Result result(String program, double ratio) {
    return new Result(program, 1000 * ratio, 1000, 0, 0);
  }

  private static Element draw(Result... results) throws Exception {
    InputSource svg = new InputSource(new StringReader(Chart.draw(List.of(results))));
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(svg)
        .getDocumentElement();
  }

  private static List<String> labels(Element chart) {
    return all(chart, "g").stream()
        .map(
            row ->
                all(row, "text").stream()
                    .map(Element::getTextContent)
                    .collect(Collectors.joining(" ")))
        .toList();
  }

  private static List<Element> all(Element parent, String tag) {
    NodeList nodes = parent.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength())
        .mapToObj(index -> (Element) nodes.item(index))
        .toList();
  }

  private static double number(Element element, String attribute) {
    return Double.parseDouble(element.getAttribute(attribute));
  }
}
