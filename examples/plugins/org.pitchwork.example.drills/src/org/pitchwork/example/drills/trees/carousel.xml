<?xml version="1.0" encoding="UTF-8"?>
<!-- The whole team circles the centre, so that a weak robot stands out. -->
<root BTCPP_format="4" main_tree_to_execute="Carousel">
  <BehaviorTree ID="Carousel">
    <Forever>
      <DriveCourse x="1.5;1.06;0;-1.06;-1.5;-1.06;0;1.06" y="0;1.06;1.5;1.06;0;-1.06;-1.5;-1.06" robots="16" laps="10" error="{error}"/>
    </Forever>
  </BehaviorTree>
</root>
