<?xml version="1.0" encoding="UTF-8"?>
<!-- The whole team. Each word of the referee interrupts the play, and another is selected. -->
<root BTCPP_format="4" main_tree_to_execute="Game">
  <include path="plays.xml"/>
  <include path="restarts.xml"/>

  <BehaviorTree ID="Game">
    <Lineup>
      <ReplaceKeeper/>
      <SubTree ID="Substitutes"/>
      <Repeat name="forever" num_cycles="-1">
        <Interrupter>
          <RefereeChanged/>
          <SubTree ID="GameSelection"/>
          <AlwaysSuccess name="select again"/>
        </Interrupter>
      </Repeat>
    </Lineup>
  </BehaviorTree>

  <BehaviorTree ID="GameSelection">
    <IfThenElse>
      <PhaseIs phase="RUNNING"/>
      <SubTree ID="OpenPlay"/>
      <SubTree ID="DeadBall"/>
    </IfThenElse>
  </BehaviorTree>
</root>
