package org.pitchwork.ui.workbench;

import java.util.Iterator;
import java.util.List;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspective;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainer;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.pitchwork.ui.view.Place.Perspective;
import org.pitchwork.ui.view.Place.Region;

/** Builds a perspective's empty stacks in their first sizes, and the parts that go into them. */
final class Skeleton {
  private static final String PART =
      "bundleclass://org.pitchwork.ui.workbench/" + ViewPart.class.getName();

  private Skeleton() {}

  static MPerspective of(Perspective page, EModelService models) {
    // In per cent, for each column: its width, and the height of its upper stack.
    int[] shares =
        switch (page) {
          case MATCH -> new int[] {17, 52, 57, 70, 26, 60};
          case TREES -> new int[] {18, 40, 57, 74, 25, 62};
          case HARDWARE -> new int[] {28, 55, 43, 58, 29, 55};
        };
    MPartSashContainer columns = models.createModelElement(MPartSashContainer.class);
    columns.setHorizontal(true);
    Iterator<Region> regions = List.of(Region.values()).iterator();
    for (int i = 0; i < shares.length; i += 2) {
      MPartSashContainer column = models.createModelElement(MPartSashContainer.class);
      column.setContainerData(weight(shares[i]));
      column.setToBeRendered(false);
      column.getChildren().add(stack(regions.next(), shares[i + 1], models));
      column.getChildren().add(stack(regions.next(), 100 - shares[i + 1], models));
      columns.getChildren().add(column);
    }
    MPerspective perspective = models.createModelElement(MPerspective.class);
    perspective.setElementId(page.name());
    perspective.getChildren().add(columns);
    return perspective;
  }

  /** Makes the part for a view. */
  static MPart part(String id, EModelService models) {
    MPart part = models.createModelElement(MPart.class);
    part.setElementId(id);
    part.setContributionURI(PART);
    part.setCloseable(true);
    return part;
  }

  private static MPartStack stack(Region region, int share, EModelService models) {
    MPartStack stack = models.createModelElement(MPartStack.class);
    stack.setElementId(region.name());
    stack.setContainerData(weight(share));
    stack.setToBeRendered(false);
    return stack;
  }

  /** Sashes move in steps of one unit, so a per cent has many. */
  private static String weight(int share) {
    return String.valueOf(share * 100);
  }
}
