package org.pitchwork.tree.script;

import java.util.List;
import org.pitchwork.core.input.InputException;

/** Splits a script into tokens, one at a time. */
final class Lexer {
  enum Sort {
    NUMBER,
    TEXT,
    NAME,
    SYMBOL,
    END
  }

  /** A token as written, and the offset at which it starts. */
  record Token(Sort sort, String text, int offset) {
    boolean is(String symbol) {
      return sort == Sort.SYMBOL && text.equals(symbol);
    }

    InputException refuse(String wanted) {
      String found = sort == Sort.END ? "the end" : "'" + text + "' at character " + (offset + 1);
      return new InputException("expected " + wanted + " but found " + found);
    }
  }

  private static final List<String> PAIRS =
      List.of(":=", "+=", "-=", "*=", "/=", "==", "!=", "<=", ">=", "&&", "||", "..");
  private static final String SINGLES = "+-*/&|^~!<>=?:;()";

  private final String code;
  private int at;

  Lexer(String code) {
    this.code = code;
  }

  Token next() {
    while (Character.isWhitespace(peek(0))) {
      at++;
    }
    int start = at;
    Sort sort = at < code.length() ? scan() : Sort.END;
    return new Token(sort, code.substring(start, at), start);
  }

  private Sort scan() {
    char first = peek(0);
    if (isDigit(first)) {
      scanNumber();
      return Sort.NUMBER;
    }
    if (Character.isLetter(first) || first == '_' || first == '@') {
      at++;
      skipWord();
      return Sort.NAME;
    }
    if (first == '\'' || first == '"') {
      int end = code.indexOf(first, at + 1);
      if (end < 0) {
        throw new InputException(
            "the string at character " + (at + 1) + " has no closing " + first);
      }
      at = end + 1;
      return Sort.TEXT;
    }
    if (PAIRS.stream().anyMatch(pair -> code.startsWith(pair, at))) {
      at += 2;
    } else if (SINGLES.indexOf(first) >= 0) {
      at++;
    } else {
      throw new InputException(
          "unexpected '" + first + "' at character " + (at + 1) + advice(first));
    }
    return Sort.SYMBOL;
  }

  private static String advice(char stray) {
    return switch (stray) {
      case '{', '}' -> "; scripts name entries without braces";
      case '.' -> "; write a number as 0.5 or 5.0";
      case ',' -> "; statements have ';' between them, and numbers are written as 0.5 or 1000";
      default -> "";
    };
  }

  /** Takes in any letters that follow too, so that the parser refuses "3x" as one bad number. */
  private void scanNumber() {
    boolean hex = code.regionMatches(true, at, "0x", 0, 2);
    skipWord();
    if (peek(0) == '.' && isDigit(peek(1))) {
      at++;
      skipWord();
    }
    if (!hex && (peek(-1) == 'e' || peek(-1) == 'E') && (peek(0) == '-' || peek(0) == '+')) {
      at++;
      skipWord();
    }
  }

  private void skipWord() {
    while (Character.isLetterOrDigit(peek(0)) || peek(0) == '_') {
      at++;
    }
  }

  private char peek(int ahead) {
    return at + ahead < code.length() ? code.charAt(at + ahead) : '\0';
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
