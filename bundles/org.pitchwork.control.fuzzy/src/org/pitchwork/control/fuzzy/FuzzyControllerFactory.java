package org.pitchwork.control.fuzzy;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.pitchwork.api.control.MotionController;
import org.pitchwork.api.control.MotionControllerFactory;
import org.pitchwork.api.stage.StageContext;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.motion.support.follow.RuleSource;

/** The {@code fuzzy} controller. */
@Component(service = MotionControllerFactory.class)
public final class FuzzyControllerFactory implements MotionControllerFactory {
  private final RuleSource rules =
      new RuleSource(FuzzyController.class, "follow.fcl", FuzzyController.INPUTS);

  @Override
  public String id() {
    return "fuzzy";
  }

  @Override
  public String description() {
    return "Follows the path by fuzzy rules that you can edit.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(RuleSource.RULES);
  }

  @Override
  public MotionController create(StageContext context) {
    return new FuzzyController(context, rules.open(context.settings()));
  }
}
