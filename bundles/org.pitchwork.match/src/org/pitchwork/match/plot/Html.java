package org.pitchwork.match.plot;

import java.util.List;

/** The frame and the tables of a report: one page, with no script and nothing to fetch. */
public final class Html {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang='en'><head><meta charset='utf-8'>
      <meta name='viewport' content='width=device-width, initial-scale=1'>
      <title>%s</title>
      <style>
      :root { color-scheme: light dark }
      body { font: 15px/1.45 system-ui, sans-serif; max-width: 44em; margin: 2em auto; padding: 0 1em }
      table { border-collapse: collapse; margin: 1em 0; font-variant-numeric: tabular-nums }
      th, td { padding: .2em 1.2em .2em 0; text-align: left; border-bottom: 1px solid #8884 }
      svg { display: block; margin: .8em 0; font-size: 13px }
      text { fill: currentColor }
      text.on { fill: #fff }
      code { user-select: all; overflow-wrap: anywhere }
      h3 { margin-bottom: .2em }
      ol { margin: .2em 0 }
      summary { cursor: pointer }
      </style></head><body>
      <h1>%s</h1>\
      """;

  private Html() {}

  public static Markup begin(String title) {
    return new Markup().add(HEAD, title, title);
  }

  public static String end(Markup html) {
    return html.add("</body></html>").toString();
  }

  /** Adds rows of text under a row of headings. */
  public static void table(Markup html, List<List<String>> rows) {
    html.add("<table>");
    for (int i = 0; i < rows.size(); i++) {
      html.add("<tr>");
      for (String cell : rows.get(i)) {
        html.add(i == 0 ? "<th>%s</th>" : "<td>%s</td>", cell.replace("  ", "\u2003"));
      }
      html.add("</tr>");
    }
    html.add("</table>");
  }
}
