package org.pitchwork.avoidance.fuzzy;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.pitchwork.api.control.AvoidanceController;
import org.pitchwork.api.control.AvoidanceControllerFactory;
import org.pitchwork.api.stage.StageContext;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.motion.support.follow.RuleSource;

/** The {@code fuzzy-type2} avoidance. */
@Component(service = AvoidanceControllerFactory.class)
public final class FuzzyAvoidanceFactory implements AvoidanceControllerFactory {
  private final RuleSource rules = new RuleSource(TurnRules.class, "avoid.fcl", TurnRules.INPUTS);

  @Override
  public String id() {
    return "fuzzy-type2";
  }

  @Override
  public String description() {
    return "Steers round standing obstacles by interval type-2 fuzzy rules that you can edit.";
  }

  @Override
  public List<Setting<?>> settings() {
    return FuzzyAvoidance.SETTINGS;
  }

  @Override
  public AvoidanceController create(StageContext context) {
    return new FuzzyAvoidance(context, new TurnRules(context, rules.open(context.settings())));
  }
}
