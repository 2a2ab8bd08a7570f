<?xml version="1.0" encoding="UTF-8"?>
<!-- One robot drives a figure of eight in our half, turning both ways. -->
<root BTCPP_format="4" main_tree_to_execute="FigureEight">
  <BehaviorTree ID="FigureEight">
    <Forever>
      <DriveCourse x="-2;-1.5;-2;-2.5;-2;-1.5;-2;-2.5" y="0;0.7;1.4;0.7;0;-0.7;-1.4;-0.7" laps="10" error="{error}"/>
    </Forever>
  </BehaviorTree>
</root>
