package org.pitchwork.osgi.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.plugins.Slot;
import org.pitchwork.tree.NodeLibrary;

class RegistryTest {
  private final Plugins plugins = Framework.plugins();

  @Test
  void everyBundleResolves() {
    for (Bundle bundle : Framework.context().getBundles()) {
      assertNotEquals(Bundle.INSTALLED, bundle.getState(), bundle.getSymbolicName());
    }
  }

  @Test
  void everySlotsDefaultArrivesAsAService() {
    for (Slot<?> slot : Slot.ALL) {
      assertTrue(plugins.find(slot, slot.defaultId()).isPresent(), slot.name());
    }
    assertFalse(plugins.all(NodeLibrary.class).isEmpty());
  }

  @Test
  void aPluginLeavesWithItsBundleAndComesBackWithIt() throws BundleException {
    Bundle bundle = FrameworkUtil.getBundle(plugins.require(Slot.PLANNER, "rrt").getClass());
    try {
      bundle.stop();
      assertTrue(plugins.find(Slot.PLANNER, "rrt").isEmpty());
    } finally {
      bundle.start(Bundle.START_ACTIVATION_POLICY);
    }
    Framework.await(() -> plugins.find(Slot.PLANNER, "rrt").isPresent());
    assertEquals("rrt", plugins.require(Slot.PLANNER, "rrt").id());
  }
}
