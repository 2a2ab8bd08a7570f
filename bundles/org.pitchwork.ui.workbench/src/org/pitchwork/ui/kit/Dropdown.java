package org.pitchwork.ui.kit;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Composite;

/** A choice of one among words, which are asked for each time that it opens. */
public final class Dropdown {
  /**
   * One thing to choose.
   *
   * @param description its tool tip; may be empty
   */
  public record Option(String value, String description) {
    public static List<Option> of(List<String> values) {
      return values.stream().map(value -> new Option(value, "")).toList();
    }
  }

  private final FlatButton button;
  private String value = "";
  private boolean keeps;

  /** Makes a dropdown. It shows a choice only when told to with {@link #show}. */
  public Dropdown(
      Composite parent, String name, Supplier<List<Option>> options, Consumer<String> chosen) {
    button = Ui.name(new FlatButton(parent, FlatButton.Kind.CHOICE, "", ""), name);
    button.onPress(
        () -> {
          var popup = new Popup(button);
          for (Option option : options.get()) {
            popup
                .add(
                    option.value().equals(value) ? "check" : " ",
                    option.value(),
                    () -> {
                      if (keeps) {
                        show(option.value());
                      }
                      chosen.accept(option.value());
                    })
                .setToolTipText(option.description());
          }
          popup.open();
        });
  }

  /** Makes it show each choice by itself, for one that is kept nowhere else. */
  public Dropdown keeping() {
    keeps = true;
    return this;
  }

  public String value() {
    return value;
  }

  public FlatButton button() {
    return button;
  }

  public void show(String newValue) {
    value = newValue;
    button.show(FlatButton.Kind.CHOICE, "", value);
  }
}
