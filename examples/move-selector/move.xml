<?xml version="1.0" encoding="UTF-8"?>
<!-- docs/fuzzy.md shows how to trace this.
     A ball lies still, 4 m away, is kicked towards the robot on tick 3 and slows down. -->
<root BTCPP_format="4" main_tree_to_execute="RollingBall">
  <BehaviorTree ID="RollingBall">
    <ReactiveSequence>
      <RunOnce>
        <Script code="tick := 0; distance := 4.0; speed := 0.0"/>
      </RunOnce>
      <Script code="tick += 1; speed = tick == 3 ? 3 : speed * 0.7; distance -= speed * 0.35"/>
      <SubTree ID="Move" distance="{distance}" speed="{speed}"/>
    </ReactiveSequence>
  </BehaviorTree>

  <!-- To drive a robot, put its skills in place of the three Sleep nodes. -->
  <BehaviorTree ID="Move">
    <FuzzySelector rules="move.fcl" ball_distance="{distance}" ball_speed="{speed}" stickiness="0.1">
      <Sleep name="stay" msec="60000"/>
      <Sleep name="walk" msec="60000"/>
      <Sleep name="run" msec="60000"/>
    </FuzzySelector>
  </BehaviorTree>
</root>
