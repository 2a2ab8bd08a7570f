package org.pitchwork.ui.session;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.plugin.Setting;

/** Settings as they are typed into a form. */
public final class SettingText {
  private SettingText() {}

  /**
   * Returns the value that the text means, or throws an {@link InputException} that says why not.
   */
  public static Object read(Setting<?> setting, String text) {
    String typed = text.strip();
    Object value =
        switch (setting.type()) {
          case NUMBER, INTEGER -> single(setting, typed);
          case NUMBERS -> items(typed, "[,;\\s]+").map(SettingText::number).toList();
          case TEXTS -> items(typed, "[,;]").toList();
          case FLAG -> Boolean.parseBoolean(typed);
          default -> typed;
        };
    return Objects.requireNonNull(setting.read(value));
  }

  /** Returns text that {@link #read} turns back into the value. */
  public static String show(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(SettingText::show).collect(Collectors.joining(", "));
    }
    return value instanceof Double number && Double.isFinite(number)
        ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
        : value.toString();
  }

  /** Returns the range and unit in few letters, as in "0–5 m". */
  public static String limits(Setting<?> setting) {
    if (!Double.isFinite(setting.min()) || !Double.isFinite(setting.max())) {
      return setting.unit();
    }
    return (show(setting.min())
            + (setting.min() < 0 ? " to " : "–")
            + show(setting.max())
            + " "
            + setting.unit())
        .strip();
  }

  /** Takes a decimal comma too, but does not guess whether a mark parts the thousands. */
  private static Object single(Setting<?> setting, String typed) {
    String marks = setting.type() == Setting.Type.INTEGER ? "[.,]" : ",";
    if (typed.matches("[+-]?[1-9]\\d{0,2}" + marks + "\\d{3}")) {
      throw new InputException(
          "'"
              + typed
              + "' can be read in two ways; write thousands without a mark, and decimals with a"
              + " point");
    }
    return number(typed.replace(',', '.'));
  }

  private static Stream<String> items(String text, String separator) {
    return Pattern.compile(separator)
        .splitAsStream(text.replaceFirst("^\\[(.*)]$", "$1"))
        .map(String::strip)
        .filter(item -> !item.isEmpty());
  }

  /** What is no number stays text, for the setting to refuse in its own words. */
  private static Object number(String text) {
    try {
      return new BigDecimal(text.replace('−', '-')).doubleValue();
    } catch (NumberFormatException e) {
      return text;
    }
  }
}
