package org.pitchwork.tree.xml;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes files whose trees have numbers. Tree 0 is the main one. */
final class Xml {
  private Xml() {}

  static String root(String content) {
    return "<root BTCPP_format='4' main_tree_to_execute='T0'>" + content + "</root>";
  }

  static String tree(int number, String node) {
    return "<BehaviorTree ID='T" + number + "'>" + node + "</BehaviorTree>";
  }

  static String call(int number) {
    return "<SubTree ID='T" + number + "'/>";
  }

  static TreeSource write(Path file, String content) throws IOException {
    Files.createDirectories(file.getParent());
    return new TreeSource.OnDisk(Files.writeString(file, Run.withProbes(root(content))));
  }
}
