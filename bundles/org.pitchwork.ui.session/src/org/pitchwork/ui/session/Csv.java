package org.pitchwork.ui.session;

import java.util.List;
import org.pitchwork.api.world.TeamColor;

/** Writes plotted values as comma-separated text. */
public final class Csv {
  private Csv() {}

  /** Returns a row for each snapshot; a value that a cycle lacks is left empty. */
  public static String of(List<Snapshot> snapshots, TeamColor team, List<Quantity> quantities) {
    var text = new StringBuilder("time (s)");
    for (Quantity quantity : quantities) {
      text.append(',')
          .append(
              heading(
                  quantity.name()
                      + (quantity.unit().isEmpty() ? "" : " (" + quantity.unit() + ")")));
    }
    for (Snapshot snapshot : snapshots) {
      text.append('\n').append(Words.fixed(snapshot.time(), 4));
      for (Quantity quantity : quantities) {
        double value = quantity.at(snapshot, team);
        text.append(',').append(Double.isFinite(value) ? SettingText.show(value) : "");
      }
    }
    return text.append('\n').toString();
  }

  /** Trees name values too, and a spreadsheet must not take such a name for a formula. */
  private static String heading(String words) {
    String plain = words.matches("(?s)[=+@\\s-].*") ? "'" + words : words;
    return plain.matches("[^,\"\r\n]*") ? plain : '"' + plain.replace("\"", "\"\"") + '"';
  }
}
