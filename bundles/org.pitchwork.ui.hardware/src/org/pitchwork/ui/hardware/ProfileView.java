package org.pitchwork.ui.hardware;

import java.util.List;
import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.osgi.service.component.annotations.Component;
import org.pitchwork.runtime.plugins.Slot;
import org.pitchwork.runtime.setup.SetupKeys;
import org.pitchwork.ui.kit.Desk;
import org.pitchwork.ui.kit.DeskView;
import org.pitchwork.ui.kit.Page;
import org.pitchwork.ui.kit.SettingsForm;
import org.pitchwork.ui.kit.SlotForm;
import org.pitchwork.ui.kit.Ui;
import org.pitchwork.ui.view.Place;
import org.pitchwork.ui.view.Place.Perspective;
import org.pitchwork.ui.view.Place.Region;
import org.pitchwork.ui.view.ViewFactory;

/** The robot's build: a drawing that follows the settings of its drive and body. */
@Component(service = ViewFactory.class)
public final class ProfileView extends DeskView {
  public ProfileView() {
    super("profile", "Robot profile", "wheel", new Place(Perspective.HARDWARE, Region.RIGHT, 10));
  }

  @Override
  protected void fill(Composite parent, Desk desk) {
    Ui.column(parent);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(10, 230)
        .applyTo(new RobotDrawing(parent, desk));
    Composite page = Page.in(Ui.fill(new Composite(parent, SWT.NONE)));
    SlotForm.add(page, desk, Slot.DRIVE);
    Ui.paragraph(page, "Body and limits", "heading");
    SettingsForm.add(page, desk, List.of("robot"), SetupKeys.ROBOT, Map.of());
  }
}
