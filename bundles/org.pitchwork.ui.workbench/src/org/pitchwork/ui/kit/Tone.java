package org.pitchwork.ui.kit;

import org.pitchwork.api.stage.Status;
import org.pitchwork.api.world.TeamColor;

/** The colours of both themes. The style sheet names them too, as in {@code $PANEL}. */
public enum Tone {
  /** Behind the views. */
  WINDOW(0xE8EAEF, 0x111318),
  /** Behind the content of a view. */
  PANEL(0xFFFFFF, 0x1B1E25),
  /** Buttons, inputs and cards. */
  RAISED(0xF1F3F6, 0x272B34),
  HOVER(0xDFE3EA, 0x343A46),
  LINE(0xD0D5DE, 0x373D49),
  TEXT(0x1D222B, 0xE4E7EC),
  MUTED(0x626B7B, 0x98A1B0),
  ACCENT(0x4A55D2, 0x8F9BFF),
  /** Behind what is selected. */
  SELECTION(0xE0E4FC, 0x303763),
  /** Text on ACCENT. */
  ON_ACCENT(0xFFFFFF, 0x12152B),
  GOOD(0x148046, 0x4FD08A),
  WARNING(0xA86200, 0xF5B544),
  ERROR(0xC62828, 0xFF7B72),
  /** The emergency stop. */
  STOP(0xD42A2A, 0xD42A2A),
  WHITE(0xFFFFFF, 0xFFFFFF),
  BLUE(0x2670E8, 0x4D94FF),
  YELLOW(0xE0A800, 0xFFD23F);

  private final int light;
  private final int dark;

  Tone(int light, int dark) {
    this.light = light;
    this.dark = dark;
  }

  public static Tone of(TeamColor team) {
    return team == TeamColor.BLUE ? BLUE : YELLOW;
  }

  public static Tone of(Status.Level level) {
    return switch (level) {
      case OK -> GOOD;
      case WARNING -> WARNING;
      case ERROR -> ERROR;
    };
  }

  /** Returns {@code 0xRRGGBB}. */
  public int rgb(boolean inTheDark) {
    return inTheDark ? dark : light;
  }
}
