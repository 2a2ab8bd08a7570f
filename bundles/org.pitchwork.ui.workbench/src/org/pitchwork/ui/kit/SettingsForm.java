package org.pitchwork.ui.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.pitchwork.core.plugin.Setting;

/** The fields of one section of the setup file, made from the settings' descriptions. */
public final class SettingsForm {
  private SettingsForm() {}

  /**
   * Adds a form to a page.
   *
   * @param suggestions by key, what to offer beside a text field; asked off the UI thread
   */
  public static Composite add(
      Composite page,
      Desk desk,
      List<String> section,
      List<Setting<?>> settings,
      Map<String, Supplier<List<Dropdown.Option>>> suggestions) {
    Composite form = Ui.wide(Ui.grid(page, 3));
    ((GridLayout) form.getLayout()).verticalSpacing = 4;
    var fields = new ArrayList<SettingField>();
    for (Setting<?> setting : settings) {
      fields.add(
          new SettingField(
              form, desk, section, setting, Optional.ofNullable(suggestions.get(setting.key()))));
    }
    desk.onSetup(
        form,
        () -> {
          Map<String, Object> values = desk.session().setup().values(section);
          fields.forEach(field -> field.show(values));
        });
    return form;
  }
}
