package org.pitchwork.ui.kit;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.runtime.setup.SetupKeys;
import org.pitchwork.ui.kit.Dropdown.Option;
import org.pitchwork.ui.session.SettingText;
import org.pitchwork.ui.session.SetupFile;
import org.pitchwork.ui.session.Words;

/** One row of a {@link SettingsForm}. A typed value counts on Enter or when the field is left. */
final class SettingField {
  private final Desk desk;
  private final List<String> section;
  private final Setting<?> setting;
  private final String name;
  private final Label label;
  private final Label error;
  private Consumer<Optional<Object>> display = value -> {};
  private String saved = "";

  SettingField(
      Composite form,
      Desk desk,
      List<String> section,
      Setting<?> setting,
      Optional<Supplier<List<Option>>> suggestions) {
    this.desk = desk;
    this.section = section;
    this.setting = setting;
    name =
        Stream.concat(section.stream(), Stream.of(setting.key())).collect(Collectors.joining(" "));
    String help =
        setting.description().replace("&", "&&")
            + "\nDefault: "
            + SettingText.show(defaultValue())
            + (setting.allowed().isEmpty() ? "" : "\nAllowed: " + setting.allowed());
    label = new Label(form, SWT.WRAP);
    label.setText(Words.of(setting.key()));
    label.setToolTipText(help);
    GridDataFactory.swtDefaults().hint(112, SWT.DEFAULT).applyTo(label);
    Control editor =
        switch (setting.type()) {
          case FLAG -> checkBox(form);
          case CHOICE -> choice(form);
          default -> text(form, suggestions);
        };
    editor.setToolTipText(help);
    error = Ui.name(Ui.paragraph(form, "", "error"), name + " error");
    Ui.show(error, false);
  }

  /** Shows this setting's value among those that the file gives. */
  void show(Map<String, Object> values) {
    Ui.style(label, values.containsKey(setting.key()) ? "changed" : "");
    display.accept(Optional.ofNullable(values.get(setting.key())));
  }

  private Object defaultValue() {
    return Objects.requireNonNull(setting.defaultValue());
  }

  private Control checkBox(Composite form) {
    Button box = Ui.name(new Button(form, SWT.CHECK), name);
    GridDataFactory.swtDefaults().span(2, 1).applyTo(box);
    box.addListener(SWT.Selection, event -> save(String.valueOf(box.getSelection())));
    display = value -> box.setSelection(value.orElse(defaultValue()).equals(true));
    return box;
  }

  private Control choice(Composite form) {
    var choice = new Dropdown(form, name, () -> Option.of(setting.choices()), this::save);
    ((GridData) Ui.wide(choice.button()).getLayoutData()).horizontalSpan = 2;
    display = value -> choice.show(value.orElse(defaultValue()).toString());
    return choice.button();
  }

  private Control text(Composite form, Optional<Supplier<List<Option>>> suggestions) {
    Composite cell = Ui.wide(Ui.grid(form, 2));
    Text text = Ui.wide(Ui.input(cell, name));

    Consumer<String> choose =
        value -> {
          text.setText(value);
          save(value);
        };
    if (suggestions.isPresent()) {
      FlatButton find = FlatButton.tool(cell, "search", "Find " + name, () -> {});
      find.onPress(
          () ->
              desk.inBackground(
                  find, suggestions.get(), found -> suggest(text, found, choose), this::complain));
    } else if (setting.type() == Setting.Type.FILE || setting.equals(SetupKeys.TREE)) {
      FlatButton browse = FlatButton.tool(cell, "folder", "Browse for " + name, () -> {});
      browse.onPress(
          () ->
              desk.chooseFile(
                  browse,
                  Words.of(setting.key()),
                  "*",
                  "",
                  file -> choose.accept(file.toString())));
    } else {
      ((GridLayout) cell.getLayout()).numColumns = 1;
    }
    // A list needs the whole row, and says its range in its tool tip.
    boolean isList = setting.type() == Setting.Type.NUMBERS;
    if (isList && !setting.unit().isEmpty()) {
      ((GridLayout) cell.getLayout()).numColumns = 2;
      Ui.label(cell, setting.unit(), "muted");
    }
    String limits = isList ? "" : SettingText.limits(setting);
    if (limits.isEmpty()) {
      ((GridData) cell.getLayoutData()).horizontalSpan = 2;
    } else {
      Ui.label(form, limits, "muted");
    }
    Listener commit =
        event -> {
          if (!text.getText().equals(saved) || error.getVisible()) {
            save(text.getText());
          }
          if (text.getText().isBlank() && !error.getVisible()) {
            text.setText(SettingText.show(defaultValue()));
          }
        };
    text.addListener(SWT.DefaultSelection, commit);
    text.addListener(SWT.FocusOut, commit);
    display = value -> showText(text, SettingText.show(value.orElse(defaultValue())));
    return text;
  }

  /** What the user is typing, or must still mend, stays while other settings change. */
  private void showText(Text text, String value) {
    if (!value.equals(saved)) {
      saved = value;
      if (!text.getText().equals(value)) {
        text.setText(value);
      }
    }
  }

  private static void suggest(Text text, List<Option> found, Consumer<String> choose) {
    var popup = new Popup(text);
    found.forEach(
        option ->
            popup
                .add("", option.value(), () -> choose.accept(option.value()))
                .hint(option.description()));
    if (found.isEmpty()) {
      popup.add("", "None found; plug it in, or type its name", () -> {}).setEnabled(false);
    }
    popup.open();
  }

  private void save(String typed) {
    SetupFile file = desk.session().setup();
    try {
      if (typed.isBlank()) {
        file.unset(section, setting);
      } else {
        file.set(section, setting, SettingText.read(setting, typed));
      }
      Ui.say(error, "");
    } catch (InputException e) {
      complain(e);
    }
  }

  private void complain(Throwable cause) {
    Ui.say(error, String.valueOf(cause.getMessage()));
  }
}
