package org.pitchwork.ui.tree.model.diagram;

import org.pitchwork.tree.Status;

/** The colours of a diagram in both themes. */
public enum Ink {
  PAPER(0xFFFFFF, 0x1B1E25),
  TEXT(0x1D222B, 0xE4E7EC),
  MUTED(0x5A6373, 0xA3ACBB),
  EDGE(0xAAB2C0, 0x596172),
  SELECTED(0x4A55D2, 0xB4BCFF),
  TREE(0x4B5565, 0xB5BDCA),
  CONTROL(0x8244C9, 0xC39BFA),
  DECORATOR(0xB83C82, 0xF08FC0),
  ACTION(0x1F68C9, 0x6DB0FF),
  CONDITION(0x0B8087, 0x4FD1D1),
  CALL(0x7A6238, 0xCDB68A),
  RUNNING(0xD97A00, 0xFFB02E),
  SUCCESS(0x148046, 0x4FD08A),
  FAILURE(0xC62828, 0xFF7B72);

  private final int light;
  private final int dark;

  Ink(int light, int dark) {
    this.light = light;
    this.dark = dark;
  }

  public static Ink of(Status status) {
    return switch (status) {
      case RUNNING -> RUNNING;
      case SUCCESS -> SUCCESS;
      case FAILURE -> FAILURE;
      case SKIPPED -> MUTED;
      case IDLE -> EDGE;
    };
  }

  /** Returns {@code 0xRRGGBB}. */
  public int rgb(boolean inTheDark) {
    return inTheDark ? dark : light;
  }

  /** Returns the colour thinned with paper, of which {@code percent} is this. */
  public int wash(boolean inTheDark, int percent) {
    int mixed = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      int own = (rgb(inTheDark) >> shift) & 0xFF;
      int paper = (PAPER.rgb(inTheDark) >> shift) & 0xFF;
      mixed |= ((own * percent + paper * (100 - percent)) / 100) << shift;
    }
    return mixed;
  }
}
