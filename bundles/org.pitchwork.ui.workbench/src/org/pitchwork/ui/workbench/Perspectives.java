package org.pitchwork.ui.workbench;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.e4.ui.model.application.ui.MElementContainer;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspective;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspectiveStack;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.IPresentationEngine;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.pitchwork.ui.kit.Desk;
import org.pitchwork.ui.kit.Tone;
import org.pitchwork.ui.view.Place;
import org.pitchwork.ui.view.Place.Perspective;
import org.pitchwork.ui.view.ViewFactory;

/** Keeps the e4 model in step with the views that are installed. */
final class Perspectives {

  /** Tags a part that was open when its plugin left. */
  static final String AWAY = "away";

  private final MWindow window;
  private final MPerspectiveStack pages;
  private final EModelService models;
  private final Views views;
  private final Desk desk;
  private final LayoutFile file;
  private int revision = -1;

  Perspectives(MWindow window, EModelService models, Views views, Desk desk) {
    this.window = window;
    this.models = models;
    this.views = views;
    this.desk = desk;
    pages = (MPerspectiveStack) window.getChildren().get(0);
    file = new LayoutFile(desk.folder(), models);
    List<MPerspective> saved = file.read(desk.session().journal());
    for (Perspective page : Perspective.values()) {
      pages
          .getChildren()
          .add(
              saved.stream()
                  .filter(one -> page.name().equals(one.getElementId()))
                  .findFirst()
                  .orElseGet(() -> Skeleton.of(page, models)));
    }
    String last =
        desk.hasTeam() ? desk.preferences().get("perspective", "") : Perspective.TREES.name();
    pages.setSelectedElement(
        pages.getChildren().stream()
            .filter(page -> page.getElementId().equals(last))
            .findFirst()
            .orElse(page(Perspective.MATCH)));
    followPlugins();
  }

  Perspective current() {
    return Perspective.valueOf(pages.getSelectedElement().getElementId());
  }

  void switchTo(Perspective page) {
    parts().switchPerspective(page(page));
  }

  /** Returns the current perspective to its first layout. */
  void reset() {

    Perspective page = current();
    MPerspective old = page(page);
    MPerspective fresh = Skeleton.of(page, models);
    fill(page, fresh);
    pages.getChildren().add(pages.getChildren().indexOf(old), fresh);
    parts().switchPerspective(fresh);
    old.setToBeRendered(false);
    pages.getChildren().remove(old);
  }

  /** Brings a view to the front, going to a perspective that has it if this one has not. */
  void show(String id) {
    Stream.concat(Stream.of(current()), Arrays.stream(Perspective.values()))
        .filter(page -> models.find(id, page(page)) != null)
        .findFirst()
        .ifPresent(
            page -> {
              switchTo(page);
              parts()
                  .showPart((MPart) models.find(id, page(page)), EPartService.PartState.ACTIVATE);
            });
  }

  /** Adds the views that have come and removes those that have gone. */
  void followPlugins() {
    if (revision != views.revision()) {
      revision = views.revision();
      for (Perspective page : Perspective.values()) {
        fill(page, page(page));
      }
    }
  }

  /** Gives the tabs the icons of the current theme. */
  void dress() {
    for (MPart part : models.findElements(pages, null, MPart.class)) {
      views.find(part.getElementId()).ifPresent(view -> dress(part, view));
    }
  }

  void save() {
    desk.preferences().put("perspective", current());
    file.write(pages.getChildren());
  }

  private void fill(Perspective page, MPerspective perspective) {
    for (MPart part : models.findElements(perspective, null, MPart.class)) {
      Optional<ViewFactory> view = views.find(part.getElementId());
      Object maker = part.getTransientData().get(ViewFactory.class.getName());
      if (view.isEmpty() || (maker != null && !maker.equals(view.get()))) {
        putAway(part);
      }
      view.ifPresent(
          present -> {
            dress(part, present);
            if (part.getTags().remove(AWAY)) {
              reveal(part);
            }
          });
    }
    record Wish(ViewFactory view, Place place) {}
    views.all().stream()
        .flatMap(view -> view.places().stream().map(place -> new Wish(view, place)))
        .filter(
            wish ->
                wish.place().perspective() == page
                    && models.find(wish.view().id(), perspective) == null)
        .sorted(Comparator.comparingInt(wish -> wish.place().rank()))
        .toList()
        .forEach(wish -> add(wish.view(), stackFor(wish.place(), perspective)));
  }

  /** The part stays in the model, so that an updated plugin's view returns to where it was. */
  private void putAway(MPart part) {
    part.getTransientData().remove(ViewFactory.class.getName());
    if (part.isToBeRendered()) {
      MElementContainer<MUIElement> stack = part.getParent();
      if (part.equals(stack.getSelectedElement())) {
        stack.setSelectedElement(
            stack.getChildren().stream()
                .filter(other -> !other.equals(part) && other.isToBeRendered())
                .findFirst()
                .orElse(null));
      }
      part.getTags().add(AWAY);
      part.setToBeRendered(false);
      for (MUIElement at = stack;
          !(at instanceof MPerspective) && at != null;
          at = at.getParent()) {
        at.setToBeRendered(models.countRenderableChildren(at) > 0);
      }
    }
  }

  private static void reveal(MPart part) {
    for (MUIElement at = part; at != null; at = at.getParent()) {
      at.setToBeRendered(true);
    }
    if (part.getParent().getSelectedElement() == null) {
      part.getParent().setSelectedElement(part);
    }
  }

  /** The stack of a region is gone once the user has dragged all its views away. */
  private MPartStack stackFor(Place place, MPerspective perspective) {
    if (models.find(place.region().name(), perspective) instanceof MPartStack stack) {
      return stack;
    }
    return models.findElements(perspective, null, MPartStack.class).stream()
        .findFirst()
        .orElseGet(
            () -> {
              MPartStack stack = models.createModelElement(MPartStack.class);
              perspective.getChildren().add(stack);
              return stack;
            });
  }

  private void add(ViewFactory view, MPartStack stack) {
    MPart part = Skeleton.part(view.id(), models);
    dress(part, view);
    stack.getChildren().add(part);
    reveal(part);
  }

  private void dress(MPart part, ViewFactory view) {
    part.setLabel(view.title());
    part.getTransientData().put(ViewFactory.class.getName(), view);
    part.getTransientData()
        .put(
            IPresentationEngine.OVERRIDE_ICON_IMAGE_KEY, desk.look().icon(view.icon(), Tone.MUTED));
  }

  private MPerspective page(Perspective page) {
    return pages.getChildren().stream()
        .filter(one -> page.name().equals(one.getElementId()))
        .findFirst()
        .orElseThrow();
  }

  private EPartService parts() {
    return window.getContext().get(EPartService.class);
  }
}
