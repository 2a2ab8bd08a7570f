package org.pitchwork.ui.workbench;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.eclipse.e4.ui.model.application.ui.MElementContainer;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspective;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainer;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainerElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MStackElement;
import org.eclipse.e4.ui.model.application.ui.basic.MTrimmedWindow;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.model.application.ui.basic.MWindowElement;
import org.eclipse.e4.ui.workbench.modeling.EModelService;

/**
 * Copies only where a perspective's views are. So nothing else is saved, such as that one fills the
 * window for now, and nothing else in a file reaches e4.
 */
final class LayoutCopy {
  private static final int LEAST_WINDOW = 100;
  private static final int LARGEST_WINDOW = 10_000;

  private final EModelService models;
  private final Set<String> views = new HashSet<>();

  private LayoutCopy(EModelService models) {
    this.models = models;
  }

  static MPerspective of(MPerspective page, EModelService models) {
    var copier = new LayoutCopy(models);
    MPerspective copy = models.createModelElement(MPerspective.class);
    copy.setElementId(page.getElementId());
    copier.fill(copy, page, MPartSashContainerElement.class);
    copy.setToBeRendered(true);
    page.getWindows().stream()
        .map(copier::window)
        .filter(window -> !window.getChildren().isEmpty())
        .forEach(copy.getWindows()::add);
    return copy;
  }

  /** Copies a window into which the user has dragged views. */
  private MWindow window(MWindow window) {
    MWindow copy = models.createModelElement(MTrimmedWindow.class);
    copy.setX(window.getX());
    copy.setY(window.getY());
    copy.setWidth(Math.max(LEAST_WINDOW, Math.min(LARGEST_WINDOW, window.getWidth())));
    copy.setHeight(Math.max(LEAST_WINDOW, Math.min(LARGEST_WINDOW, window.getHeight())));
    fill(copy, window, MWindowElement.class);
    return copy;
  }

  private <T extends MUIElement> void fill(
      MElementContainer<T> copy, MElementContainer<T> from, Class<T> type) {
    for (T child : from.getChildren()) {
      element(child)
          .map(type::cast)
          .ifPresent(
              made -> {
                String weight = String.valueOf(child.getContainerData());
                made.setElementId(child.getElementId());
                made.setContainerData(weight.matches("[1-9]\\d{0,5}") ? weight : null);
                copy.getChildren().add(made);
                if (made.isToBeRendered()
                    && (copy.getSelectedElement() == null
                        || child.equals(from.getSelectedElement()))) {
                  copy.setSelectedElement(made);
                }
              });
    }
    copy.setToBeRendered(copy.getSelectedElement() != null);
  }

  private Optional<MUIElement> element(MUIElement from) {
    if (from instanceof MPart part
        && part.getElementId() != null
        && views.add(part.getElementId())) {
      MPart copy = Skeleton.part(part.getElementId(), models);
      copy.setToBeRendered(part.isToBeRendered());
      part.getTags().stream().filter(Perspectives.AWAY::equals).forEach(copy.getTags()::add);
      return Optional.of(copy);
    }
    if (from instanceof MPartStack stack) {
      MPartStack copy = models.createModelElement(MPartStack.class);
      fill(copy, stack, MStackElement.class);
      return Optional.of(copy);
    }
    if (from instanceof MPartSashContainer sash) {
      MPartSashContainer copy = models.createModelElement(MPartSashContainer.class);
      copy.setHorizontal(sash.isHorizontal());
      fill(copy, sash, MPartSashContainerElement.class);
      return Optional.of(copy);
    }
    return Optional.empty();
  }
}
