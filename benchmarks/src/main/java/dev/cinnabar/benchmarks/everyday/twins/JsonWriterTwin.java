package dev.cinnabar.benchmarks.everyday.twins;

import java.util.List;

/** The twin of {@code json_writer.m}. */
public final class JsonWriterTwin {
  public sealed interface Json {
    void writeTo(StringBuilder out);
  }

  public record Flag(boolean value) implements Json {
    @Override
    public void writeTo(StringBuilder out) {
      out.append(value);
    }
  }

  public record Numeral(long value) implements Json {
    @Override
    public void writeTo(StringBuilder out) {
      out.append(value);
    }
  }

  public record Text(String value) implements Json {
    @Override
    public void writeTo(StringBuilder out) {
      writeQuoted(value, out);
    }
  }

  public record Items(List<Json> items) implements Json {
    @Override
    public void writeTo(StringBuilder out) {
      out.append('[');
      for (int index = 0; index < items.size(); index++) {
        if (index > 0) {
          out.append(',');
        }
        items.get(index).writeTo(out);
      }
      out.append(']');
    }
  }

  public record Member(String name, Json value) {}

  public record Members(List<Member> members) implements Json {
    @Override
    public void writeTo(StringBuilder out) {
      out.append('{');
      for (int index = 0; index < members.size(); index++) {
        if (index > 0) {
          out.append(',');
        }
        Member member = members.get(index);
        writeQuoted(member.name, out);
        member.value.writeTo(out.append(':'));
      }
      out.append('}');
    }
  }

  private JsonWriterTwin() {}

  public static String toText(Json json) {
    StringBuilder out = new StringBuilder();
    json.writeTo(out);
    return out.toString();
  }

  private static void writeQuoted(String text, StringBuilder out) {
    out.append('"');
    for (int index = 0; index < text.length(); index++) {
      char character = text.charAt(index);
      switch (character) {
        case '"', '\\' -> out.append('\\').append(character);
        case '\n' -> out.append("\\n");
        default -> out.append(character);
      }
    }
    out.append('"');
  }
}
