package org.pitchwork.system.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pitchwork.screen.Screen;
import org.pitchwork.screen.Sight;
import org.pitchwork.screen.Window;

/** The tree's canvas, as a journey sees and touches it. */
record Canvas(Window window, Screen screen) {
  /** Waits until a node is in view with those words after its place, such as "running". */
  void await(String node, String state) {
    window.read("Tree", "; " + node + " at [\\d,-]+[^;]*" + state);
  }

  /** Waits until the nodes in view are just these, parents first. */
  void shows(String... nodes) {
    window.read("Tree", "^\\d+ shown; " + String.join(" at [^;]*; ", nodes) + " at [^;]*$");
  }

  void click(String node) {
    int[] at = middle(node);
    screen.click(at[0], at[1]);
    await(node, "selected");
  }

  /** Drags from a point of the screen to some points below a node's middle. */
  void drop(int x, int y, String node, int below) {
    int[] to = middle(node);
    screen.drag(1, x, y, to[0], to[1] + below);
  }

  /** Presses keys that open a prompt, types into it, and takes its first offer. */
  void prompt(String keys, String text) {
    screen.key(keys);
    window.find("Offers");
    screen.type(text);
    screen.key("Return");
  }

  int[] middle(String node) {
    await(node, "");
    Sight canvas = window.find("Tree");
    Matcher place = Pattern.compile("; " + node + " at (-?\\d+),(-?\\d+)").matcher(canvas.text());
    assertThat(place.find()).isTrue();
    return new int[] {
      canvas.x() + Integer.parseInt(place.group(1)), canvas.y() + Integer.parseInt(place.group(2))
    };
  }
}
