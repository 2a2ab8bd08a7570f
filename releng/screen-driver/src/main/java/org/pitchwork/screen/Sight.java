package org.pitchwork.screen;

/**
 * A visible control, tab or row, with its place on the screen.
 *
 * @param type its class's simple name
 * @param name what screen readers call it, or else its text
 * @param text what it shows, or says that it paints; cells are parted by " | "
 */
public record Sight(
    String type, String name, String text, boolean enabled, int x, int y, int width, int height) {
  static Sight parse(String line) {
    String[] fields = line.split("\t", -1);
    return new Sight(
        fields[0],
        fields[1],
        fields[2],
        Boolean.parseBoolean(fields[3]),
        Integer.parseInt(fields[4]),
        Integer.parseInt(fields[5]),
        Integer.parseInt(fields[6]),
        Integer.parseInt(fields[7]));
  }

  public int centreX() {
    return x + width / 2;
  }

  public int centreY() {
    return y + height / 2;
  }
}
