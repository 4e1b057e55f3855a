package dev.cinnabar.frontend.foreign;

import java.util.Collections;
import java.util.List;

/** What the Java text of a pragma says of the names that have a meaning to the compiler. */
public final class ForeignCode {
  /** The variable in which semidet code says whether it succeeded. */
  public static final String SUCCESS = "SUCCESS_INDICATOR";

  /** The runtime's class, which the compiler cannot refer to. A test ties this name to it. */
  public static final String TRAIL_CLASS = "dev.cinnabar.runtime.Trail";

  private static final String TRAIL = TRAIL_CLASS.substring(TRAIL_CLASS.lastIndexOf('.') + 1);

  private ForeignCode() {}

  /**
   * Whether code assigns to {@link #SUCCESS} without declaring it, outside comments and literals.
   */
  public static boolean setsSuccess(String code) {
    if (!code.contains(SUCCESS)) {
      return false;
    }
    List<String> tokens =
        JavaTokens.of(code).stream()
            .filter(token -> token.kind() != JavaTokens.Kind.COMMENT)
            .map(JavaTokens.Token::text)
            .toList();
    return Collections.indexOfSubList(tokens, List.of(SUCCESS, "=")) >= 0
        && Collections.indexOfSubList(tokens, List.of("boolean", SUCCESS)) < 0;
  }

  /**
   * Whether the name of the trail's class is a word of some code. Here comments and literals count:
   * they may be all that shows a use through reflection or through another class, released programs
   * can rely on that, and a needless choice point costs only time, where a missing one gives a
   * wrong answer.
   */
  public static boolean namesTrail(String code) {
    for (int at = code.indexOf(TRAIL); at >= 0; at = code.indexOf(TRAIL, at + 1)) {
      if (!isInWord(code, at - 1) && !isInWord(code, at + TRAIL.length())) {
        return true;
      }
    }
    return false;
  }

  /** A dollar sign ends a word, since {@code Trail$Cell} is how reflection names a nested class. */
  private static boolean isInWord(String code, int at) {
    return at >= 0
        && at < code.length()
        && (Character.isLetterOrDigit(code.charAt(at)) || code.charAt(at) == '_');
  }
}
